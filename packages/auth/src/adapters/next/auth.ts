import {
  asError,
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
import { report } from '../../errors/report.ts';
import { StoreError } from '../../errors/store-error.ts';
import { checkOrigin, readOrigins } from '../../http/origin.ts';
import type { RequestLike } from '../../http/request.ts';
import type { Auth, Authenticated, Login, LoginOptions } from '../../login/types.ts';
import { FINISHED } from '../../oauth/protocol.ts';
import { checkHook, replacing } from '../shared/guard.ts';
import { currentRequest, setCookies } from './request.ts';

/** The options of {@link nextAuth}. */
export interface NextAuthOptions {
  /** Where `required` and `action` send someone who is not signed in. Defaults to `'/sign-in'`. */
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

/** Who made the request. It has no `headers`, so a Client Component can take it as a prop. */
export type NextLogin<Data> = Omit<Authenticated<Data>, 'headers'>;

/** An `Auth` for the App Router of Next.js 15 and 16. An unavailable store throws `StoreError`, and is never taken for a sign-out. */
export interface NextAuth<Data> {
  /** The login, or nothing. For components and route handlers. A request from another origin has no login. */
  current(): Promise<NextLogin<Data> | undefined>;
  /** The login, or a redirect to the sign-in page. */
  required(): Promise<NextLogin<Data>>;
  /**
   * `required` for a Server Action. Call it first in each one. It also renews a login that is due.
   * @param options `expectedIdentity` is the user for whom the page was made, as from a hidden field.
   * @throws AuthError `csrf` for a request from another origin, as `login` and `logout` do, and `unexpected_identity`
   * if someone else has signed in since.
   */
  action(options?: { expectedIdentity?: unknown }): Promise<NextLogin<Data>>;
  /** Signs someone in, from a Server Action or a route handler. The rest of the request sees the login. */
  login(identity: string, options?: NextLoginOptions<Data>): Promise<Omit<Login, 'headers'>>;
  /** Signs the sender out, from a Server Action or a route handler. */
  logout(): Promise<void>;
  /** For proxy.ts or middleware.ts: renews a login that is due, on GET. It lets every request through. */
  proxy(request: Request): Promise<Response>;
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
    signInPath = '/sign-in',
    origins: allowed = [],
    onError,
  } = checkOptions(options, 'nextAuth', ['signInPath', 'origins', 'onError']);
  checkHook(options);
  // Next.js stops the build of client code that names this module. Other tools do not have it.
  if ('document' in globalThis) import('server-only').catch(() => {});
  checkText(signInPath, 'signInPath', 1, 2048);
  const origins = readOrigins(allowed);
  let made: Auth<Data> | undefined;

  function auth(): Auth<Data> {
    made ??= typeof given === 'function' ? given() : given;
    checkFunction(made?.authenticate, "The first argument's authenticate, as createAuth gives it,");
    return made;
  }
  if (typeof given !== 'function') auth();

  /** Next.js stops a prerender by throwing from `currentRequest`, which must come before `auth()` and stay uncaught. */
  async function read(request: RequestLike, renews = false): Promise<NextLogin<Data> | undefined> {
    try {
      const { headers, ...login } = await auth().authenticate(request, {
        csrf: 'origin',
        origins,
        ...(!renews && { renewal: 'skip' }),
      });
      if (renews) await setCookies(headers);
      return login;
    } catch (error) {
      if (error instanceof AuthError || error instanceof StoreError) report(error, onError);
      if (!(error instanceof AuthError)) throw asError(error);
    }
  }

  async function ownRequest(): Promise<RequestLike> {
    const request = await currentRequest(true);
    checkOrigin(request, origins);
    return request;
  }

  // Turbopack needs this name with no extension, which Node's own loader, as under Vitest, could not find at the top.
  const toSignIn = async (): Promise<never> => (await import('next/navigation')).redirect(signInPath);

  // React keeps the result for one render, and not at all outside one.
  const current = cache(async () => read(await currentRequest(false)));

  return {
    ...rejectingExtras<Omit<NextAuth<Data>, 'proxy'>>({
      current: () => current(),
      required: async () => (await current()) ?? toSignIn(),

      async action(given) {
        if (kindOf(given) === 'FormData')
          throw new TypeError(
            "action takes { expectedIdentity: form.get('expectedIdentity') }, and not the form",
          );
        const rules = checkOptions(given ?? {}, 'action', ['expectedIdentity']);
        const login = (await read(await ownRequest(), true)) ?? (await toSignIn());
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
      const response = NextResponse.next();
      // The response to a POST may clear the cookie, and must not also renew it.
      if (request.method !== 'GET') return response;
      try {
        for (const [name, value] of (await auth().authenticate(request)).headers)
          response.headers.append(name, value);
      } catch (error) {
        // A page that needs the login meets the same error, and the others still work.
        if (error instanceof StoreError) report(error, onError);
        else if (!(error instanceof AuthError)) throw asError(error);
      }
      return response;
    },
  };
}
