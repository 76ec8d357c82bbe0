// The stored format of a row's `credentials`. docs/ids-and-tokens/token-formats.md describes it.
import { isRecord } from '@ids/internal';
import { createToken } from '@ids/token';
import { StoreError } from '../../../errors/store-error.ts';
import { AccountsError } from '../errors.ts';

/** The parsed column, with any fields that a newer release has added. */
export type Credentials = Readonly<Record<string, unknown>>;

interface FieldRules<Value> {
  /** The value of a user who has none. */
  empty: Value;
  isValid(stored: unknown): boolean;
  /** Whether version 1.0 would wrongly ignore this value. Such a row gets format 2, which that version rejects. */
  needsFormat2?(value: Value): boolean;
}

/** One feature's field in `credentials`. */
export interface CredentialField<Value = unknown> extends FieldRules<Value> {
  name: string;
  of(account: { credentials: Credentials }): Value;
  /** The change that sets it. */
  set(value: Value): Credentials;
}

export const credentialField = <Value>(name: string, rules: FieldRules<Value>): CredentialField<Value> => ({
  ...rules,
  name,
  of: ({ credentials }) => (credentials[name] as Value | undefined) ?? rules.empty,
  set: (value) => ({ [name]: value }),
});

const isText = (stored: unknown): stored is string => typeof stored === 'string' && stored !== '';

export const isOptionalText = (stored: unknown): boolean => isText(stored ?? 'none');

const flagField = (name: string) =>
  credentialField<true | undefined>(name, {
    empty: undefined,
    isValid: (stored) => stored === undefined || stored === true,
    needsFormat2: Boolean,
  });

export const DISABLED = /* @__PURE__ */ flagField('disabled');

/** An imported user who never showed that their email address is theirs. */
export const UNVERIFIED = /* @__PURE__ */ flagField('unverified');

const FORMAT_FIELDS = ['v', 'stamp', 'nonce'];

/** MySQL's TEXT holds 65,535 bytes. */
const MAX_LENGTH = 60_000;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The caller reports it, without the parser's quotation of the text.
  }
}

/** Text that we cannot read is never taken for none, which would turn off two-factor authentication. */
export function readCredentials(text: string | null, fields: CredentialField[]): Credentials {
  if (text === null) return {};
  const stored = parse(text);
  const isOurs = isRecord(stored) && (stored.v === 1 || stored.v === 2) && isText(stored.stamp);
  if (isOurs && fields.every(({ name, isValid }) => isValid(stored[name]))) return stored;
  throw new StoreError("A user's credentials are damaged, or were written by a newer release");
}

/** A row goes back to format 1 when it can, so that it works on every server of a rolling deploy. */
function formatOf(credentials: Credentials, fields: CredentialField[]): 1 | 2 {
  const isUnknown = (name: string) =>
    !FORMAT_FIELDS.includes(name) && !fields.some((field) => field.name === name);
  if (credentials.v === 2 && Object.keys(credentials).some(isUnknown)) return 2;
  return fields.some((field) => field.needsFormat2?.(field.of({ credentials }))) ? 2 : 1;
}

/** In ASCII, so that a column of any character set keeps it. */
export function writeCredentials(credentials: Credentials, fields: CredentialField[]): string {
  const values = Object.fromEntries(fields.map((field) => [field.name, field.of({ credentials })]));
  // The nonce tells this write from any other, should its result be lost.
  const stored = Object.assign(
    { v: 1, ...credentials, ...values },
    { v: formatOf(credentials, fields), nonce: createToken(16) },
  );
  const text = JSON.stringify(stored).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (text.length <= MAX_LENGTH) return text;
  throw new AccountsError('bad_request', 'This account has no room for more; remove a passkey first').shownAs(
    'error.tooManyPasskeys',
  );
}
