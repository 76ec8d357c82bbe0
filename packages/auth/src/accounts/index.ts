export { createAccounts } from './accounts.ts';
export { type MemoryUser, memoryUsers } from './core/users/memory.ts';
export type { User, UserData, Users } from './core/users/types.ts';
export type {
  AccountChange,
  AccountEvent,
  Accounts,
  AccountsHandler,
  AccountsLimits,
  AccountsOptions,
  HandleOptions,
  ImportedCredentials,
  Mail,
  Pages,
} from './types.ts';
