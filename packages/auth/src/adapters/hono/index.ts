export type { BearerGuardOptions } from '../shared/bearer-gate.ts';
export type { AdapterOptions, RequiredOptions } from '../shared/guard.ts';
export { type HonoMountOptions, honoAccounts } from './accounts.ts';
export { type HonoAuth, honoAuth } from './auth.ts';
export { type HonoBearer, honoBearer } from './bearer.ts';
