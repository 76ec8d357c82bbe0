export type { SignInMethod } from '../login/types.ts';
export { createAccounts } from './accounts.ts';
export { type MemoryUser, memoryUsers } from './core/users/memory.ts';
export type { SignUpSource, User, UserData, Users } from './core/users/types.ts';
export type { ImportedCredentials, ImportedPasskey } from './import-types.ts';
export type {
  CustomSignInOptions,
  InviteOptions,
  SessionCredentials,
  SignInResult,
  UserDetails,
  UserSession,
} from './method-types.ts';
export type {
  AccountChange,
  AccountEvent,
  Accounts,
  AccountsHandler,
  AccountsLimits,
  AccountsOptions,
  HandleOptions,
  Mail,
  Pages,
} from './types.ts';
