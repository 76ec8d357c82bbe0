/** The options of {@link createClient}. */
export interface ClientOptions {
  /** Where the handler is mounted. Defaults to `'/auth'`. */
  url?: string;
  /** A bearer token from an earlier sign-in with `cookies: false`. */
  token?: string;
}

/** What every sign-in takes. */
export interface SignInOptions {
  /** False gives a session that ends with the browser. */
  remember?: boolean;
  /** False gives a bearer `token`, which this client then sends. */
  cookies?: boolean;
}

/** What a sign-in takes that can also renew the current user's proof. */
export interface Reauthentication {
  /** Accepts only the user who is signed in, and makes their session recent. */
  reauthenticate?: boolean;
}

/** What a request for a mailed link takes. */
export interface LinkOptions {
  /** A path of your own. It travels in the link, and comes back once that is used. */
  callbackUrl?: string;
}

/** One of a user's passkeys. Times are ISO 8601. */
export interface ListedPasskey {
  id: string;
  name?: string;
  /** Whether it has a copy elsewhere, as one that is synced has. */
  backedUp: boolean;
  createdAt: string;
  lastUsedAt?: string;
}

/** Who is signed in, and how they can sign in. */
export interface CurrentSession {
  /** With the fields from `publicUser`. */
  user: { id: string; email: string };
  /** A bearer login has none. */
  csrfToken?: string;
  /** When the user last proved who they are, in ISO 8601. */
  signedInAt: string;
  /** How the user signed in, such as `'password'` or `'provider:google'`. */
  method?: string;
  /** Whether the user may change their credentials without a new proof. */
  recent?: boolean;
  /** Whether the user showed a code or a passkey in this session. */
  twoFactor?: boolean;
  /** Whether this session can do nothing until the user has set up an authenticator app, or shown a code from it. */
  twoFactorRequired?: boolean;
  emailVerified?: boolean;
  /** False for a session that ends with the browser. */
  remember?: boolean;
  /** The id of whoever impersonates the user. */
  actor?: string;
  hasPassword: boolean;
  totp: boolean;
  /** How many are left. */
  recoveryCodes: number;
  passkeys: ListedPasskey[];
  /** The names of those that are linked. */
  providers: string[];
}

/** What `subscribe` takes. */
export type SessionListener = (session: CurrentSession | null | undefined, error?: Error) => void;

/** One of a user's sessions. Times are ISO 8601. */
export interface Device {
  id: string;
  createdAt: string;
  lastSeenAt: string;
  expiresAt: string;
  /** As the device gave it, so it is untrusted text. */
  userAgent?: string;
  /** How it was made, such as `'password'` or `'impersonation'`. */
  method?: string;
  current: boolean;
}

/** The answer of a route that starts a session. */
export interface SignedIn extends LinkOptions {
  status: 'signed_in';
  /** Who is signed in. The client acts only as this user from now on. */
  userId?: string;
  csrfToken?: string;
  /** With `cookies: false`. */
  token?: string;
}

/** What a mailed link is for. */
export interface InspectedToken {
  status: 'done';
  /** That of its mail. More kinds may come. */
  kind: 'sign_up' | 'reset' | 'confirm_email' | 'magic_link' | 'invitation' | (string & {});
  email: string;
  /** Whether its form needs a code from the user's authenticator app. */
  codeRequired: boolean;
  /** Whether its form needs a new password. */
  passwordRequired: boolean;
  /** False if the link will make a new account. */
  hasAccount: boolean;
}

type Done = { status: 'done' };
type MailSent = { status: 'mail_sent' };
type SecondStep = { status: 'second_step'; token: string } & LinkOptions;
type Redirect = { status: 'redirect'; url: string };

