export { toRequest } from '../adapters/incoming.ts';
export { type Middleware, type NodeAuth, nodeAuth } from '../adapters/node.ts';
export type { AdapterOptions, RequiredOptions } from '../adapters/shared.ts';
