// What one page leaves for the next. It is encrypted, so nobody can make a page show something that did not happen.
import type { Core } from '../accounts/core/core.ts';
import { AccountsError } from '../accounts/core/errors.ts';
import type { FlowToken } from '../accounts/core/flow-tokens.ts';
import type { Problem } from '../accounts/core/languages/language.ts';
import type { Exchange } from '../accounts/http/exchange.ts';
import type { TextKey } from '../locales/types.ts';

/** What the user typed or ticked, by field name. It never has a password or a code. */
export type TypedValues = Record<string, string | boolean | undefined>;

/** The result of a form. The next page shows it once. */
export interface Flash {
  /** The screen that the redirect leads to. Only that one shows `values` and `page`. */
  screen: string;
  problem?: Problem;
  notice?: TextKey;
  values?: TypedValues;
  /** The notice is a page of its own, with a way on to `next`. */
  page?: { title: TextKey; next: string; isMail?: boolean };
  /** The error came from a provider's callback that had none of our cookies, as Apple's has not. */
  fromProvider?: boolean;
}

/** A form from which the user left, for a provider or to reauthenticate. */
export interface Departure {
  from: string;
  values: TypedValues;
}

/** A phone may reload the page while the user is in their authenticator app, and the key must stay the same. */
export interface Enrolment {
  sessionId: string;
  uri: string;
  key: string;
  pending: string;
}

interface MagicLinkCount {
  email: string;
  count: number;
  endsAt: number;
}

interface NewRecoveryCodes {
  sessionId: string;
  id: string;
  codes: string[];
}

const MINUTE = 60_000;

class SealedCookie<Value extends object> {
  private readonly token: FlowToken<Value>;

  constructor(
    { defineToken }: Core,
    private readonly name: string,
    private readonly millis: number,
  ) {
    this.token = defineToken(name, millis);
  }

  read(exchange: Exchange): Value | undefined {
    const sealed = exchange.state.readCookie(exchange, this.name);
    try {
      return sealed ? this.token.tryOpen(sealed) : undefined;
    } catch (error) {
      // One that has expired is like none.
      if (!(error instanceof AccountsError)) throw error;
    }
  }

  write({ state, cookies }: Exchange, value: Value): void {
    cookies.push(state.setCookie(this.name, this.token.issue(value), this.millis));
  }

  clear(exchange: Exchange): void {
    const { state, cookies } = exchange;
    if (state.readCookie(exchange, this.name)) cookies.push(state.setCookie(this.name, '', 0));
  }
}

export const createCookies = (core: Core) => ({
  flash: new SealedCookie<Flash>(core, 'auth-flash', MINUTE),
  departure: new SealedCookie<Departure>(core, 'auth-departure', 15 * MINUTE),
  draft: new SealedCookie<Departure>(core, 'auth-draft', 15 * MINUTE),
  magicLinks: new SealedCookie<MagicLinkCount>(core, 'auth-magic-links', 15 * MINUTE),
  enrolment: new SealedCookie<Enrolment>(core, 'auth-enrolment', 15 * MINUTE),
  recoveryCodes: new SealedCookie<NewRecoveryCodes>(core, 'auth-recovery-codes', 15 * MINUTE),
});

/** A cookie holds 4,096 bytes, and encryption adds a third and more. */
const MAX_BYTES = 2600;

/** Leaves out typed values, the longest first, until the rest fits into a cookie. */
export function fitting<Value extends { values?: TypedValues }>(value: Value): Value {
  const entries = Object.entries(value.values ?? {}).sort(
    ([, a], [, b]) => String(a).length - String(b).length,
  );
  const fitted = () => ({ ...value, values: Object.fromEntries(entries) });
  while (entries.length > 0 && new TextEncoder().encode(JSON.stringify(fitted())).length > MAX_BYTES)
    entries.pop();
  return fitted();
}
