import { type PostgresClient, wrongKind } from '@ids/internal';

/** The `sql` of postgres.js, or `Bun.sql`. */
export interface PostgresSql {
  unsafe(text: string, values?: never): PromiseLike<unknown>;
  begin(...args: never): unknown;
}

/** The `sql` that `neon()` of `@neondatabase/serverless` gives, which speaks HTTP. */
export interface NeonSql {
  query(...args: never): unknown;
  transaction(...args: never): unknown;
  unsafe(text: string): unknown;
}

interface Tagged {
  /** postgres.js alone has this. */
  typed?(value: unknown, oid: number): unknown;
  unsafe(
    text: string,
    values: unknown[],
    options: { prepare: boolean },
  ): PromiseLike<unknown[]> & { values(): PromiseLike<unknown[]> };
}

const [TEXT, FLOAT8] = [25, 701];

/** Without types, postgres.js first asks the server for them. That costs a round trip, and can stall PgBouncer. */
const tagged = (sql: Tagged): PostgresClient => ({
  async query(text, values = []) {
    const typed = values.map(
      (value) => sql.typed?.(value, typeof value === 'number' ? FLOAT8 : TEXT) ?? value,
    );
    // A client's own `prepare: false` still wins.
    return { rows: await sql.unsafe(text, typed, { prepare: values.length > 0 }).values() };
  },
});

/** An app's own table has columns of any type, so the server must say which. Its rows come with their names. */
const taggedWithNames = (sql: Tagged): PostgresClient => ({
  query: async (text, values = []) => ({
    rows: await sql.unsafe(text, values, { prepare: values.length > 0 }),
  }),
});

interface Neon {
  query(text: string, values: unknown[], options: object): Promise<{ rows: unknown[] }>;
}

/** It takes one statement a call. Only our scripts that make tables have no values, and a block makes one statement of them. */
const neon = (sql: Neon): PostgresClient => ({
  query: async (text, values) =>
    sql.query(
      values ? text : `DO $ids$ BEGIN ${text.replace(/^SELECT/, 'PERFORM')} END $ids$`,
      values ?? [],
      { fullResults: true, arrayMode: false },
    ),
});

interface Pglite extends PostgresClient {
  exec(text: string): Promise<{ rows: unknown[] }[]>;
}

/** Its `query` takes a single statement. */
const pglite = (db: Pglite): PostgresClient => ({
  query: async (text, values) => (values ? db.query(text, values) : (await db.exec(text))[0]),
});

/** These identify the clients of MySQL, SQLite, Sequelize and TypeORM, which have a `query` too. */
const OTHERS = ['escapeId', 'loadExtension', 'getQueryInterface', 'createQueryBuilder'];

export function driverOf(
  client: PostgresClient | PostgresSql | NeonSql,
  { isForAppTable = false } = {},
): PostgresClient {
  const members = client as unknown as Record<string, unknown> | undefined;
  const has = (name: string): boolean => typeof members?.[name] === 'function';
  // Bun.sql also speaks MySQL and SQLite.
  const { adapter = 'postgres' } = (has('unsafe') && (members?.options as { adapter?: string })) || {};
  if (has('unsafe') && has('begin') && adapter === 'postgres')
    return (isForAppTable ? taggedWithNames : tagged)(client as unknown as Tagged);
  if (typeof client === 'function' && ['query', 'transaction', 'unsafe'].every(has))
    return neon(client as Neon);
  if (has('query') && has('exec') && has('describeQuery')) return pglite(client as Pglite);
  if (has('query') && !has('unsafe') && !OTHERS.some(has)) return client as PostgresClient;
  throw wrongKind(
    'client',
    'a Pool or Client of pg, the sql of postgres.js or of Neon, a PGlite, or Bun.sql on PostgreSQL',
    client,
  );
}
