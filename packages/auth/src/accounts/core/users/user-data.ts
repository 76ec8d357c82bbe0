// A row as the app may see it: a plain object, without the password hash and `credentials` under any name.
import { isBytes } from '@ids/internal';
import type { Account } from './account.ts';
import type { UserData } from './types.ts';

/** Shorter text is a marker such as `!`, and ordinary values may contain it. */
const SHORTEST_SECRET = 16;

type Fields = Record<string, unknown>;

/** Mongoose and Sequelize keep a row's columns in private fields of their instances. */
function columnsOf(row: object): Fields {
  const { toObject, toJSON } = row as Fields;
  const convert = toObject ?? toJSON;
  return typeof convert === 'function' ? Object(convert.call(row)) : (row as Fields);
}

/** Finds the secrets by their values, since a query or a schema can give a column a second name. */
class SecretFilter {
  constructor(
    private readonly hash: string | null,
    /** Every form of `credentials` holds it, whether text or parsed. */
    private readonly stamp: string | undefined,
  ) {}

  private isSecret(value: unknown): boolean {
    const { hash, stamp } = this;
    if (isBytes(value)) return this.isSecret(new TextDecoder().decode(value));
    if (typeof value !== 'string') return stamp !== undefined && (value as Fields | null)?.stamp === stamp;
    if (stamp && value.includes(stamp)) return true;
    if (!hash) return false;
    if (Math.min(hash.length, value.length) < SHORTEST_SECRET) return value === hash;
    // A query may have padded the hash, or joined it from several columns.
    return value.includes(hash) || hash.includes(value);
  }

  private holdsSecret(value: unknown, seen?: Set<unknown>): boolean {
    if (this.isSecret(value)) return true;
    if (typeof value !== 'object' || value === null || isBytes(value) || seen?.has(value)) return false;
    const visited = (seen ?? new Set()).add(value);
    const parts = value instanceof Map ? [...value.values()] : Object.values(value);
    return parts.some((part) => this.holdsSecret(part, visited));
  }

  /** The fields without secrets. A nested object is copied only if it holds one. */
  filter(fields: Fields, parents: unknown[]): Fields {
    const kept: Fields = {};
    for (const name of Object.keys(fields)) {
      const value = fields[name];
      if (name === '__proto__') continue;
      if (!this.holdsSecret(value)) kept[name] = value;
      else if (!this.isSecret(value) && !parents.includes(value)) {
        const inner = value instanceof Map ? Object.fromEntries(value) : columnsOf(value as object);
        const copy = this.filter(inner, [...parents, value]);
        kept[name] = Array.isArray(value) ? Object.values(copy) : copy;
      }
    }
    return kept;
  }
}

/** @param account As it was read, since a write changes the stamp and leaves `row` as it was. */
export function userDataOf({ id, storedEmail, row, stamp }: Account): UserData {
  const { hash: _hash, credentials: _credentials, version: _version, ...columns } = columnsOf(row);
  return Object.assign(new SecretFilter(row.hash, stamp).filter(columns, [row]), { id, email: storedEmail });
}
