// What the SQLite drivers share.

export type Value = string | number | null;

export interface Driver {
  /** Runs one statement, whose parameters are each a `?`. */
  run(sql: string, values: Value[]): Promise<object[]>;
  /** Whether a call can wait on a network. */
  isRemote: boolean;
}

// With no timeout, a write by another process would fail ours at once.
export const READ_BUSY_TIMEOUT = 'PRAGMA busy_timeout';
export const SET_BUSY_TIMEOUT = 'PRAGMA busy_timeout = 5000';
export const isZero = ([row]: object[]): boolean => !Number(Object.values(row)[0]);
