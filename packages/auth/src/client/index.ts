export { createClient } from './client.ts';
export { ClientError } from './error.ts';
export type {
  AccountsClient,
  Client,
  ClientOptions,
  CurrentSession,
  Device,
  InspectedToken,
  LinkOptions,
  ListedPasskey,
  Reauthentication,
  SessionListener,
  SignedIn,
  SignInOptions,
} from './types.ts';
export { createPasskey, getPasskey } from './webauthn.ts';
