/** A passkey that a user had in another system. */
export interface ImportedPasskey {
  /** The credential's id, in base64 or base64url. */
  id: string;
  /** A COSE key, in base64 or base64url. */
  publicKey: string;
  counter: number;
  transports?: readonly string[] | null;
  name?: string | null;
}

/** What a user had in another system. */
export interface ImportedCredentials {
  /** The key of their authenticator app: base32, bytes, an `otpauth://totp/` URI, or text whose encoding you name. */
  totp?: string | Uint8Array | { secret: string; encoding: 'base32' | 'utf8' | 'hex' };
  /** Those that are unused, in plain text. They need `totp`. */
  recoveryCodes?: readonly string[];
  passkeys?: readonly ImportedPasskey[];
  /**
   * By provider's name, their subject there. A provider with many tenants needs the issuer too. For Microsoft, `oid`
   * will do, and becomes the subject at the first sign-in.
   */
  providers?: Record<string, string | { issuer: string; subject: string } | { oid: string; tenant?: string }>;
  /** False says that the user never showed that their email address is theirs. */
  emailVerified?: boolean;
}
