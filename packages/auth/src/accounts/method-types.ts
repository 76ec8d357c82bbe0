// What the methods of the accounts handler take and give.
import type { Duration } from '@ids/internal';
import type { ListedPasskey } from '../client/types.ts';
import type { RequestLike } from '../http/request.ts';
import type { SignInMethod } from '../login/types.ts';

/** The options of `accounts.signIn`. */
export interface CustomSignInOptions {
  /** Your name for the proof, such as `'saml'`. The session's method is then `'custom:saml'`. */
  method: string;
  /** The request that signs in. A session that it carries is replaced. On Express or Fastify, use `toRequest`. */
  request: RequestLike;
  /** The client's IP address, for events, or `false`. */
  address: string | false | null | undefined;
  /** False gives a session that ends with the browser. */
  remember?: boolean;
  /** False gives a bearer token. */
  cookies?: boolean;
  /** A path of your own, where `url` leads in the end. It may come straight from the request: anything but a path leads home. */
  returnTo?: unknown;
  /** Accepts only the user of the request's session, and makes that session recent. */
  reauthenticate?: boolean;
  /** Whether your proof shows that the user has their email address. An imported user who is not verified needs it, and `true` then removes their other credentials. */
  emailVerified?: boolean;
}

/** What a client needs to hold a new session. */
export interface SessionCredentials {
  /** Append these to the response. */
  headers: Headers;
  /** For a session without cookies. */
  token?: string;
  /** For a session with cookies. */
  csrfToken?: string;
}

/** What `accounts.signIn` gives. With `second_step` nobody is signed in yet, and `token` is for that route. */
export interface SignInResult extends SessionCredentials {
  status: 'signed_in' | 'second_step' | (string & {});
  /** Where to send a browser next. */
  url: string;
}

/** The options of `accounts.invite`. */
export interface InviteOptions {
  /** JSON for `onInvitation` and `users.create`, such as a team and a role. The user never sees it. */
  data?: unknown;
  /** A path of your own, where the user goes once they have accepted. */
  callbackUrl?: string;
  /** Defaults to `'7d'`. The longest is `'365d'`. */
  ttl?: Duration;
  /** A language tag, which `sendMail` gets as `locale`. */
  locale?: string;
}

/** One of a user's sessions. */
export interface UserSession {
  id: string;
  createdAt: Date;
  lastSeenAt: Date;
  expiresAt: Date;
  /** As the device gave it, so it is untrusted text. */
  userAgent?: string;
  method?: SignInMethod;
}

/** What `accounts.getUser` gives. It holds no secret. */
export interface UserDetails {
  /** With the fields from `publicUser`. */
  user: { id: string; email: string; [field: string]: unknown };
  emailVerified: boolean;
  disabled: boolean;
  hasPassword: boolean;
  totp: boolean;
  /** How many are left. */
  recoveryCodes: number;
  passkeys: ListedPasskey[];
  /** The names of those that are linked. */
  providers: string[];
  sessions: UserSession[];
}
