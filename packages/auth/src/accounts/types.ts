import type { Duration } from '@ids/internal';
import type { Secret } from '@ids/token';
import type { ApiKeys, IssueApiKeyOptions, IssuedApiKey } from '../api-keys/types.ts';
import type { Translation } from '../locales/types.ts';
import type { CookieOptions } from '../login/cookies.ts';
import type { Auth, Authenticated, SignInMethod } from '../login/types.ts';
import type { OAuthProof, Provider } from '../oauth/types.ts';
import type { Passkeys } from '../passkeys/types.ts';
import type { PasswordOptions } from '../password/password.ts';
import type { SignInLimits } from '../password/sign-in-limits.ts';
import type { Store } from '../stores/store.ts';
import type { Limit } from '../throttle/limit.ts';
import type { Ui } from '../ui/types.ts';
import type { Awaitable, User, UserData, Users } from './core/users/types.ts';
import type { ImportedCredentials } from './import-types.ts';
import type {
  CustomSignInOptions,
  InviteOptions,
  SessionCredentials,
  SignInResult,
  UserDetails,
} from './method-types.ts';

/** A change to an account. Each is an event, and is told to the owner by mail. */
export type AccountChange =
  | 'password_changed'
  | 'password_reset'
  | 'email_changed'
  | 'totp_added'
  | 'totp_removed'
  | 'recovery_codes_changed'
  | 'recovery_code_used'
  | 'passkey_added'
  | 'passkey_removed'
  | 'provider_linked'
  | 'provider_removed'
  | 'account_deleted';

/** A message to send. */
export interface Mail {
  /** One plain mailbox, in lower case. */
  to: string;
  /** What it is about, so that you can write your own words. More kinds may come. */
  kind:
    | 'sign_up'
    | 'already_signed_up'
    | 'reset'
    | 'confirm_email'
    | 'magic_link'
    | 'invitation'
    | 'email_change_requested'
    | 'api_key_created'
    | 'account_reclaimed'
    | 'email_verified'
    | 'sessions_ended'
    | AccountChange
    | (string & {});
  subject: string;
  text: string;
  /** The same message as HTML. Only an app with `ui` gets it. */
  html?: string;
  /** The link in `text`, for the kinds that ask the reader to follow one. It is a secret. */
  url?: string;
  /** For `magic_link`: the code in `text`. It is a secret. */
  code?: string;
  /** The user whom it concerns. An email address with no account has none. */
  userId?: string;
  /** The reader's language tag: what you gave `invite`, or what `locale` gave, or else the language of `text`. */
  locale?: string;
}

/** Something that happened. It holds no secret. */
export interface AccountEvent {
  /** More types may come. */
  type:
    | 'signed_up'
    | 'signed_in'
    | 'second_step'
    | 'signed_out'
    | 'sessions_ended'
    | 'credentials_imported'
    | 'account_disabled'
    | 'account_enabled'
    | 'account_reclaimed'
    | 'email_verified'
    | 'impersonation_ended'
    | 'invitation_sent'
    | 'invitation_accepted'
    | 'invitation_revoked'
    | 'email_change_requested'
    | 'api_key_created'
    | AccountChange
    | 'refusal'
    | 'outage'
    | 'mail_failed'
    | (string & {});
  userId?: string;
  /** How the user signs in, or how their session was made. */
  method?: SignInMethod;
  /** The id of whoever impersonates the user. */
  actor?: string;
  /** The client's IP address. */
  address?: string;
  error?: Error & { code?: string };
}

/**
 * Your pages. Each is a path, or a URL within `origins`. The other paths are on the origin of `home`. With `ui`, each
 * page but `home` defaults to its ready page.
 */
export interface Pages {
  /** Defaults to `'/'`. */
  home?: string;
  /** Defaults to `'/sign-in'`. */
  signIn?: string;
  /** Defaults to `'/sign-up'`. */
  signUp?: string;
  /** Defaults to `'/finish-sign-up'`. */
  finishSignUp?: string;
  /** Defaults to `'/second-step'`. */
  secondStep?: string;
  /** Defaults to `'/forgot'`. */
  forgot?: string;
  /** Defaults to `'/reset'`. */
  reset?: string;
  /** Defaults to `'/finish-email'`. */
  finishEmail?: string;
  /** Defaults to `'/account'`. */
  account?: string;
  /** Opens a magic link, and asks for its code. Defaults to `'/magic-link'`. */
  magicLink?: string;
  /** Where a user who has an account accepts an invitation. Defaults to `'/invitation'`. */
  invitation?: string;
  /** Asks a signed-in user for a new proof. Defaults to `'/reauthenticate'`. */
  reauthenticate?: string;
  /** Sets up an authenticator app, for a user who must have one. Defaults to `'/two-factor'`. */
  twoFactor?: string;
}

