import type { Context, MiddlewareHandler } from 'hono';
import type { BearerOptions, BearerVerifier } from '../../http/bearer.ts';
import { type BearerGuardOptions, bearerGate } from '../shared/bearer-gate.ts';
import { responseTo } from '../shared/guard.ts';

/** A guard of bearer tokens for Hono. */
export interface HonoBearer<Result> {
  /** Lets a good token by and sets `c.var.auth`. It answers 401, 403 or 503 to other requests. */
  required(options?: BearerOptions): MiddlewareHandler<{ Variables: { auth: Result } }>;
  /** The verifier's typed result, for a request that `required` let through. */
  current(c: Context): Result;
}

/**
 * Guards an API that has no logins.
 * @example app.use('/api/*', honoBearer(verifier).required({ scopes: ['read'] }));
 */
export function honoBearer<Result extends object>(
  verifier: BearerVerifier<Result>,
  adapterOptions: BearerGuardOptions = {},
): HonoBearer<Result> {
  const { forRoute, current } = bearerGate(verifier, adapterOptions, 'honoBearer');
  return {
    required(options) {
      const admit = forRoute(options);
      return async (c, next) => {
        try {
          c.set('auth', await admit(c, c.req.raw));
        } catch (error) {
          return responseTo(error, adapterOptions);
        }
        await next();
      };
    },
    current,
  };
}
