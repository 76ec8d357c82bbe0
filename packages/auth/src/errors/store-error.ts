import { brand } from '@ids/internal';
import { respond } from './respond.ts';

/** The store failed, so nobody was let in and nobody was refused. `cause` has the driver's error. */
export class StoreError extends Error {
  static {
    brand(StoreError, 'StoreError');
    StoreError.prototype.name = 'StoreError';
  }

  /** Always `'store_unavailable'`. */
  readonly code = 'store_unavailable';
  /** Always 503. */
  readonly status = 503;

  constructor(message = 'The store is unavailable', options?: { cause?: unknown }) {
    super(message, options);
  }

  /** The answer to send: 503, and `{ "error": "store_unavailable" }`. */
  getResponse(): Response {
    return respond(this.status, this.code);
  }
}
