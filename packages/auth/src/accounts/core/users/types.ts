export type Awaitable<Value> = Value | PromiseLike<Value>;

/** The columns that we need of your users table. It may have more. */
export interface User {
  id: string;
  email: string;
  /** Of the password, if there is one. */
  hash: string | null;
  /** Text of ours, of up to 60,000 ASCII characters. An imported row has null. */
  credentials: string | null;
  /** Starts at a random number below 10,000, and rises by one with each of our writes. */
  version: number;
}

/** A row without what only the handler should see. */
export type UserData<Row extends User = User> = Omit<Row, 'hash' | 'credentials' | 'version'>;

/** What led to a sign-up. */
export interface SignUpSource {
  /** For a user who was invited: the `data` that you gave `accounts.invite`. */
  invitation?: unknown;
}

/** Your users table. Never read it from a cache or a replica. `usersContract` in `@ids/auth/testing` checks it. */
export interface Users<Row extends User = User> {
  /** The row, or nothing, also for an id of the wrong shape. */
  byId(id: string): Awaitable<Row | null | undefined>;
  /** The row, or nothing. The address comes in lower case. */
  byEmail(email: string): Awaitable<Row | null | undefined>;
  /**
   * Inserts the user, and gives the row, which may have another id. It gives nothing if the email is taken, or a
   * message to reject the profile.
   * @param profile Untrusted. Take from it only the fields that you expect.
   * @param source Only a sign-up by invitation has it, so write `{ invitation } = {}`.
   */
  create(
    user: User,
    profile: Record<string, unknown>,
    source?: SignUpSource,
  ): Awaitable<Row | string | null | undefined>;
  /**
   * Writes the four other fields `WHERE id = user.id AND version = user.version - 1`, and says whether a row
   * changed. It also gives false if the email is taken.
   */
  update(user: User): Awaitable<boolean>;
  /**
   * With this, users can delete their accounts. Delete only a row that has `version`, and give false or 0 if there was
   * none, so that a thief's slow request cannot land after a reset.
   */
  delete?(id: string, version: number): unknown;
}
