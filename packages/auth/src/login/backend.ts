/** One credential and what it stands for. Times are Unix milliseconds. */
export interface Credential<Data> {
  token: string;
  identity: string;
  data: Data;
  csrfToken: string;
  sessionId?: string;
  cookies: boolean;
  remember: boolean;
  signedInAt: number;
  issuedAt: number;
  expiresAt: number;
  /** How long a browser should keep its cookie. */
  keepUntil: number;
}

type LoginRequest<Data> = Pick<Credential<Data>, 'identity' | 'data' | 'cookies' | 'remember'> & {
  /** For a session that must end sooner than usual. */
  latestEnd?: number;
};
type Renewal = 'auto' | 'skip' | 'force';

/** A credential that we issued, whether or not it is still good. */
export interface Opened<Data> extends Credential<Data> {
  /** Throws `AuthError` unless it is still good. It changes nothing. */
  check(): Promise<void>;
  /** Counts a request as use. `isRenewed` says that the client must be told. */
  use(renewal: Renewal): Promise<{ credential: Credential<Data>; isRenewed: boolean }>;
  /** Ends the login, where that can be done. */
  end(): Promise<void>;
}

/** Where logins live: in signed tokens, or in sessions. */
export interface Backend<Data> {
  /** @param accept Throws for a credential that cannot be delivered. It runs before anything is stored. */
  create(
    request: LoginRequest<Data>,
    accept: (credential: Credential<Data>) => void,
  ): Promise<Credential<Data>>;
  /** Throws `AuthError` for a credential that we did not issue. */
  open(token: unknown): Promise<Opened<Data>>;
  /** For a token that did not open while being ended. It may be the retry of an end that no replica has confirmed. */
  confirmEnded(token: string): Promise<void>;
  revokeAll(identity: string): Promise<void>;
}
