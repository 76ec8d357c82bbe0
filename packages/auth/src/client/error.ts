import { brand } from '@ids/internal';

/** An error from the handler. Its message is safe to show. */
export class ClientError extends Error {
  static {
    brand(ClientError, 'ClientError');
    ClientError.prototype.name = 'ClientError';
  }

  /**
   * @param code The handler's, such as `'bad_credentials'`. Others are `cancelled`, `already_added` and `unsupported` for a passkey,
   * and `bad_response` for an answer that is not the handler's.
   * @param status The HTTP status, or 0 if there was no request.
   * @param retryAfter For `throttled`, the seconds until the next attempt is allowed.
   */
  constructor(
    readonly code: string,
    message: string,
    readonly status = 0,
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}
