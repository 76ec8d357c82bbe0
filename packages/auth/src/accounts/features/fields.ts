// The kinds of field that a route can declare. Each reader rejects a value of the wrong kind.
import { hasLoneSurrogate, isRecord } from '@ids/internal';
import { ownPath } from '../../http/return-to.ts';
import { AccountsError } from '../core/errors.ts';
import { mailboxOf, recipientOf, signInEmailOf } from '../core/mail/mailbox.ts';

/** A request's fields, unchecked. */
export interface Fields {
  values: Record<string, unknown>;
  /** In a form every value is text, and a name may come more than once. */
  isForm: boolean;
}

export type FieldReader<Value> = (fields: Fields, name: string) => Value;

const MAX_TEXT_LENGTH = 4096;
const MAX_PROFILE_DEPTH = 8;

const badField = (name: string, expected: string): AccountsError =>
  new AccountsError('bad_request', `${name} must be ${expected}`);

/** A database may throw for a NUL or half a surrogate pair. */
const isCleanText = (text: string): boolean => !text.includes('\0') && !hasLoneSurrogate(text);

function isCleanJson(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return isCleanText(value);
  if (typeof value !== 'object' || value === null) return true;
  const isCleanField = ([name, each]: [string, unknown]) =>
    name !== '__proto__' && isCleanText(name) && isCleanJson(each, depth - 1);
  return depth > 0 && Object.entries(value).every(isCleanField);
}

/** An empty field counts as one that was left out. */
export const textUpTo =
  (maxLength: number): FieldReader<string | undefined> =>
  ({ values }, name) => {
    const value = values[name] ?? '';
    if (typeof value === 'string' && value.length <= maxLength && isCleanText(value))
      return value || undefined;
    throw badField(name, `text of at most ${maxLength} characters`);
  };

const required =
  (read: FieldReader<string | undefined>): FieldReader<string> =>
  (fields, name) => {
    const value = read(fields, name);
    if (value) return value;
    throw badField(name, 'given');
  };

const emailBy =
  (read: (text: unknown) => string | undefined): FieldReader<string> =>
  ({ values }, name) => {
    const email = read(values[name]);
    if (email) return email;
    throw new AccountsError('bad_email');
  };

export const optionalText = /* @__PURE__ */ textUpTo(MAX_TEXT_LENGTH);
export const text = /* @__PURE__ */ required(optionalText);

/** One that a new account may have. */
export const newEmail = /* @__PURE__ */ emailBy(mailboxOf);
/** One that mail can be sent to. */
export const recipientEmail = /* @__PURE__ */ emailBy(recipientOf);
/** One that is only looked up. */
export const signInEmail = /* @__PURE__ */ emailBy(signInEmailOf);

/** A user who reauthenticates may leave their email address out. */
export const unlessReauthenticating =
  (read: FieldReader<string>): FieldReader<string | undefined> =>
  (fields, name) =>
    flag(fields, 'reauthenticate') && (fields.values[name] ?? '') === '' ? undefined : read(fields, name);

/** JSON may bring a code as a number, without its leading zeros. */
export const codeOfLength =
  (digits: number): FieldReader<string | undefined> =>
  (fields, name) =>
    Number.isSafeInteger(fields.values[name])
      ? String(fields.values[name]).padStart(digits, '0')
      : textUpTo(100)(fields, name);

export const optionalCode = /* @__PURE__ */ codeOfLength(6);

export const code = /* @__PURE__ */ required(optionalCode);

/** In a form the last value counts, so that a checkbox can follow a hidden `false`. */
export const flag: FieldReader<boolean | undefined> = ({ values, isForm }, name) => {
  const value = (isForm ? [values[name]].flat().at(-1) : values[name]) ?? undefined;
  if (value === undefined || typeof value === 'boolean') return value;
  if (isForm && /^(true|on|1)$/.test(value as string)) return true;
  if (isForm && /^(false|off|0)$/.test(value as string)) return false;
  throw badField(name, 'true or false');
};

export const record: FieldReader<Record<string, unknown>> = ({ values }, name) => {
  const value = values[name];
  if (isRecord(value)) return value;
  throw badField(name, 'an object');
};

export const profile: FieldReader<Record<string, unknown>> = ({ values }, name) => {
  const value = values[name] ?? {};
  if (isRecord(value) && isCleanJson(value, MAX_PROFILE_DEPTH)) return value;
  throw new AccountsError(
    'bad_profile',
    `${name} must be an object of plain JSON, at most ${MAX_PROFILE_DEPTH} deep`,
  );
};

/** A form's comes from a link that anyone can write, so a bad one is ignored and the user still gets in. */
export const localPath: FieldReader<string | undefined> = (fields, name) => {
  const path = ownPath(fields.values[name]);
  if (path || fields.isForm || !optionalText(fields, name)) return path;
  throw badField(name, 'a path of our own, such as /account');
};

const cookies: FieldReader<boolean | undefined> = (fields, name) => {
  const value = flag(fields, name);
  if (value === false && fields.isForm) throw badField('A request for a bearer token', 'JSON');
  return value;
};

/** For a route that signs in but cannot reauthenticate. The caller must not believe that it did. */
export const noReauthentication: FieldReader<undefined> = (fields, name) => {
  if (flag(fields, name)) throw badField(name, 'left out on this route');
  return undefined;
};

/** The fields of every route that signs in. */
export const preferences = { cookies, remember: flag };
