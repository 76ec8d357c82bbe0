export { type HonoAuth, honoAuth } from '../adapters/hono.ts';
export type { AdapterOptions, RequiredOptions } from '../adapters/shared.ts';
