import { brand } from '@ids/internal';

/** The clock is so far behind the ids already issued that no more can be, until it catches up. */
export class ClockError extends Error {
  static {
    brand(ClockError, 'ClockError');
    ClockError.prototype.name = 'ClockError';
  }
}

/** No worker id is free, or this generator no longer holds its own. */
export class LeaseError extends Error {
  static {
    brand(LeaseError, 'LeaseError');
    LeaseError.prototype.name = 'LeaseError';
  }
}
