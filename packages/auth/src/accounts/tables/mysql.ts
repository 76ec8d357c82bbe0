import { retrying, warnOnce } from '@ids/internal';
import { pooledWord } from '@ids/random/pool';
import { DEADLOCK, DUPLICATE_KEY, hasErrno, type MysqlPool, promisesOf } from '../../stores/mysql/driver.ts';
import type { User } from '../core/users/types.ts';
import { type Fields, type ReadyUsers, readTableOptions, type UsersTableOptions } from './options.ts';
import { type Shape, sqlUsers, textOf } from './sql.ts';

const RETRY_MS = 5000;

/** These override what the app has set for its own queries. Its `typeCast` may misread the rows of a prepared statement. */
const AS_OBJECTS = {
  rowsAsArray: false,
  nestTables: false,
  namedPlaceholders: false,
  typeCast: (_field: unknown, usual: () => unknown) => usual(),
};

/** The errors of MariaDB and MySQL for a value that the column's character set cannot hold, and so no row has. */
const UNFIT_TEXT = [1267, 3988];

const OF_TABLE = 'WHERE table_schema = DATABASE() AND table_name = ?';
const COLUMNS = `SELECT column_name, data_type, collation_name FROM information_schema.columns ${OF_TABLE}`;
const UNIQUE_INDEXES = `
  SELECT MAX(column_name) FROM information_schema.statistics ${OF_TABLE} AND non_unique = 0 GROUP BY index_name HAVING COUNT(*) = 1`;

/** Under the default collation, `ánn@example.com` and `ann@example.com` are one. */
const EXACT = 'CHARACTER SET utf8mb4 COLLATE utf8mb4_bin';
const EMAIL = `VARCHAR(254) ${EXACT} NOT NULL`;

const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/**
 * A users table in MySQL 8 or MariaDB. It makes the table on first use, unless it is there.
 * @example createAccounts({ origin, secret, store: mysqlStore(pool), users: mysqlUsers(pool), sendMail })
 */
export function mysqlUsers<Row extends User = User>(
  pool: MysqlPool,
  options: UsersTableOptions = {},
): ReadyUsers<Row> {
  const settings = readTableOptions(options, 'mysqlUsers');
  const client = promisesOf(pool);
  const run = async (sql: string, values: unknown[]) =>
    (
      await retrying(
        () => client.execute({ sql, ...AS_OBJECTS }, values),
        hasErrno(DEADLOCK),
        RETRY_MS,
        pooledWord,
      )
    )[0];
  const read = async (sql: string, values: unknown[]) => (await run(sql, values)) as Fields[];
  const ask = async (sql: string) =>
    (await read(sql, [settings.table])).map((row) => Object.values(row).map(textOf) as string[]);

  async function describe(): Promise<Shape> {
    const [columns, indexes] = [await ask(COLUMNS), await ask(UNIQUE_INDEXES)];
    const { email } = settings.columns;
    if (columns.some(([name, , collation]) => name === email && /(?<!_as)_ci$/.test(collation)))
      warnOnce(
        `The users table ignores accents in email addresses, so ánn@example.com would block ann@example.com. Put them in lower case, and run: ALTER TABLE ${quote(settings.table)} MODIFY ${quote(email)} ${EMAIL};`,
      );
    return {
      types: new Map(columns.map(([name, type]) => [name, type.toLowerCase()])),
      uniqueEmail: indexes.some(([name]) => name === email) ? 'plain' : undefined,
    };
  }

  return sqlUsers(
    {
      quote,
      parameter: () => '?',
      asText: (expression) => `CAST(${expression} AS CHAR)`,
      definitions: {
        id: `VARCHAR(64) ${EXACT} NOT NULL PRIMARY KEY`,
        generatedId: 'BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY',
        email: EMAIL,
        hash: 'TEXT',
        credentials: 'TEXT',
        version: 'INT NOT NULL DEFAULT 0',
      },
      read: (sql, values) =>
        read(sql, values).catch((error) => (UNFIT_TEXT.includes(error?.errno) ? [] : Promise.reject(error))),
      write: (sql, values) =>
        run(sql, values).then(
          (result) => (result as { affectedRows: number }).affectedRows > 0,
          (error) => (hasErrno(DUPLICATE_KEY)(error) ? false : Promise.reject(error)),
        ),
      createTable: (statement) => run(statement, []),
      describe,
    },
    settings,
  );
}
