// A user's TOTP settings, and the two forms in which they leave us: an otpauth URI, and sealed text.
import { checkInteger, checkString } from '@ids/internal';
import { createCrypter, hashToken, type Secret, TokenError } from '@ids/token';
import { RECORD_VERSION } from '../stores/keyspace.ts';
import { type HotpOptions, readHotpOptions, readKey, writeKey } from './codes.ts';

export interface Factor extends Required<HotpOptions> {
  /** Base32. */
  key: string;
  /** Seconds. */
  period: number;
  /** While it awaits confirmation: until when, in Unix milliseconds. */
  endsAt?: number;
}

const DEFAULT_PERIOD = 30;

export const factorOf = (key: unknown, options: HotpOptions = {}, period = DEFAULT_PERIOD): Factor => ({
  key: writeKey(readKey(key)),
  ...readHotpOptions(options),
  period: checkInteger(period, 'period', 1, 300),
});

/** Some apps show a `+` as it is, and reject a padded key or a second colon. */
export function toUri({ key }: Factor, issuer: string, label: string): string {
  const [name, account] = [issuer, label.replaceAll(':', ' ')].map(encodeURIComponent);
  return `otpauth://totp/${name}:${account}?secret=${key}&issuer=${name}`;
}

export function fromKeyOrUri(given: string | Uint8Array): Factor {
  if (typeof given !== 'string' || !given.includes(':')) return factorOf(given);
  const [, query] = /^otpauth:\/\/totp\/[^?]*\?(.*)$/i.exec(given.trim()) ?? [];
  if (!query) throw new TypeError('A URI must start with otpauth://totp/, and hold a secret');
  const fields = new URLSearchParams(query);
  const numberOf = (name: string): number | undefined =>
    fields.has(name) ? Number(fields.get(name)) : undefined;
  const algorithm = fields.get('algorithm')?.toUpperCase().replace('-', '') as HotpOptions['algorithm'];
  return factorOf(
    checkString(fields.get('secret'), "The URI's secret"),
    { algorithm, digits: numberOf('digits') },
    numberOf('period'),
  );
}

/** Encrypted text starts with a header that names its key. */
export const hasSameKey = (a: string, b: string): boolean => a.split('.', 1)[0] === b.split('.', 1)[0];

export const unreadableFactor = (): TypeError =>
  new TypeError(
    'factor must come from confirm or import. Check that this user has enrolled, and that secret still has the key that encrypted it',
  );

/** Encrypts factors for one use, each bound to its identity. */
export function factorSealer(secret: Secret, use: 'pending' | 'factor') {
  const crypter = createCrypter({ secret, purpose: `@ids/auth:totp:${use}` });
  const digestOf = (identity: string): string => hashToken(JSON.stringify(identity), 'totp');
  return {
    seal: (identity: string, factor: Factor): string =>
      crypter.encrypt(JSON.stringify({ v: RECORD_VERSION, owner: digestOf(identity), ...factor })),

    /** Nothing unless we sealed this text for this identity. */
    open(identity: string, sealed: unknown): Factor | undefined {
      try {
        const { v, owner, ...factor } = JSON.parse(crypter.decryptText(sealed));
        return v === RECORD_VERSION && owner === digestOf(identity) ? factor : undefined;
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
      }
    },
  };
}
