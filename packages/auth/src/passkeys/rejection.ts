import { AccessError } from '../errors/access-error.ts';
import { shownAs } from '../errors/error-text.ts';

/** Every rejection looks the same to the client. The cause tells the operator why. */
export const passkeyRejected = (cause: unknown): AccessError =>
  Object.assign(shownAs(new AccessError('bad_credentials'), { key: 'error.passkeyRejected' }), {
    message: 'The passkey was not accepted',
    cause: typeof cause === 'string' ? new Error(cause) : cause,
  });

/** Runs a step that reads untrusted input, where any fault is that input's. */
export async function orReject<Result>(step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (cause) {
    throw cause instanceof AccessError ? cause : passkeyRejected(cause);
  }
}
