import { hasLoneSurrogate, isRecord } from '@ids/internal';
import { ownPath } from '../../http/return-to.ts';
import type { Manner } from '../flows/steps.ts';
import { mailboxOf } from '../mail/mailbox.ts';
import { Refusal } from '../refusal.ts';

const MAX_TEXT_LENGTH = 4096;
const MAX_PROFILE_DEPTH = 8;

const badField = (name: string, expected: string): Refusal =>
  new Refusal('bad_request', `${name} must be ${expected}`);

/** A database may throw for a NUL or half a surrogate pair. */
const isCleanText = (text: string): boolean => !text.includes('\0') && !hasLoneSurrogate(text);

function isCleanJson(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return isCleanText(value);
  if (typeof value !== 'object' || value === null) return true;
  const isCleanField = ([name, each]: [string, unknown]) =>
    name !== '__proto__' && isCleanText(name) && isCleanJson(each, depth - 1);
  return depth > 0 && Object.entries(value).every(isCleanField);
}

/** The fields of a request. Each method refuses a value of the wrong kind. */
export class Fields {
  constructor(
    readonly values: Record<string, unknown>,
    readonly isForm: boolean,
  ) {}

  /** An empty field is one that was left out. */
  optionalText(name: string, maxLength = MAX_TEXT_LENGTH): string | undefined {
    const value = this.values[name] ?? '';
    if (typeof value === 'string' && value.length <= maxLength && isCleanText(value))
      return value || undefined;
    throw badField(name, `text of at most ${maxLength} characters`);
  }

  text(name: string): string {
    const value = this.optionalText(name);
    if (value) return value;
    throw badField(name, 'given');
  }

  email(read = mailboxOf): string {
    const email = read(this.values.email);
    if (email) return email;
    throw new Refusal('bad_email');
  }

  /** JSON may bring a code as a number, without its leading zeros. */
  optionalCode(): string | undefined {
    const { code } = this.values;
    return Number.isSafeInteger(code) ? String(code).padStart(6, '0') : this.optionalText('code', 100);
  }

  code(): string {
    return this.optionalCode() ?? this.text('code');
  }

  /** In a form the last one counts, so that a checkbox can follow a hidden `false`. */
  flag(name: string): boolean | undefined {
    const value = (this.isForm ? [this.values[name]].flat().at(-1) : this.values[name]) ?? undefined;
    if (value === undefined || typeof value === 'boolean') return value;
    if (this.isForm && /^(true|on|1)$/.test(value as string)) return true;
    if (this.isForm && /^(false|off|0)$/.test(value as string)) return false;
    throw badField(name, 'true or false');
  }

  record(name: string): Record<string, unknown> {
    const value = this.values[name];
    if (isRecord(value)) return value;
    throw badField(name, 'an object');
  }

  profile(): Record<string, unknown> {
    const profile = this.values.profile ?? {};
    if (isRecord(profile) && isCleanJson(profile, MAX_PROFILE_DEPTH)) return profile;
    throw new Refusal(
      'bad_profile',
      `profile must be an object of plain JSON, at most ${MAX_PROFILE_DEPTH} deep`,
    );
  }

  manner(): Manner {
    const [cookies, remember] = [this.flag('cookies'), this.flag('remember')];
    if (cookies === false && this.isForm) throw badField('A request for a bearer token', 'JSON');
    return { cookies, remember };
  }

  /** A form's comes from a link that anyone can write, so a bad one is passed over and the user still gets in. */
  returnTo(): string | undefined {
    const path = ownPath(this.values.returnTo);
    if (path || this.isForm || !this.optionalText('returnTo')) return path;
    throw badField('returnTo', 'a path of our own, such as /account');
  }
}
