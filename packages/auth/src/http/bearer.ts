import { asError, checkFunction, checkOptions, checkText, isRecord, kindOf, wrongKind } from '@ids/internal';
import { AccessError } from '../errors/access-error.ts';
import { AuthError } from '../errors/auth-error.ts';
import { BAD_TOKEN_CHALLENGE, respond } from '../errors/respond.ts';
import type { RequestLike } from './request.ts';
import { checkScopes, grantedScopes } from './scopes.ts';

/** API keys, a JWT verifier, a tokener, or anything else that throws for a bad token and describes a good one. */
export interface BearerVerifier<Result extends object> {
  verify(token: string): Result | Promise<Result>;
}

/** The options of {@link authenticateBearer}, and of a bearer guard's `required`. */
export interface BearerOptions {
  /** All of these must be in the result's `scopes`, `scope` or `scp`. */
  scopes?: readonly string[];
  /** The one claim to read scopes from instead, such as Entra's `'roles'` or Auth0's `'permissions'`. */
  scopeClaim?: string;
}

/** RFC 6750 tells a token that was rejected from none at all. */
class RejectedToken extends AuthError {
  override getResponse(): Response {
    return respond(this.status, this.code, BAD_TOKEN_CHALLENGE);
  }
}

export const checkVerifier = (verifier: BearerVerifier<object>): unknown =>
  checkFunction(verifier?.verify, 'verifier.verify');

export function readBearerOptions(options: BearerOptions = {}, caller: string) {
  const { scopes, scopeClaim } = checkOptions(options, caller, ['scopes', 'scopeClaim']);
  if (scopeClaim !== undefined) checkText(scopeClaim, 'scopeClaim', 1, 256);
  return { scopes: checkScopes(scopes), scopeClaim };
}

/**
 * What the verifier makes of the request's `Authorization: Bearer` token. `errorResponse` answers what this throws.
 * @example const { sub } = await authenticateBearer(request, verifier, { scopes: ['invoices:read'] });
 */
export async function authenticateBearer<Result extends object>(
  request: Pick<RequestLike, 'headers'>,
  verifier: BearerVerifier<Result>,
  options?: BearerOptions,
): Promise<Result> {
  const { scopes, scopeClaim } = readBearerOptions(options, 'authenticateBearer');
  checkVerifier(verifier);
  if (typeof request?.headers?.get !== 'function')
    throw wrongKind('request', 'a Fetch Request; for node:http, use nodeBearer or toRequest', request);
  const [, token] = /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '') ?? [];
  if (!token) throw new AuthError('no_auth_data');

  let result: Result;
  try {
    result = await verifier.verify(token);
  } catch (error) {
    throw error instanceof AuthError && error.status === 401
      ? new RejectedToken(error.code, { cause: error })
      : asError(error);
  }
  if (!isRecord(result) || result instanceof Error || kindOf(result) === 'Response')
    throw wrongKind('The result of verify', 'an object, and a refusal must be thrown', result);
  const granted = scopes.length > 0 ? grantedScopes(result, scopeClaim) : [];
  if (!scopes.every((scope) => granted.includes(scope)))
    throw new AccessError('insufficient_scope', { scopes });
  return result;
}
