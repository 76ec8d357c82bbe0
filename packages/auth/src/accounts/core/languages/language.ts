import type { ErrorText } from '../../../errors/error-text.ts';
import type { TextKey, Translation } from '../../../locales/types.ts';

export type TextValues = Record<string, string | number | Date | undefined>;

/** An error, as far as a user may know it. It is plain JSON. */
export interface Problem {
  code: string;
  retryAfter?: number;
  /** It comes before the text for `code`. */
  text?: ErrorText;
}

export const PLACEHOLDER = /\{(\w+)\}/g;

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** One language's texts, and its way of writing times. */
export class Language {
  constructor(
    /** Such as `de` or `pt-BR`. */
    readonly tag: string,
    private readonly texts: Translation,
    private readonly productName: string,
  ) {}

  get direction(): 'ltr' | 'rtl' {
    return /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)/.test(this.tag) ? 'rtl' : 'ltr';
  }

  has(key: string): key is TextKey {
    return Object.hasOwn(this.texts, key);
  }

  /** Plain text. A value is never searched for placeholders of its own. */
  text(key: TextKey, values: TextValues = {}): string {
    return (this.texts[key] ?? key).replace(PLACEHOLDER, (_placeholder, name) => {
      const value = name === 'name' ? this.productName : values[name];
      return value instanceof Date ? this.timeInUtc(value) : String(value ?? '');
    });
  }

  /** The reader's time zone is not known. */
  private timeInUtc(time: Date): string {
    return `${time.toLocaleString(this.tag, { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' })} UTC`;
  }

  /** Such as "in 5 minutes". A wait is rounded up, so that the user does not come back too early. */
  relativeTime(seconds: number): string {
    const [unit, length] = UNITS.find(([, each]) => Math.abs(seconds) >= 2 * each) ?? ['second', 1];
    const format = new Intl.RelativeTimeFormat(this.tag, { numeric: unit === 'second' ? 'auto' : 'always' });
    return format.format(Math.ceil(seconds / length), unit);
  }

  /** What a user reads about an error, or nothing if the catalogue has no text for it. */
  errorMessage({ code, retryAfter = 60, text }: Problem): string | undefined {
    if (text) return 'message' in text ? text.message : this.text(text.key, text.values);
    const key = `error.${code}`;
    if (this.has(key)) return this.text(key, { when: this.relativeTime(retryAfter) });
  }
}
