import { checkChoice } from '@ids/internal';

/** HMAC with SHA-256, SHA-384 or SHA-512, by its JOSE name. */
export type Algorithm = 'HS256' | 'HS384' | 'HS512';

/** The bytes of each algorithm's tag, which is also its shortest safe key (RFC 7518, section 3.2). */
export const TAG_BYTES: Record<Algorithm, number> = { HS256: 32, HS384: 48, HS512: 64 };

export const checkAlgorithm = (value: unknown, name = 'algorithm'): Algorithm =>
  checkChoice(value, name, Object.keys(TAG_BYTES) as Algorithm[]);

/** The tag of the data, in base64url. Text counts as its UTF-8 bytes. */
export type Mac = (data: string | Uint8Array) => string;

/** AES-256-GCM under one key. `header` is authenticated and not encrypted. */
export interface Cipher {
  seal(iv: Uint8Array, header: string, plain: Uint8Array): [ciphertext: Uint8Array, tag: Uint8Array];
  /** Throws when the tag is wrong. */
  open(iv: Uint8Array, header: string, ciphertext: Uint8Array, tag: Uint8Array): Uint8Array;
}
