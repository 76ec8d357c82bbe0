import { hasBrand } from '@ids/internal';
import { respond } from './respond.ts';

/** An older copy of this package in the same app has no base class, so each class is known by its own brand. */
const BRANDS = ['AuthError', 'AccessError', 'StoreError', 'OAuthError', 'AccountsError'];

/** An error of this package that has an HTTP response. Its message and code are safe to show. */
export abstract class BaseError<Code extends string = string, Status extends number = number> extends Error {
  /** The kind of error. */
  readonly code: Code;
  /** The HTTP status of its response. */
  readonly status: Status;

  constructor(code: Code, status: Status, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    this.status = status;
  }

  /** The response to send: the status, and `{ "error": code }`. */
  getResponse(): Response {
    return respond(this.status, this.code);
  }
}

/** The one way to recognise an error of ours, from any copy of this package. */
export const isOurError = (error: unknown): error is BaseError =>
  BRANDS.some((name) => hasBrand(error, name));

/** The request was at fault. With any other error of ours, a database or a provider is unavailable. */
export const isRejection = (error: unknown): error is BaseError => isOurError(error) && error.status < 500;
