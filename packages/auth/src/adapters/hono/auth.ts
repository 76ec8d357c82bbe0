import type { Context, MiddlewareHandler } from 'hono';
import { AuthError } from '../../errors/auth-error.ts';
import { isRejection } from '../../errors/base-error.ts';
import type { Auth, Authenticated, Login, LoginOptions, LogoutOptions } from '../../login/types.ts';
import {
  type AdapterOptions,
  checkAdapter,
  checkRequiredOptions,
  type FormFields,
  onlyCookies,
  originGuard,
  RequestLogins,
  type RequiredOptions,
  replacing,
  responseTo,
} from '../shared/guard.ts';
import { readFields, withFields } from './form.ts';
import { send } from './response.ts';

/** An `Auth` for Hono. A form or a JSON body may hold `csrfToken` and `expectedIdentity`. */
export interface HonoAuth<Data> {
  /** Lets signed-in requests through and sets `c.var.auth`. It answers 401, 403 or 503 to the others. */
  required(options?: RequiredOptions): MiddlewareHandler<{ Variables: { auth: Authenticated<Data> } }>;
  /** The typed login of a request that `required` let through. */
  current(c: Context): Authenticated<Data>;
  /** Answers 403 to an unsafe request from another origin. Put it before the sign-in form's route. */
  sameOrigin(allowed?: string | readonly string[]): MiddlewareHandler;
  /** Signs someone in, and appends the cookies. */
  login(c: Context, identity: string, options?: LoginOptions<Data>): Promise<Login>;
  /** Signs the request's sender out, and appends the cookies that clear the login. */
  logout(c: Context, options: LogoutOptions | undefined): Promise<void>;
  /** The same, in a form that can be passed as a callback. */
  logout(c: Context): Promise<void>;
}

/**
 * The adapter for Hono.
 * @example
 * const guard = honoAuth(auth);
 * app.get('/me', guard.required(), (c) => c.json(c.var.auth.identity));
 */
export function honoAuth<Data>(auth: Auth<Data>, adapterOptions: AdapterOptions = {}): HonoAuth<Data> {
  checkAdapter(auth, adapterOptions, 'honoAuth');
  const logins = new RequestLogins<Authenticated<Data>>();

  async function authenticate(
    c: Context,
    options: RequiredOptions | undefined,
  ): Promise<Authenticated<Data>> {
    const [login, checked] = await withFields(c, (fields) =>
      auth.authenticate(c.req.raw, { ...fields, ...options }),
    );
    const { expectedIdentity } = checked ?? (await readFields(c));
    if ((expectedIdentity ?? login.identity) !== login.identity) throw new AuthError('unexpected_identity');
    return login;
  }

  async function hasCookieLogin(c: Context): Promise<boolean> {
    const cookie = c.req.header('cookie');
    return (
      cookie !== undefined &&
      auth.authenticate(onlyCookies(cookie), { renewal: 'skip' }).then(
        () => true,
        // A session that only lacks its second factor can still be ended.
        (error) => (isRejection(error) ? !(error instanceof AuthError) : Promise.reject(error)),
      )
    );
  }

  return {
    required(options) {
      checkRequiredOptions(auth, options);
      return async (c, next) => {
        let login: Authenticated<Data>;
        try {
          login = await authenticate(c, options);
        } catch (error) {
          return responseTo(error, adapterOptions);
        }
        logins.set(c, login, options);
        c.set('auth', login);
        await next();
        send(c, login.headers, true);
      };
    },
    current: (c) => logins.get(c),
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
      const login = await auth.login(identity, replacing(c.req.header('cookie'), options));
      send(c, login.headers);
      return login;
    },
    async logout(c: Context, options?: LogoutOptions) {
      const logout = (fields: FormFields) => auth.logout(c.req.raw, logins.logoutOptions(c, fields, options));
      const [{ headers }, checked] = await withFields(c, logout);
      send(c, headers);
      // A bearer token was ended, and the cookies were left because their CSRF token was missing, which the body may hold.
      if (!checked && !headers.has('set-cookie') && (await hasCookieLogin(c))) {
        const fields = await readFields(c);
        if (fields.csrfToken !== undefined) send(c, (await logout(fields)).headers);
      }
    },
  };
}
