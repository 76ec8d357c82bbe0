import { brand } from '@ids/internal';
import { BaseError } from './base-error.ts';

/** The store failed, so nobody was let in and nobody was rejected. `cause` has the driver's error. */
export class StoreError extends BaseError<'store_unavailable', 503> {
  static {
    brand(StoreError, 'StoreError');
    StoreError.prototype.name = 'StoreError';
  }

  constructor(message = 'The store is unavailable', options?: { cause?: unknown }) {
    super('store_unavailable', 503, message, options);
  }
}
