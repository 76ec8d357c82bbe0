import type { Secret } from '@ids/token';
import type { Store } from '../stores/store.ts';

/** The options of {@link createPasskeys}. */
export interface PasskeyOptions {
  /** Where your pages are, such as `'https://app.example.com'`. Plain http is for `localhost` alone. An Android app is `'android:apk-key-hash:…'`. */
  origin: string | readonly string[];
  /** Your product's name, as the browser shows it. */
  name: string;
  /** Signs the challenges. */
  secret: Secret;
  /** Remembers the challenges that have been used. */
  store: Store;
  /** The domain that passkeys belong to for good. Defaults to the first origin's host, and may be a parent of it. With it, origins on other domains count as related origins. */
  rpId?: string;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** One passkey, as plain JSON to keep with its user. It holds no secret. */
export interface Passkey {
  /** The version of this format. */
  v: 1;
  /** The credential's id, in base64url. */
  id: string;
  /** Whose it is. The authenticator has this as the user handle. */
  identity: string;
  /** A COSE key, in base64url. */
  publicKey: string;
  /** The authenticator's count of signatures. Most keep it at 0. */
  counter: number;
  /** How a browser can reach it, such as `'internal'` or `'usb'`. */
  transports: string[];
  /** Whether it has a copy elsewhere, as one that is synced has. */
  backedUp: boolean;
  /** Unix milliseconds. */
  createdAt: number;
  /** Unix milliseconds. */
  lastUsedAt?: number;
}

/** For `PublicKeyCredential.parseCreationOptionsFromJSON`. */
export interface CreationOptionsJson {
  challenge: string;
  rp: { id: string; name: string };
  user: { id: string; name: string; displayName: string };
  pubKeyCredParams: { type: 'public-key'; alg: number }[];
  excludeCredentials: { type: 'public-key'; id: string; transports: string[] }[];
  authenticatorSelection: { residentKey: 'required'; requireResidentKey: true; userVerification: 'required' };
  attestation: 'none';
  timeout: number;
}

/** For `PublicKeyCredential.parseRequestOptionsFromJSON`. */
export interface RequestOptionsJson {
  challenge: string;
  rpId: string;
  userVerification: 'required';
  timeout: number;
}

/** Registers and checks passkeys. It signs nobody in. */
export interface Passkeys {
  /**
   * Begins a registration, for a user who has just proved who they are.
   * @param identity At most 64 bytes, and nothing personal, since the authenticator keeps it.
   * @param options `label` names the account in the browser. An authenticator with one of `existing` makes no other.
   * `stamp` is any text that changes when the user's password is reset. `register` then needs the same text.
   */
  registrationOptions(
    identity: string,
    options: { label: string; existing?: readonly Passkey[]; stamp?: string },
  ): Promise<CreationOptionsJson>;
  /**
   * The passkey that the browser made.
   * @param response The credential's `toJSON()`, straight from the request.
   * @throws AccessError `bad_credentials`.
   */
  register(identity: string, response: unknown, options?: { stamp?: string }): Promise<Passkey>;
  /** Begins a sign-in, by button or by autofill. It writes nothing. */
  signInOptions(): Promise<RequestOptionsJson>;
  /**
   * Whose passkey made the response. Save `passkey` in place of the one with its `id`.
   * @param findPasskeys Gives the passkeys of an identity, which is untrusted text, or nothing.
   * @throws AccessError `bad_credentials`.
   */
  verify<Kept extends Passkey>(
    response: unknown,
    findPasskeys: (
      identity: string,
    ) => readonly Kept[] | null | undefined | PromiseLike<readonly Kept[] | null | undefined>,
  ): Promise<{ identity: string; passkey: Kept }>;
}
