// The stored format of a row's `credentials`. docs/token-formats.md describes it.
import { isRecord } from '@ids/internal';
import { createToken } from '@ids/token';
import { StoreError } from '../../errors/store-error.ts';
import type { Passkey } from '../../passkeys/types.ts';
import { Refusal } from '../refusal.ts';

interface NamedPasskey extends Passkey {
  name?: string;
}

export interface LinkedProvider {
  name: string;
  issuer: string;
  subject: string;
}

export interface Credentials {
  /** Random. An imported row has none until it is first used. */
  stamp: string | undefined;
  /** The sealed factor. */
  totp: string | undefined;
  /** Digests of those that are unused. */
  recoveryCodes: string[];
  passkeys: NamedPasskey[];
  providers: LinkedProvider[];
  /** Links that confirm a new email address hold this random value, so a new one cancels them. */
  emailEpoch: string | undefined;
}

const VERSION = 1;

/** MySQL's TEXT holds 65,535 bytes. */
const MAX_LENGTH = 60_000;

export const NO_CREDENTIALS: Credentials = {
  stamp: undefined,
  totp: undefined,
  recoveryCodes: [],
  passkeys: [],
  providers: [],
  emailEpoch: undefined,
};

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The caller reports it, without the parser's quotation of the text.
  }
}

/** Text that we cannot read is never taken for none, which would turn off a second factor. */
export function readCredentials(text: string | null): Credentials {
  if (text === null) return NO_CREDENTIALS;
  const stored = parse(text);
  if (isRecord(stored) && stored.v === VERSION) {
    const { stamp, totp, recoveryCodes, passkeys, providers, emailEpoch } = stored;
    const hasTexts = [stamp, totp ?? 'none'].every((each) => typeof each === 'string' && each !== '');
    if (hasTexts && [recoveryCodes, passkeys, providers].every(Array.isArray))
      return { stamp, totp, recoveryCodes, passkeys, providers, emailEpoch } as Credentials;
  }
  throw new StoreError("A user's credentials are damaged, or were written by a newer release");
}

/**
 * In ASCII, so that a column of any character set keeps it.
 * @param previous The text that this replaces. Its other fields are kept, since a newer release may need them.
 */
export function writeCredentials(credentials: Credentials, previous: string | null = null): string {
  const { stamp, totp, recoveryCodes, passkeys, providers, emailEpoch } = credentials;
  // The nonce tells this write from any other, should the answer to it be lost.
  const known = {
    v: VERSION,
    stamp,
    nonce: createToken(16),
    totp,
    recoveryCodes,
    passkeys,
    providers,
    emailEpoch,
  };
  const stored = { ...JSON.parse(previous ?? '{}'), ...known };
  const text = JSON.stringify(stored).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (text.length <= MAX_LENGTH) return text;
  throw new Refusal('bad_request', 'This account has no room for more; remove a passkey first');
}
