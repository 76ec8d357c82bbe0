export type { AdapterOptions, RequiredOptions } from '../shared/guard.ts';
export { type FastifyAuth, fastifyAuth } from './auth.ts';
export { type FastifyBearer, fastifyBearer } from './bearer.ts';
export type { FastifyHook } from './hook.ts';
