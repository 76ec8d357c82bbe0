import type { Duration } from '@ids/internal';
import type { Store } from '../stores/store.ts';

/** The options of {@link createSessions}. */
export interface SessionOptions {
  store: Store;
  /** Sessions of another purpose are rejected. Defaults to `'session'`. */
  purpose?: string;
  /** A session ends after this long with no use. Defaults to `'30m'`. */
  idleTimeout?: Duration;
  /** A session ends this long after it began, whatever its use. Defaults to `'14d'`. */
  maxAge?: Duration;
  /** Makes each `validate` need the nonce that the one before gave, so that no request can be replayed. */
  nonce?: boolean;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** What the holder of a session must keep. */
export interface IssuedSession {
  token: string;
  /** The nonce for the next `validate`, if the session has one. */
  nonce: number | undefined;
  /** When the session ends unless it is used before. */
  expiresAt: Date;
}

/** A live session. */
export interface Session<Data> {
  /** Names the session in `list` and `destroyById`. It authenticates nothing. */
  id: string;
  identity: string | undefined;
  data: Data;
  /** The nonce for the next `validate`, if the session has one. */
  nonce: number | undefined;
  /** When the session ends unless it is used before. */
  expiresAt: Date;
}

/** One of a user's sessions, with nothing that authenticates. */
export interface ListedSession<Data> {
  id: string;
  data: Data;
  createdAt: Date;
  lastSeenAt: Date;
  expiresAt: Date;
}

/** Server-side sessions. A bad token throws `AuthError`, and an unavailable store `StoreError`. */
export interface Sessions<Data> {
  /** Begins a session. The data is JSON. */
  create(identity?: string, data?: Data): Promise<IssuedSession>;
  /** Reads a session and counts it as used. A nonce may be a number or its decimal text. */
  validate(token: unknown, nonce?: number | string | null): Promise<Session<Data>>;
  /** Stores what `change` returns. It runs again if another update came first, so it must have no other effect. */
  update(token: unknown, change: (data: Data) => Data | Promise<Data>): Promise<Omit<Session<Data>, 'nonce'>>;
  /** Gives the session a new token, and ends the old one at once or after `grace`. It asks for no nonce, so `validate` first. */
  rotate(token: unknown, options?: { grace?: Duration }): Promise<IssuedSession>;
  /** Ends a session, and says whether the token had one. */
  destroy(token: unknown): Promise<boolean>;
  /** The live sessions of an identity, oldest first. */
  list(identity: string): Promise<ListedSession<Data>[]>;
  /** Ends a listed session if it belongs to the identity, and says whether it did. */
  destroyById(identity: string, id: unknown): Promise<boolean>;
  /** Ends every session of the identity. */
  destroyAll(identity: string): Promise<void>;
}
