export { createPasskeys } from './passkeys.ts';
export type { CreationOptionsJson, Passkey, PasskeyOptions, Passkeys, RequestOptionsJson } from './types.ts';
