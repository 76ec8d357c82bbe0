const PATTERNS = {
  sqlite: /sqlite|libsql|D1|Durable Object/,
  postgres: /postgres|pgbouncer|pglite|neon|Bun\.sql/,
  mysql: /mysql/,
};

/** The SQL that a client of this name speaks, if any. */
export const dialectOf = (name) => Object.keys(PATTERNS).find((dialect) => PATTERNS[dialect].test(name));
