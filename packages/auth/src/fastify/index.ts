export { type FastifyAuth, type FastifyHook, fastifyAuth } from '../adapters/fastify.ts';
export type { AdapterOptions, RequiredOptions } from '../adapters/shared.ts';
