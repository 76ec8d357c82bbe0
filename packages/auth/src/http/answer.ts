import { hasBrand } from '@ids/internal';
import { TokenError } from '@ids/token';
import { AccessError } from '../errors/access-error.ts';
import { AuthError } from '../errors/auth-error.ts';
import type { OAuthError } from '../errors/oauth-error.ts';
import { BAD_TOKEN_CHALLENGE, respond } from '../errors/respond.ts';
import { StoreError } from '../errors/store-error.ts';

/** The answer to a refusal or an outage of ours. Any other error gives nothing. */
export function answerTo(error: unknown): Response | undefined {
  if (error instanceof AuthError || error instanceof AccessError || error instanceof StoreError)
    return error.getResponse();
  if (error instanceof TokenError)
    return respond(401, error.code === 'expired' ? 'expired' : 'invalid_token', BAD_TOKEN_CHALLENGE);
  if (hasBrand(error, 'OAuthError')) return (error as OAuthError).getResponse();
  if (hasBrand(error, 'KeySetError')) return respond(503, 'keys_unavailable');
}
