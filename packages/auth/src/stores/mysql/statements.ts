// Text is kept as bytes, since MySQL would otherwise compare it without regard to case or trailing spaces. It is sent
// as hex, which no escaping mode or character set can misread, and which needs no prepared statement.
import { encodeUtf8, hex } from '@ids/encoding';
import { checkInteger } from '@ids/internal';
import { newCount, SCHEMA_VERSION, SWEEP_BATCH, toScript } from '../sql.ts';
import { type Attempts, MARGIN } from '../store.ts';

// Each is safe to run twice, so processes may race through them. The last one shows that all have run.
export const TABLES = [
  `CREATE TABLE IF NOT EXISTS ids_auth_entries (
    \`key\` VARBINARY(512) NOT NULL PRIMARY KEY, value LONGBLOB NOT NULL, expires_at BIGINT NOT NULL, group_name VARBINARY(512),
    INDEX ids_auth_entries_expiry (expires_at), INDEX ids_auth_entries_group (group_name)
  ) ENGINE = InnoDB`,
  'CREATE TABLE IF NOT EXISTS ids_auth_schema (id INT NOT NULL PRIMARY KEY, version INT NOT NULL) ENGINE = InnoDB',
  `INSERT IGNORE INTO ids_auth_schema VALUES (1, ${SCHEMA_VERSION})`,
];

/** The statements that make the store's tables, one a line, for a migration tool. */
export const schemaSql: string = /* @__PURE__ */ toScript(TABLES);

const text = (value: string): string => `x'${hex.encode(encodeUtf8(value))}'`;
const whole = (value: number): number => checkInteger(value, 'A time or a count', 0, Number.MAX_SAFE_INTEGER);

/** Unix milliseconds, whatever the session's time zone. */
const NOW = "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)";
const live = (key: string): string => `\`key\` = ${text(key)} AND expires_at > ${NOW}`;
const nameOf = (group: string | undefined): string => (group === undefined ? 'NULL' : text(group));

export const get = (key: string): string => `SELECT value FROM ids_auth_entries WHERE ${live(key)}`;
export const list = (group: string): string =>
  `SELECT \`key\`, value FROM ids_auth_entries WHERE group_name = ${text(group)} AND expires_at > ${NOW}`;
export const remove = (key: string): string => `DELETE FROM ids_auth_entries WHERE ${live(key)}`;
export const removeKeys = (keys: string[]): string =>
  `DELETE FROM ids_auth_entries WHERE \`key\` IN (${keys.map(text).join()})`;
export const insert = (key: string, value: string, ttl: number, group?: string): string =>
  `INSERT INTO ids_auth_entries VALUES (${text(key)}, ${text(value)}, ${NOW} + ${whole(ttl)}, ${nameOf(group)})`;
export const removeExpired = (key: string): string =>
  `DELETE FROM ids_auth_entries WHERE \`key\` = ${text(key)} AND expires_at <= ${NOW}`;
export const SWEEP = `DELETE FROM ids_auth_entries WHERE expires_at <= ${NOW} ORDER BY expires_at LIMIT ${SWEEP_BATCH}`;

/** The expiry always moves, since a connection may report the rows that changed and not those that matched. */
export function replace(key: string, expected: string, value: string, ttl: number): string {
  const expiry = `${NOW} + ${whole(ttl)}`;
  return `
    UPDATE ids_auth_entries SET value = ${text(value)}, expires_at = ${expiry} + (expires_at = ${expiry})
    WHERE ${live(key)} AND value = ${text(expected)}`;
}

const numberAfter = (name: string, end: string): string =>
  `CAST(SUBSTRING_INDEX(SUBSTRING_INDEX(value, '"${name}":', -1), '${end}', 1) AS SIGNED)`;

/**
 * With no RETURNING, the count that was found comes back as the insert id: one more than it, or 0 for a value of
 * another form. The new expiry is the same whether it is reckoned from the old value or from the new one.
 */
export function count(key: string, attempts: Attempts): string {
  const [amount, limit, now, endsAt] = [attempts.amount, attempts.limit, attempts.now, attempts.endsAt].map(
    whole,
  );
  const [found, openUntil] = [numberAfter('count', ','), numberAfter('endsAt', '}')];
  const fresh = text(`${newCount(attempts)}}`);
  const expiry = (end: string | number): string => `${NOW} + ${end} - ${now} + ${MARGIN}`;
  const isCount = `value LIKE '{"v":1,"count":%'`;
  return `
    INSERT INTO ids_auth_entries VALUES (${text(key)}, ${fresh}, LAST_INSERT_ID(1) - 1 + ${expiry(endsAt)}, NULL)
    ON DUPLICATE KEY UPDATE
      value = CASE
        WHEN NOT ${isCount} THEN IF(LAST_INSERT_ID(0), NULL, value)
        WHEN ${openUntil} > ${now} THEN CONCAT(
          '{"v":1,"count":', GREATEST(LAST_INSERT_ID(${found} + 1) - 1, LEAST(${found} + ${amount}, ${limit})),
          ',"endsAt":', ${openUntil}, '}'
        )
        ELSE ${fresh}
      END,
      expires_at = IF(${isCount}, ${expiry(`IF(${openUntil} > ${now}, ${openUntil}, ${endsAt})`)}, expires_at)`;
}
