import { hasBrand } from '@ids/internal';
import { TokenError } from '@ids/token';
import { isOurError } from '../errors/base-error.ts';
import { BAD_TOKEN_CHALLENGE, respond } from '../errors/respond.ts';

/** The response to an error of ours, or of `@ids/token`. Any other error gives nothing. */
export function answerTo(error: unknown): Response | undefined {
  if (isOurError(error)) return error.getResponse();
  if (error instanceof TokenError)
    return respond(401, error.code === 'expired' ? 'expired' : 'invalid_token', BAD_TOKEN_CHALLENGE);
  if (hasBrand(error, 'KeySetError')) return respond(503, 'keys_unavailable');
}
