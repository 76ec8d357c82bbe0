import {
  asError,
  checkBoolean,
  checkFunction,
  checkOptions,
  checkRecord,
  checkText,
  kindOf,
  wrongKind,
} from '@ids/internal';
import { NextResponse } from 'next/server.js';
import { cache } from 'react';
import { rejectingExtras } from '../../checks/options.ts';
import { AuthError } from '../../errors/auth-error.ts';
import { type BaseError, isRejection } from '../../errors/base-error.ts';
import { report } from '../../errors/report.ts';
import { StoreError } from '../../errors/store-error.ts';
import { checkOrigin, readOrigins } from '../../http/origin.ts';
import type { RequestLike } from '../../http/request.ts';
import { withReturnTo } from '../../http/return-to.ts';
import { accountsSupportOf } from '../../login/accounts-support.ts';
import type { Auth, Authenticated, Login, LoginOptions } from '../../login/types.ts';
import { FINISHED } from '../../oauth/protocol.ts';
import { checkHook, replacing } from '../shared/guard.ts';
import { currentPath, currentRequest, setCookies, withPath } from './request.ts';

/** The options of {@link nextAuth}. */
export interface NextAuthOptions {
  /** Where `required` and `action` send someone who is not signed in. Defaults to the accounts handler's `pages.signIn`, or `'/sign-in'`. */
  signInPath?: string;
  /** Other origins that may send requests, such as `'https://app.example.com'`. */
  origins?: string | readonly string[];
  /** Called with each error. Without it, an unavailable store is logged, at most once a minute. */
  onError?(error: Error): unknown;
}

/** The options of the guard's `login`. */
export interface NextLoginOptions<Data> extends LoginOptions<Data> {
  /** What `oauth.finish` gave for this request. A callback comes from another site, and this shows that we began it. */
  proof?: { headers: Headers };
}

/** The options of the guard's `required` and `action`. */
export interface NextRequiredOptions {
  /** With `accounts.auth`: sends a user who has not proved who they are within the last few minutes to reauthenticate. */
  recent?: boolean;
  /** False throws the error instead of redirecting, as a route handler may want. Defaults to true. */
  redirect?: boolean;
}

/** Who made the request. It has no `headers`, so a Client Component can take it as a prop. */
export type NextLogin<Data> = Omit<Authenticated<Data>, 'headers'>;

/** An `Auth` for the App Router of Next.js 15 and 16. An unavailable store throws `StoreError`, and is never taken for a sign-out. */
export interface NextAuth<Data> {
  /** The login, or nothing. For components and route handlers. A request from another origin has no login. */
  current(): Promise<NextLogin<Data> | undefined>;
  /** The same, with options. */
  required(options: NextRequiredOptions | undefined): Promise<NextLogin<Data>>;
  /** The login, or a redirect to the page to sign in or set up 2FA, with a `returnTo` that leads back. */
  required(): Promise<NextLogin<Data>>;
  /**
   * `required` for a Server Action. Call it first in each one. It also renews a login that is due.
   * @param options `expectedIdentity` is the user for whom the page was made, as from a hidden field.
   * @throws AuthError `csrf` for a request from another origin, as `login` and `logout` do, and `unexpected_identity`
   * if someone else has signed in since.
   */
  action(options?: NextRequiredOptions & { expectedIdentity?: unknown }): Promise<NextLogin<Data>>;
  /** Signs someone in, from a Server Action or a route handler. The rest of the request sees the login. */
  login(identity: string, options?: NextLoginOptions<Data>): Promise<Omit<Login, 'headers'>>;
  /** Signs the sender out, from a Server Action or a route handler. */
  logout(): Promise<void>;
  /** For proxy.ts or middleware.ts: renews a login that is due, on GET, and tells `required` the page's path. It lets every request through. */
  proxy(request: Request): Promise<Response>;
}

type Reading<Data> = { login: NextLogin<Data> } | { error: BaseError };

function checkRules<Rules extends NextRequiredOptions>(
  rules: Rules,
  caller: string,
  others: string[] = [],
): Rules {
  checkOptions(rules, caller, ['recent', 'redirect', ...others]);
  for (const name of ['recent', 'redirect'] as const)
    if (rules[name] !== undefined) checkBoolean(rules[name], name);
  return rules;
}

/**
 * The adapter for Next.js.
 * @param given Give a function, so that `next build` needs no secret. It is called once, on first use.
 * @example export const guard = nextAuth(() => createAuth({ secret: process.env.AUTH_SECRET!, store }));
 */
