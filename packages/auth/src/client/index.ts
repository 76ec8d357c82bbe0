export { createClient } from './client.ts';
export { ClientError } from './error.ts';
export type {
  AccountsClient,
  Client,
  ClientOptions,
  CurrentSession,
  Device,
  ListedPasskey,
  SignedIn,
  SignInOptions,
} from './types.ts';
