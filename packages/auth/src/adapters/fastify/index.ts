export type { MountOptions } from '../shared/accounts.ts';
export type { BearerGuardOptions } from '../shared/bearer-gate.ts';
export type { AdapterOptions, RequiredOptions } from '../shared/guard.ts';
export { fastifyAccounts } from './accounts.ts';
export { type FastifyAuth, fastifyAuth } from './auth.ts';
export { type FastifyBearer, fastifyBearer } from './bearer.ts';
export type { FastifyHook } from './hook.ts';
