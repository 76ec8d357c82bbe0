export type { MountOptions } from '../shared/accounts.ts';
export type { BearerGuardOptions } from '../shared/bearer-gate.ts';
export { toFetchRequest } from '../shared/fetch-request.ts';
export type { AdapterOptions, RequiredOptions } from '../shared/guard.ts';
export { toRequest } from '../shared/incoming.ts';
export { nodeAccounts } from './accounts.ts';
export { type NodeAuth, nodeAuth } from './auth.ts';
export { type NodeBearer, nodeBearer } from './bearer.ts';
export type { Middleware } from './middleware.ts';