/** The routes of `createAccounts`. Any error from the handler throws `ClientError`. */
export interface Client {
  session(): Promise<CurrentSession | { user: null }>;
  sessions(): Promise<{ sessions: Device[] }>;
  signUp(fields: { email: string } & LinkOptions): Promise<MailSent>;
  finishSignUp(
    fields: { token: string; password: string; profile?: object } & SignInOptions,
  ): Promise<SignedIn>;
  signIn(
    fields: { email: string; password: string } & SignInOptions & Reauthentication,
  ): Promise<SignedIn | SecondStep>;
  /** After a form or a provider, the token is in a cookie, so leave it out. */
  secondStep(fields: { token?: string; code: string } & SignInOptions): Promise<SignedIn>;
  forgot(fields: { email: string } & LinkOptions): Promise<MailSent>;
  /** `keep` keeps the user's passkeys and providers. */
  reset(
    fields: { token: string; password: string; code?: string; keep?: boolean } & SignInOptions,
  ): Promise<SignedIn>;
  signOut(): Promise<Done>;
  endSessions(fields: { id: string } | { others: true }): Promise<Done>;
  changePassword(fields: { password: string }): Promise<SignedIn>;
  changeEmail(fields: { email: string } & LinkOptions): Promise<MailSent>;
  finishEmail(fields: { token: string }): Promise<SignedIn>;
  /** Show `uri` as a QR code, and give `pending` to `finishTotp`. */
  addTotp(): Promise<Done & { uri: string; key: string; pending: string }>;
  finishTotp(fields: { pending: string; code: string }): Promise<SignedIn & { recoveryCodes: string[] }>;
  removeTotp(): Promise<SignedIn>;
  newRecoveryCodes(): Promise<Done & { recoveryCodes: string[] }>;
  /** @throws ClientError `cancelled`, `already_added` or `unsupported`, beside the handler's errors. */
  addPasskey(options?: { name?: string }): Promise<Done>;
  removePasskey(fields: { id: string }): Promise<SignedIn>;
  /**
   * With `autofill`, it waits until the user picks a passkey in a field that has `autocomplete="username webauthn"`.
   * A later call ends the wait.
   * @throws ClientError `cancelled` or `unsupported`, beside the handler's errors.
   */
  signInWithPasskey(
    options?: { autofill?: boolean; signal?: AbortSignal } & SignInOptions & Reauthentication,
  ): Promise<SignedIn>;
  /** Send the browser to the `url` that this gives. */
  signInWithProvider(
    name: string,
    fields?: { returnTo?: string; remember?: boolean } & Reauthentication,
  ): Promise<Redirect>;
  /** Send the browser to the `url` that this gives. */
  linkProvider(name: string, fields?: { returnTo?: string }): Promise<Redirect>;
  removeProvider(name: string): Promise<SignedIn>;
  deleteAccount(): Promise<Done>;
  /** The browser's `fetch`. To the handler's origin alone, it also sends the login and its CSRF token. */
  fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
}

/** What {@link createClient} gives. */
export interface AccountsClient extends Client {
  /** The session as last read: `null` if nobody is signed in, and `undefined` while that is not known. */
  readonly current: CurrentSession | null | undefined;
  /**
   * Reads the session now, after each change in any tab, and when the user returns to this tab. The client then acts as
   * that session's user, so show nothing of another's.
   * @param listener Called after each read. If that failed, it gets the last session and the error.
   * @returns The function that ends the subscription.
   */
  subscribe(listener: SessionListener): () => void;
  /** Checks the current user's password again, and makes their session recent. */
  signIn(fields: { password: string; reauthenticate: true }): Promise<SignedIn | SecondStep>;
  /** Signs in with a password. */
  signIn(
    fields: { email: string; password: string } & SignInOptions & Reauthentication,
  ): Promise<SignedIn | SecondStep>;
  /** `inspectToken` says whether it needs a password. After a form's `profile_required`, the token is in a cookie, so leave it out. */
  finishSignUp(
    fields: { token?: string; password?: string; profile?: object } & SignInOptions,
  ): Promise<SignedIn>;
  /** Mails a link and a code. Keep `requestToken` for the code. With `reauthenticate`, leave `email` out. */
  sendMagicLink(
    fields: ({ email: string } | { reauthenticate: true }) & { remember?: boolean } & LinkOptions &
      Reauthentication,
  ): Promise<MailSent & { requestToken: string }>;
  /** With `profile_required`, give the `token` and a profile to `finishSignUp`. */
  finishMagicLink(
    fields: ({ token: string } | { requestToken?: string; code: string }) & {
      profile?: object;
    } & SignInOptions &
      Reauthentication,
  ): Promise<SignedIn | SecondStep | ({ status: 'profile_required'; token: string } & LinkOptions)>;
  /** Checks the token of a mailed link, and changes nothing. */
  inspectToken(fields: { token: string }): Promise<InspectedToken>;
  /** The signed-in user must have the invited email address. */
  acceptInvitation(fields: { token: string }): Promise<Done & LinkOptions>;
  /** Goes back to the actor's own session. */
  endImpersonation(): Promise<SignedIn>;
  /** Ends every session, and any copy of this one, and starts a new one. It needs a recent sign-in. */
  endSessions(fields: { all: true }): Promise<SignedIn>;
  /** `others` also cancels a pending change of email address. */
  endSessions(fields: { id: string } | { others: true }): Promise<Done>;
}
