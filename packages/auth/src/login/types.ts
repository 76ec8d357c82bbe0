import type { Duration } from '@ids/internal';
import type { Secret } from '@ids/token';
import type { RequestLike } from '../http/request.ts';
import type { Sessions } from '../sessions/types.ts';
import type { Store } from '../stores/store.ts';
import type { CookieOptions } from './cookies.ts';
import type { HeaderNames } from './headers.ts';

interface CommonOptions {
  /** Logins of another purpose are rejected. Defaults to `'auth'`. */
  purpose?: string;
  cookie?: CookieOptions;
  headers?: Partial<HeaderNames>;
}

interface SignedOptions {
  /** A login ends this long after its last renewal. Defaults to `'14d'`. */
  idleTimeout?: Duration;
  /** A login ends this long after it began, however it is renewed. Defaults to `'90d'`. */
  maxAge?: Duration;
  /** A credential this old is renewed. Defaults to half of `idleTimeout`. */
  renewAfter?: Duration;
  /** How far in the future another server may have issued a credential. Defaults to `'5m'`. */
  clockSkew?: Duration;
  /** Hides the identity and data from the credential's holder. */
  encrypt?: boolean;
  /** Lets `logout` and `revokeAll` end a signed login before it expires. */
  store?: Store;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/**
 * The options of {@link createAuth}. With `sessions`, each login is a server-side session instead of a signed
 * token: lifetimes, clock and store then come from `sessions` alone, and no secret is needed.
 */
export type AuthOptions<Data = unknown> = CommonOptions &
  (
    | (SignedOptions & { secret: Secret; sessions?: undefined })
    | ({ [Name in keyof Omit<SignedOptions, 'now' | 'store'>]?: never } & {
        sessions: Sessions<Data>;
        /** @deprecated Sessions need no secret. */
        secret?: Secret;
        /** @deprecated Give it to `createSessions`. */
        store?: Store;
        /** @deprecated Give it to `createSessions`. */
        now?: () => number;
      })
  );

/** The options of `login`. */
export interface LoginOptions<Data> {
  /** JSON that comes back from `authenticate`. */
  data?: Data;
  /** False gives a bearer token instead of cookies. */
  cookies?: boolean;
  /** False gives cookies that end with the browser. */
  remember?: boolean;
  /**
   * The request that signs in. Once the new login is stored, any that it carries is ended. The adapters pass it
   * when a cookie login follows a cookie login, unless this is false.
   */
  replaces?: RequestLike | false;
}

/** A new login. */
export interface Login {
  /** The bearer token. A login with cookies has none. */
  token?: string;
  /** For script to send as `X-Auth`, or a form as a field. A bearer login has none. */
  csrfToken?: string;
  /** When the login ends unless it is renewed. */
  expiresAt: Date;
  /** Append these to the response. */
  headers: Headers;
}

/** The options of `authenticate`. */
export interface AuthenticateOptions {
  /**
   * How a login with cookies is kept from forged requests. The default, `'unsafe-methods'`, needs its CSRF token
   * on every method but GET, HEAD and OPTIONS. `'origin'` checks on those methods where the request came from instead.
   */
  csrf?: 'unsafe-methods' | 'origin' | 'always' | 'never';
  /** With `csrf: 'origin'`: other origins that may send it, such as `'https://app.example.com'`. */
  origins?: string | readonly string[];
  /** The CSRF token from a form, which cannot send a header. */
  csrfToken?: unknown;
  /** What `X-AuthExpected` says, from a form. */
  expectedIdentity?: unknown;
  /** `'skip'` suits a background poll, which should not keep a login alive. Defaults to `'auto'`. */
  renewal?: 'auto' | 'skip' | 'force';
  /** With `accounts.auth`: rejects with `sign_in_again` unless the user has proved who they are within the last few minutes. */
  recent?: boolean;
  /** With `accounts.auth`: the response to a browser's navigation leads to the page to sign in, reauthenticate or set up 2FA, and back. */
  redirect?: boolean;
}

/** The options of `logout`. */
export interface LogoutOptions extends Pick<AuthenticateOptions, 'csrfToken' | 'origins'> {
  /** Checks where the request came from, in place of the CSRF token. */
  csrf?: 'origin';
}

/** How a session of the accounts handler was made. More may come. */
export type SignInMethod =
  | 'password'
  | 'magic_link'
  | 'passkey'
  | 'reset'
  | 'sign_up'
  | 'impersonation'
  | `provider:${string}`
  | `custom:${string}`
  | (string & {});

/** Who made a request. */
export interface Authenticated<Data> {
  identity: string;
  data: Data;
  /** The login's CSRF token, to put in a page. A bearer login has none. */
  csrfToken?: string;
  /** With `sessions`: the id by which `list` names this one. */
  sessionId?: string;
  /** When the user signed in, which no renewal moves. Ask for the password again when this is too long ago. */
  signedInAt: Date;
  /** When the login began or was last renewed. */
  issuedAt: Date;
  /** When the login ends unless it is renewed. */
  expiresAt: Date;
  /** With `accounts.auth`: how the user signed in. A session from `auth.login`, or from version 1.0, has none. */
  method?: SignInMethod;
  /** With `accounts.auth`: whether the user has proved who they are within the option `recent`. */
  recent?: boolean;
  /** With `accounts.auth`: whether the user showed a code or a passkey in this session. */
  twoFactor?: boolean;
  /** With `accounts.auth`: whether the user has shown that their email address is theirs. */
  emailVerified?: boolean;
  /** With `accounts.auth`: the id of whoever impersonates the user. */
  actor?: string;
  /** Append these to the response. They carry the renewal, when there is one. */
  headers: Headers;
}

/** Logins over HTTP. A bad credential throws `AuthError`, and an unavailable store `StoreError`. */
export interface Auth<Data> {
  /**
   * Signs in someone whose password, or other proof, you have checked.
   * @throws RangeError when the cookie would be over 4,096 bytes.
   */
  login(
    identity: string,
    options: LoginOptions<Data> & { cookies: false },
  ): Promise<Login & { token: string }>;
  /** With cookies, which is the default. */
  login(identity: string, options?: LoginOptions<Data>): Promise<Login>;
  /** Who made the request. */
  authenticate(request: RequestLike, options?: AuthenticateOptions): Promise<Authenticated<Data>>;
  /** Who holds a credential that came by socket, queue or another way. It checks no CSRF token and renews no signed token. */
  authenticateToken(token: unknown): Promise<Authenticated<Data>>;
  /** With `sessions`: authenticates the request, and changes its data as `sessions.update` does. */
  update(
    request: RequestLike,
    change: (data: Data) => Data | Promise<Data>,
    options?: AuthenticateOptions,
  ): Promise<Authenticated<Data>>;
  /** Clears the cookies and, with a store or sessions, ends for good every login that the request proves. Being signed out already is no error. */
  logout(request: RequestLike, options?: LogoutOptions): Promise<{ headers: Headers }>;
  /**
   * Ends every login of the identity so far.
   * @throws TypeError without a store or sessions.
   */
  revokeAll(identity: string): Promise<void>;
}
