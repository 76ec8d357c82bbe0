import type { Context, MiddlewareHandler } from 'hono';
import type { Auth, Authenticated, Login, LoginOptions } from '../login/types.ts';
import {
  type AdapterOptions,
  Admitted,
  copyHeaders,
  formFields,
  originGuard,
  type RequiredOptions,
  responseTo,
} from './shared.ts';

/** An `Auth` for Hono. A form may hold `csrfToken` and `expectedIdentity`. */
export interface HonoAuth<Data> {
  /** Lets signed-in requests by and sets `c.var.auth`. It answers 401, 403 or 503 to the others. */
  required(options?: RequiredOptions): MiddlewareHandler<{ Variables: { auth: Authenticated<Data> } }>;
  /** The typed login of a request that `required` let by. */
  current(c: Context): Authenticated<Data>;
  /** Answers 403 to an unsafe request from another origin. Put it before the sign-in form's route. */
  sameOrigin(allowed?: string | readonly string[]): MiddlewareHandler;
  /** Signs someone in, and appends the cookies to what `c.json`, `c.redirect` and their like return. */
  login(c: Context, identity: string, options?: LoginOptions<Data>): Promise<Login>;
  /** Signs the request's sender out, and appends the cookies that clear the login. */
  logout(c: Context): Promise<void>;
}

const append = (c: Context, headers: Headers): void =>
  copyHeaders(headers, (name, value, isAdded) => c.header(name, value, { append: isAdded }));

/** Hono keeps the parsed body for the handler. One that does not parse has no fields. */
async function fieldsOf(c: Context): Promise<ReturnType<typeof formFields>> {
  // Only a request with cookies needs them, so a stranger's upload is never read.
  return formFields(c.req.header('cookie') && (await c.req.parseBody().catch(() => undefined)));
}

const cookieName = (cookie: string): string => cookie.split('=', 1)[0];

/**
 * The adapter for Hono.
 * @example
 * const guard = honoAuth(auth);
 * app.get('/me', guard.required(), (c) => c.json(c.var.auth.identity));
 */
export function honoAuth<Data>(auth: Auth<Data>, adapterOptions: AdapterOptions = {}): HonoAuth<Data> {
  const admitted = new Admitted<Data>();
  return {
    required: (options) => async (c, next) => {
      let login: Authenticated<Data>;
      try {
        login = await auth.authenticate(c.req.raw, { ...(await fieldsOf(c)), ...options });
      } catch (error) {
        return responseTo(error, adapterOptions);
      }
      admitted.set(c, login);
      c.set('auth', login);
      await next();
      // Added afterwards, the renewal also reaches a bare Response. It must not undo the handler's login or logout.
      const alreadySet = c.res.headers.getSetCookie().map(cookieName);
      if (!login.headers.getSetCookie().some((cookie) => alreadySet.includes(cookieName(cookie))))
        append(c, login.headers);
    },
    current: (c) => admitted.get(c),
    sameOrigin(allowed) {
      const check = originGuard(allowed);
      return async (c, next) => {
        try {
          check(c.req.raw);
        } catch (error) {
          return responseTo(error, adapterOptions);
        }
        await next();
      };
    },
    async login(c, identity, options) {
      const login = await auth.login(identity, options);
      append(c, login.headers);
      return login;
    },
    async logout(c) {
      append(c, (await auth.logout(c.req.raw, await fieldsOf(c))).headers);
    },
  };
}