/** How many failed sign-ins, mailed links and changes are allowed. */
export interface AccountsLimits extends SignInLimits {
  /** Links of one kind to one mailbox. Defaults to 5 in `'1h'`, which is also the longest window. */
  mailsToRecipient?: Partial<Limit>;
  /** Unused links that one IP address asks for, and ten times as many for an IPv6 /48. Defaults to 200 in `'1h'`. */
  mailsFromAddress?: Partial<Limit>;
  /** Changes to one account that are told by mail. A password reset is never blocked, and clears the count. Defaults to 30 in `'1h'`. */
  changes?: Partial<Limit>;
  /** Unused magic links to one mailbox. Defaults to 5 in `'15m'`, which is also the longest window. */
  magicLinks?: Partial<Limit>;
}

/** The options of {@link createAccounts}. */
export interface AccountsOptions<Row extends User = User> {
  /** The handler's own, such as `'https://app.example.com'`. Plain http is for `localhost` and loopback addresses alone. */
  origin: string;
  /** Encrypts links and second factors. Lose it, and nobody's authenticator app works. */
  secret: Secret;
  /** Holds sessions and counters. With providers or API keys, it must be durable. */
  store: Store;
  users: Users<Row>;
  /** How long to wait for a method of `users` before answering 503. Defaults to `'5s'`. */
  usersTimeout?: Duration;
  /** It is called after the answer, and its failure is an event. */
  sendMail(mail: Mail): unknown;
  /** Where the handler is mounted. Defaults to `'/auth'`. */
  basePath?: string;
  /** From `createUi`. The handler then serves each page that `pages` does not name, and mail has `html`. */
  ui?: Ui;
  pages?: Pages;
  /** By language tag, such as `{ de, fr }` from `@ids/auth/locales`. Under `en` you can change our own words. */
  translations?: Readonly<Record<string, Translation>>;
  /** The user's language tag, or nothing to use the browser's. It must not be async. */
  locale?(user: UserData<Row>): string | null | undefined;
  /** Front ends on other origins, also such as `'capacitor://localhost'`. They may send requests, and get CORS with credentials. */
  origins?: string | readonly string[];
  /** Your product's name, for mail and authenticator apps. Defaults to the host of `pages.home`. */
  name?: string;
  /** True lets users sign in, and sign up, with a link or a code from one mail. */
  magicLink?: boolean;
  /** False removes every route that takes a password. Defaults to true. */
  passwords?: boolean;
  /** From `createPasskeys`. */
  passkeys?: Passkeys;
  /** From the functions of `@ids/auth/oauth`, such as `google` and `oidc`. */
  providers?: readonly Provider[];
  /** True sends a provider's new user on to `pages.finishSignUp` when they lack a profile or a verified email address. Defaults to whether there is a `ui`. */
  providerSignUpStep?: boolean;
  /** Gets a provider's tokens at each sign-in and link. It runs before the second factor, so it must grant nothing. */
  onProvider?(signIn: { user: UserData<Row>; proof: OAuthProof }): unknown;
  /** From `createApiKeys`, with user ids as owners. A reset or a deletion ends a user's keys. */
  apiKeys?: ApiKeys<unknown>;
  /** Only `true` lets the email address sign up. */
  allowSignUp?(email: string): Awaitable<boolean>;
  /** Only `true` lets the user in. It is asked after each proof, and again, without `proof`, at the second factor. It ends no session. */
  allowSignIn?(attempt: {
    user: UserData<Row>;
    method: SignInMethod;
    proof?: OAuthProof;
  }): Awaitable<boolean>;
  /** Only `true` lets the user change to this email address. */
  allowEmailChange?(user: UserData<Row>, email: string): Awaitable<boolean>;
  /** Whether the user must use two-factor authentication. It is asked on each request, and must not be async. */
  requireTwoFactor?(user: UserData<Row>): boolean;
  /** A user accepts an invitation. It runs before the invitation is used up, so it may run twice. */
  onInvitation?(accepted: { user: UserData<Row>; data: unknown }): unknown;
  /** More fields for `user` in `GET session`. They cannot replace `id` or `email`. */
  publicUser?(user: UserData<Row>): Awaitable<object>;
  /** In characters, and at least 8. Defaults to 15. */
  minPasswordLength?: number;
  /** Return an error message to reject a new password, or nothing to allow it. */
  passwordRule?(password: string, email: string): Awaitable<string | null | undefined>;
  limits?: AccountsLimits;
  /** For how long after a sign-in the user may change their credentials. Defaults to `'10m'`. */
  recent?: Duration;
  /** A session ends after this long with no use. Defaults to `'14d'`. */
  idleTimeout?: Duration;
  /** A session ends this long after it began. Defaults to `'90d'`. */
  maxAge?: Duration;
  cookie?: CookieOptions;
  /** What you would give `hashPassword`. */
  hashing?: PasswordOptions;
  /** Called for each sign-in, change and error. Without it, server errors are logged, at most once a minute. */
  onEvent?(event: AccountEvent): unknown;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** What the handler needs from its host. */
export interface HandleOptions {
  /** The client's IP address. `false` turns off the limits by IP address. A missing value is an error. */
  address: string | false | null | undefined;
  /** Keeps a serverless host alive until mail has gone. Give `false` on a server that stays up. */
  waitUntil: ((work: Promise<void>) => unknown) | false;
}

/** A whole sign-in. */
export interface Accounts<Row extends User = User> {
  /** Where the handler is mounted. */
  readonly basePath: string;
  /** Answers a request under `basePath`. Errors become responses too. */
  handle(request: Request, options: HandleOptions): Promise<Response>;
  /** For `nodeAuth`, `fastifyAuth`, `honoAuth` and `nextAuth`. A login's `data` is its user's row as it is now. */
  readonly auth: Auth<UserData<Row>>;
  /** Ends all of the user's sessions and links. */
  signOutEverywhere(id: string): Promise<void>;
  /** For an administrator: turns off the authenticator app, ends sessions and links, and tells the user. */
  removeSecondFactor(id: string): Promise<void>;
  /**
   * Adds what a user had in another system. It sends no mail, and is safe to run twice.
   * @throws RangeError rather than bring back what a reset or `reclaim` has removed.
   */
  importCredentials(id: string, credentials: ImportedCredentials): Promise<void>;
  /**
   * An API key for the user of a login from `auth`. Unlike one from `apiKeys.issue`, it cannot slip past a reset, and the user is told by mail.
   * @throws AuthError `revoked` if the login has ended meanwhile, and AccessError `throttled` past `limits.changes`.
   */
  issueApiKey(
    login: Pick<Authenticated<unknown>, 'identity' | 'sessionId'>,
    options?: IssueApiKeyOptions<unknown>,
  ): Promise<IssuedApiKey>;
}

/**
 * What {@link createAccounts} gives. A method throws RangeError for an id that no user has. `errorResponse` answers
 * the errors that have a `code`.
 */
export interface AccountsHandler<Row extends User = User> extends Accounts<Row> {
  /**
   * Signs in a user whose first factor you have checked yourself, as by SAML or LDAP. A user with an authenticator app is still asked for a code.
   * @throws An error with the code `account_disabled` or `not_allowed`.
   */
  signIn(id: string, options: CustomSignInOptions): Promise<SignInResult>;
  /**
   * Mails an invitation, which only that email address can accept, and only once.
   * @throws An error with the code `bad_email`, or `throttled` past `limits.mailsToRecipient`.
   */
  invite(email: string, options?: InviteOptions): Promise<{ id: string }>;
  /** Ends an invitation. One that has ended already is no error. */
  revokeInvitation(id: string): Promise<void>;
  /** How the user can sign in, and their sessions. */
  getUser(id: string): Promise<UserDetails>;
  /** Stops the user from signing in, and ends their sessions, links and API keys for good. */
  disable(id: string): Promise<void>;
  /** Lets a disabled user sign in again. */
  enable(id: string): Promise<void>;
  /**
   * Gives a stolen account back: sets the email address, clears every credential, ends all access, and mails a way in.
   * @throws An error with the code `bad_email` or `email_taken`.
   */
  reclaim(id: string, options: { email: string }): Promise<void>;
  /**
   * Gives the holder of `login` a session as another user, for at most an hour. You decide who may do this.
   * @throws An error with the code `sign_in_again` unless `login` is recent, `not_allowed` if it is itself impersonated, or `account_disabled`.
   */
  impersonate(
    login: Pick<Authenticated<unknown>, 'identity' | 'sessionId'>,
    id: string,
  ): Promise<SessionCredentials>;
  /**
   * Encrypts the user's authenticator app under the current key of `secret`, and rebuilds the store's index of their
   * OAuth providers and imported passkeys. Call it for every user after you change the secret or the store. It is safe to run twice.
   * @throws TypeError if no key can decrypt the factor, and an error with the code `already_linked` if another user has one of the providers' accounts.
   */
  repair(id: string): Promise<void>;
  /** Resolves once the requests, mail and events in flight are done. At shutdown, call it before you close your database. */
  drain(): Promise<void>;
}
