import type { IncomingMessage } from 'node:http';
import type { BearerOptions, BearerVerifier } from '../../http/bearer.ts';
import { type BearerGuardOptions, bearerGate } from '../shared/bearer-gate.ts';
import { toRequest } from '../shared/incoming.ts';
import { type Middleware, middleware, orAnswer } from './middleware.ts';

/** A guard of bearer tokens for node:http and Express. */
export interface NodeBearer<Result> {
  /** Lets a good token by and sets `request.auth`. It answers 401, 403 or 503 to other requests. */
  required(options?: BearerOptions): Middleware;
  /** The verifier's typed result, for a request that `required` let through. */
  current(request: IncomingMessage): Result;
}

/**
 * Guards an API that has no logins.
 * @example app.use('/api', nodeBearer(verifier).required({ scopes: ['read'] }));
 */
export function nodeBearer<Result extends object>(
  verifier: BearerVerifier<Result>,
  adapterOptions: BearerGuardOptions = {},
): NodeBearer<Result> {
  const { forRoute, current } = bearerGate(verifier, adapterOptions, 'nodeBearer');
  return {
    required(options) {
      const admit = forRoute(options);
      return middleware((request, response) =>
        orAnswer(response, adapterOptions, () => admit(request, toRequest(request))),
      );
    },
    current,
  };
}
