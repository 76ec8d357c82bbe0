import { brand, isRecord } from '@ids/internal';

/** Data that is not BSON or Extended JSON, or a value that they cannot hold. */
export class BSONError extends Error {
  static {
    brand(BSONError, 'BSONError');
    BSONError.prototype.name = 'BSONError';
  }

  /** Where reading failed: a byte of BSON, or a character of JSON. */
  readonly offset: number | undefined;
  /** Where writing failed, such as `users.0.name`. */
  readonly path: string | undefined;
  /** The message without its place. */
  readonly reason: string;

  constructor(
    reason: string,
    { offset, path, ...options }: { offset?: number; path?: string; cause?: unknown } = {},
  ) {
    super(reason + (offset !== undefined ? ` at offset ${offset}` : path ? ` at ${path}` : ''), options);
    this.offset = offset;
    this.path = path;
    this.reason = reason;
  }

  /** Whether the value is a `BSONError`, from any copy of this package, or of the `bson` package that a driver uses. */
  static isBSONError(value: unknown): value is BSONError {
    return value instanceof BSONError || (isRecord(value) && value.bsonError === true && 'stack' in value);
  }
}
