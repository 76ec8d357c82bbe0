// How sessions and steps in progress travel: in cookies, or in the Authorization header.
import { checkRecord } from '@ids/internal';
import { parse, serialize } from 'cookie';
import type { RequestLike } from '../../http/request.ts';
import type { CookieOptions } from '../../login/cookies.ts';
import { Transport } from '../../login/transport.ts';
import type { Step } from '../core/results.ts';

/** After a redirect, the token of the next step is kept in one of these, where neither script nor a log can read it. */
const STEP_COOKIES: Record<Step, string> = {
  second_step: 'second-step',
  profile_required: 'sign-up-step',
  magic_link: 'magic-link',
  provider_sign_up: 'provider-sign-up',
};

export class BrowserState {
  readonly transport: Transport;
  private readonly cookie: CookieOptions;

  constructor(given: CookieOptions = {}, isHttps: boolean) {
    const { secure = isHttps } = checkRecord(given, 'cookie');
    if (isHttps && secure === false)
      throw new TypeError(
        'cookie.secure must not be false on https; an http origin on localhost needs no setting',
      );
    this.cookie = { ...given, secure };
    this.transport = new Transport(this.cookie, undefined);
  }

  private withPrefix(name: string): string {
    return `${this.cookie.secure ? '__Host-' : ''}${name}`;
  }

  readStep(request: Pick<RequestLike, 'headers'>, step: Step): string | undefined {
    return this.readCookie(request, STEP_COOKIES[step]);
  }

  stepCookie(step: Step, token: string, millis: number): string {
    return this.setCookie(STEP_COOKIES[step], token, millis);
  }

  readCookie({ headers }: Pick<RequestLike, 'headers'>, name: string): string | undefined {
    return parse(headers.get('cookie') ?? '')[this.withPrefix(name)];
  }

  /** A `Set-Cookie` header. With no lifetime left, it clears the cookie. */
  setCookie(name: string, token: string, millis: number): string {
    const { secure, sameSite, partitioned } = this.cookie;
    return serialize(this.withPrefix(name), token, {
      path: '/',
      httpOnly: true,
      secure,
      partitioned,
      sameSite: sameSite === 'none' ? 'none' : 'lax',
      maxAge: millis / 1000,
      expires: millis === 0 ? new Date(0) : undefined,
    });
  }

  /** The headers that clear the step cookies which the request has. */
  clearSteps(request: Pick<RequestLike, 'headers'>): string[] {
    const steps = Object.keys(STEP_COOKIES) as Step[];
    return steps.filter((step) => this.readStep(request, step)).map((step) => this.stepCookie(step, '', 0));
  }
}
