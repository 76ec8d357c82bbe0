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
  user: { id: string; email: string };
  /** A bearer login has none. */
  csrfToken?: string;
  /** When the user last proved who they are, in ISO 8601. */
  signedInAt: string;
  hasPassword: boolean;
  totp: boolean;
  /** How many are left. */
  recoveryCodes: number;
  passkeys: ListedPasskey[];
  /** The names of those that are linked. */
  providers: string[];
}

/** One of a user's sessions. Times are ISO 8601. */
export interface Device {
  id: string;
  createdAt: string;
  lastSeenAt: string;
  expiresAt: string;
  /** As the device gave it, so it is untrusted text. */
  userAgent?: string;
  current: boolean;
}

/** The answer of a route that starts a session. */
export interface SignedIn {
  status: 'signed_in';
  /** Who is signed in. The client acts only as this user from now on. */
  userId?: string;
  csrfToken?: string;
  /** With `cookies: false`. */
  token?: string;
}

type Done = { status: 'done' };
type MailSent = { status: 'mail_sent' };
type Redirect = { status: 'redirect'; url: string };

/** The routes of `createAccounts`. Any error from the handler throws `ClientError`. */
export interface Client {
  session(): Promise<CurrentSession | { user: null }>;
  sessions(): Promise<{ sessions: Device[] }>;
  signUp(fields: { email: string }): Promise<MailSent>;
  finishSignUp(
    fields: { token: string; password: string; profile?: object } & SignInOptions,
  ): Promise<SignedIn>;
  signIn(
    fields: { email: string; password: string } & SignInOptions,
  ): Promise<SignedIn | { status: 'second_step'; token: string }>;
  /** After a form or a provider, the token is in a cookie, so leave it out. */
  secondStep(fields: { token?: string; code: string } & SignInOptions): Promise<SignedIn>;
  forgot(fields: { email: string }): Promise<MailSent>;
  /** `keep` keeps the user's passkeys and providers. */
  reset(
    fields: { token: string; password: string; code?: string; keep?: boolean } & SignInOptions,
  ): Promise<SignedIn>;
  signOut(): Promise<Done>;
  endSessions(fields: { id: string } | { others: true }): Promise<Done>;
  changePassword(fields: { password: string }): Promise<SignedIn>;
  changeEmail(fields: { email: string }): Promise<MailSent>;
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
    options?: { autofill?: boolean; signal?: AbortSignal } & SignInOptions,
  ): Promise<SignedIn>;
  /** Send the browser to the `url` that this gives. */
  signInWithProvider(name: string, fields?: { returnTo?: string; remember?: boolean }): Promise<Redirect>;
  /** Send the browser to the `url` that this gives. */
  linkProvider(name: string, fields?: { returnTo?: string }): Promise<Redirect>;
  removeProvider(name: string): Promise<SignedIn>;
  deleteAccount(): Promise<Done>;
  /** The browser's `fetch`. To the handler's origin alone, it also sends the login and its CSRF token. */
  fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
}

/** What {@link createClient} gives. */
export interface AccountsClient extends Client {
  /** Ends every session, and any copy of this one, and starts a new one. It needs a recent sign-in. */
  endSessions(fields: { all: true }): Promise<SignedIn>;
  /** `others` also cancels a pending change of email address. */
  endSessions(fields: { id: string } | { others: true }): Promise<Done>;
}
