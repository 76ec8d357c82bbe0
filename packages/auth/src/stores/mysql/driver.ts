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
  query(options: object): Promise<[(Uint8Array | null)[][] | Omit<Outcome, 'rows'>]>;
}

/** These override what the app has set for its own queries. */
const AS_BYTES = {
  rowsAsArray: true,
  nestTables: false,
  namedPlaceholders: false,
  typeCast: (field: { buffer(): Uint8Array | null }) => field.buffer(),
};

export function driverOf(pool: MysqlPool): (sql: string) => Promise<Outcome> {
  const members = pool as unknown as Record<string, (() => unknown) | undefined> | undefined;
  if (!['query', 'execute', 'escapeId'].every((name) => typeof members?.[name] === 'function'))
    throw wrongKind('pool', 'a pool or a connection of mysql2', pool);
  const client = (members?.promise?.() ?? pool) as PromisePool;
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