export function nextAuth<Data>(
  given: Auth<Data> | (() => Auth<Data>),
  options: NextAuthOptions = {},
): NextAuth<Data> {
  const {
    signInPath,
    origins: allowed = [],
    onError,
  } = checkOptions(options, 'nextAuth', ['signInPath', 'origins', 'onError']);
  checkHook(options);
  // Next.js stops the build of client code that names this module. Other tools do not have it.
  if ('document' in globalThis) import('server-only').catch(() => {});
  if (signInPath !== undefined) checkText(signInPath, 'signInPath', 1, 2048);
  const origins = readOrigins(allowed);
  let made: Auth<Data> | undefined;

  function auth(): Auth<Data> {
    made ??= typeof given === 'function' ? given() : given;
    checkFunction(made?.authenticate, "The first argument's authenticate, as createAuth gives it,");
    return made;
  }
  if (typeof given !== 'function') auth();

  /** Next.js stops a prerender by throwing from `currentRequest`, which must come before `auth()` and stay uncaught. */
  async function read(
    request: RequestLike,
    { renews, recent }: { renews?: boolean; recent?: boolean } = {},
  ): Promise<Reading<Data>> {
    try {
      const { headers, ...login } = await auth().authenticate(request, {
        csrf: 'origin',
        origins,
        ...(!renews && { renewal: 'skip' }),
        ...(recent && { recent }),
        // Next.js has its own way to redirect.
        ...(accountsSupportOf(auth()) && { redirect: false }),
      });
      if (renews) await setCookies(headers);
      return { login };
    } catch (error) {
      if (isRejection(error) || error instanceof StoreError) report(error, onError);
      if (isRejection(error)) return { error };
      throw asError(error);
    }
  }

  async function ownRequest(): Promise<RequestLike> {
    const request = await currentRequest(true);
    checkOrigin(request, origins);
    return request;
  }

  async function admit(
    reading: Reading<Data>,
    { redirect = true }: NextRequiredOptions,
  ): Promise<NextLogin<Data>> {
    if ('login' in reading) return reading.login;
    const { error } = reading;
    const ownPage = accountsSupportOf(auth())?.pageFor(error);
    const page = error instanceof AuthError ? (signInPath ?? ownPage ?? '/sign-in') : ownPage;
    if (!redirect || !page) throw error;
    // Turbopack needs this name with no extension, which Node's own loader, as under Vitest, could not find at the top.
    return (await import('next/navigation')).redirect(withReturnTo(page, await currentPath()));
  }

  // React keeps the result for one render, and not at all outside one.
  const readOnce = cache(async (recent: boolean) => read(await currentRequest(false), { recent }));

  return {
    ...rejectingExtras<Omit<NextAuth<Data>, 'proxy'>>({
      async current() {
        const reading = await readOnce(false);
        return 'login' in reading ? reading.login : undefined;
      },

      async required(given?: NextRequiredOptions) {
        const rules = checkRules(given ?? {}, 'required');
        return admit(await readOnce(rules.recent ?? false), rules);
      },

      async action(given) {
        if (kindOf(given) === 'FormData')
          throw new TypeError(
            "action takes { expectedIdentity: form.get('expectedIdentity') }, and not the form",
          );
        const rules = checkRules(given ?? {}, 'action', ['expectedIdentity']);
        const login = await admit(
          await read(await ownRequest(), { renews: true, recent: rules.recent }),
          rules,
        );
        // A form that lacks the field gives null, which must not turn the check off.
        if ('expectedIdentity' in rules && rules.expectedIdentity !== login.identity)
          throw new AuthError('unexpected_identity');
        return login;
      },

      async login(identity, given) {
        const { proof, ...loginOptions } = checkRecord(given ?? {}, 'options');
        if (proof !== undefined && !(FINISHED in Object(proof)))
          throw wrongKind('proof', 'what oauth.finish gave', proof);
        const cookie = (await (proof ? currentRequest(true) : ownRequest())).headers.get('cookie') as string;
        if (proof) await setCookies(proof.headers);
        // An action that returned the headers would show the credential to script.
        const { headers, ...login } = await auth().login(identity, replacing(cookie, loginOptions));
        await setCookies(headers);
        return login;
      },

      async logout() {
        const request = await ownRequest();
        await setCookies((await auth().logout(request, { csrf: 'origin', origins })).headers);
      },
    }),

    async proxy(request) {
      const response = NextResponse.next({ request: { headers: withPath(request) } });
      // The response to a POST may clear the cookie, and must not also renew it.
      if (request.method !== 'GET') return response;
      try {
        for (const [name, value] of (await auth().authenticate(request)).headers)
          response.headers.append(name, value);
      } catch (error) {
        // A page that needs the login meets the same error, and the others still work.
        if (error instanceof StoreError) report(error, onError);
        else if (!isRejection(error)) throw asError(error);
      }
      return response;
    },
  };
}
