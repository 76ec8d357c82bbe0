import { asError, checkFunction, isRecord, warnOfUnknown } from '@ids/internal';
import { report } from '../../errors/report.ts';
import { answerTo } from '../../http/answer.ts';
import { foreignOrigin, isFromOurOrigin, readOrigins } from '../../http/origin.ts';
import { isSafeMethod, type RequestLike } from '../../http/request.ts';
import { accountsSupportOf } from '../../login/accounts-support.ts';
import { readRules } from '../../login/rules.ts';
import type { AuthenticateOptions, LoginOptions, LogoutOptions } from '../../login/types.ts';

/** The options of an adapter. */
export interface AdapterOptions {
  /** Passes each error to your error handler, to show a page or redirect, instead of answering it as JSON. */
  passErrors?: boolean;
  /** Called with each error that the guard answers. Without it, an unavailable store is logged, at most once a minute. */
  onError?(error: Error): unknown;
}

export const ADAPTER_OPTIONS = ['passErrors', 'onError'];

export function checkHook({ onError }: Pick<AdapterOptions, 'onError'>): void {
  if (onError !== undefined) checkFunction(onError, 'onError');
}

export function checkAdapter(auth: unknown, options: AdapterOptions, caller: string): void {
  // An easy slip, since the handler's own mount takes `accounts`.
  if (isRecord(auth) && auth.handle && auth.auth && !auth.authenticate)
    throw new TypeError(`${caller} takes accounts.auth, and not the accounts handler itself`);
  checkHook(warnOfUnknown(options, caller, ADAPTER_OPTIONS));
}

/** The options of an adapter's `required`. */
export type RequiredOptions = Pick<
  AuthenticateOptions,
  'csrf' | 'origins' | 'renewal' | 'recent' | 'redirect'
>;

/** Run while the routes are set up, so that a mistake shows at start-up. */
export function checkRequiredOptions(auth: unknown, options: RequiredOptions | undefined): void {
  readRules(options ?? {}, 'required', accountsSupportOf(auth) !== undefined);
}

/** The answer to an error of ours, which is also reported. */
export function reportedAnswer(error: unknown, { onError }: AdapterOptions): Response | undefined {
  const response = answerTo(error);
  if (response) report(error as Error, onError);
  return response;
}

/** The answer to an error. One that is not the adapter's to answer is thrown again. */
export function responseTo(error: unknown, options: AdapterOptions): Response {
  const response = options.passErrors ? undefined : reportedAnswer(error, options);
  if (response) return response;
  throw asError(error);
}

/** The two fields that a form sends in place of headers. */
export type FormFields = Pick<AuthenticateOptions, 'csrfToken' | 'expectedIdentity'>;

export function formFields(body: unknown): FormFields {
  return isRecord(body) ? { csrfToken: body.csrfToken, expectedIdentity: body.expectedIdentity } : {};
}

/** As middleware, the origin check lets safe methods through, so that links from other sites still work. */
export function originGuard(allowed: string | readonly string[] = []): (request: RequestLike) => void {
  const origins = readOrigins(allowed);
  return (request) => {
    if (!isSafeMethod(request) && !isFromOurOrigin(request, origins)) throw foreignOrigin();
  };
}

export const onlyCookies = (cookie: string): RequestLike => ({
  method: 'GET',
  url: '',
  headers: { get: (name) => (name === 'cookie' ? cookie : null) },
});

/** A cookie login replaces the one in the request's cookies, and no other, so a page can mint a bearer token and stay signed in. */
export function replacing<Data>(
  cookie: string | undefined,
  options: LoginOptions<Data> = {},
): LoginOptions<Data> {
  if (!cookie || !isRecord(options) || options.cookies === false || options.replaces !== undefined)
    return options;
  return { ...options, replaces: onlyCookies(cookie) };
}

/** Each guard keeps its own, so that one guard's `current` never gives a login that another let in. */
export class RequestLogins<Login> {
  private readonly requests = new WeakMap<object, { login: Login; options?: RequiredOptions }>();

  set(request: object, login: Login, options?: RequiredOptions): void {
    this.requests.set(request, { login, options });
    Object.assign(request, { auth: login });
  }

  get(request: object): Login {
    const admitted = this.requests.get(request);
    if (admitted) return admitted.login;
    throw new TypeError(
      'This route has no required() before it, or current() was not given the same request (on Hono, c)',
    );
  }

  /** A route that `required` guards by origin signs out by origin too. */
  logoutOptions(request: object, { csrfToken }: FormFields, given: LogoutOptions | undefined): LogoutOptions {
    const { csrf, origins } = this.requests.get(request)?.options ?? {};
    // Express passes its `next` as this argument.
    return { csrfToken, ...(csrf === 'origin' && { csrf, origins }), ...(isRecord(given) && given) };
  }
}
