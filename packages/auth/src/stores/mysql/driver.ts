import { decodeUtf8 } from '@ids/encoding';
import { wrongKind } from '@ids/internal';
import type { Row } from '../sql.ts';

/** A pool or a connection of `mysql2`, with promises or with callbacks, that commits each statement. */
export interface MysqlPool {
  query(...args: never): unknown;
  execute(...args: never): unknown;
  escapeId(value: never): string;
}

export interface Outcome {
  rows: Row[];
  affectedRows: number;
  insertId: number;
}

interface PromisePool {
  execute(options: object, values: unknown[]): Promise<[unknown]>;
  query(options: object): Promise<[(Uint8Array | null)[][] | Omit<Outcome, 'rows'>]>;
}

/** These override what the app has set for its own queries. */
const AS_BYTES = {
  rowsAsArray: true,
  nestTables: false,
  namedPlaceholders: false,
  typeCast: (field: { buffer(): Uint8Array | null }) => field.buffer(),
};

export const [DUPLICATE_KEY, NO_SUCH_TABLE, DEADLOCK] = [1062, 1146, 1213];

export const hasErrno =
  (errno: number) =>
  (error: unknown): boolean =>
    (error as { errno?: number })?.errno === errno;

export function promisesOf(pool: MysqlPool): PromisePool {
  const members = pool as unknown as Record<string, (() => unknown) | undefined> | undefined;
  if (!['query', 'execute', 'escapeId'].every((name) => typeof members?.[name] === 'function'))
    throw wrongKind('pool', 'a pool or a connection of mysql2', pool);
  return (members?.promise?.() ?? pool) as PromisePool;
}

export function driverOf(pool: MysqlPool): (sql: string) => Promise<Outcome> {
  const client = promisesOf(pool);
  return async (sql) => {
    const [result] = await client.query({ sql, ...AS_BYTES });
    if (!Array.isArray(result))
      return { rows: [], affectedRows: result.affectedRows, insertId: Number(result.insertId) };
    return {
      rows: result.map((row) => row.map((bytes) => bytes && decodeUtf8(bytes))),
      affectedRows: 0,
      insertId: 0,
    };
  };
}
