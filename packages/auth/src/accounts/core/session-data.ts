import type { Credential } from '../../login/backend.ts';

/** What the store keeps with a session. */
export interface SessionData {
  /** A digest of the security stamp and the email address. */
  mark: string;
  /** When the user proved who they are, in Unix milliseconds. A session from `auth.login` has no proof. */
  provedAt?: number;
  remember?: boolean;
  userAgent?: string;
  /** How the user signed in. A session from `auth.login` or from version 1.0 has none. */
  method?: string;
  /** Whether the user showed a code or a passkey. */
  twoFactor?: boolean;
  /** Who impersonates the user. This session counts only while that one does. */
  actor?: { id: string; sessionId: string };
}

/** What a new session is made from, beside its user and the client's preferences. */
export type SessionDetails = Omit<SessionData, 'mark' | 'remember'> & {
  /** Ends it sooner than `maxAge` would. */
  latestEnd?: number;
};

/** How the client wants its session. */
export interface SessionPreferences {
  /** False asks for a bearer token. */
  cookies?: boolean;
  /** False asks for a session that ends with the browser. */
  remember?: boolean;
}

/** A session's token and record. Its user's row has not been checked. */
export type StoredSession = Credential<SessionData>;
