import type { BearerOptions, BearerVerifier } from '../../http/bearer.ts';
import { type BearerGuardOptions, bearerGate } from '../shared/bearer-gate.ts';
import { toRequest } from '../shared/incoming.ts';
import { type FastifyHook, type FastifyRequest, hook } from './hook.ts';

/** A guard of bearer tokens for Fastify. */
export interface FastifyBearer<Result> {
  /** Lets a good token by and sets `request.auth`. It answers 401, 403 or 503 to other requests. */
  required(options?: BearerOptions): FastifyHook;
  /** The verifier's typed result, for a request that `required` let through. */
  current(request: FastifyRequest): Result;
}

/**
 * Guards an API that has no logins.
 * @example app.addHook('onRequest', fastifyBearer(verifier).required({ scopes: ['read'] }));
 */
export function fastifyBearer<Result extends object>(
  verifier: BearerVerifier<Result>,
  adapterOptions: BearerGuardOptions = {},
): FastifyBearer<Result> {
  const { forRoute, current } = bearerGate(verifier, adapterOptions, 'fastifyBearer');
  return {
    required(options) {
      const admit = forRoute(options);
      return hook(adapterOptions, async (request) => {
        await admit(request, toRequest(request.raw));
      });
    },
    current,
  };
}
