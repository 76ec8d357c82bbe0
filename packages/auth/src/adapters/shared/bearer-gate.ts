import { checkOptions } from '@ids/internal';
import {
  authenticateBearer,
  type BearerOptions,
  type BearerVerifier,
  checkVerifier,
  readBearerOptions,
} from '../../http/bearer.ts';
import type { RequestLike } from '../../http/request.ts';
import { ADAPTER_OPTIONS, type AdapterOptions, checkHook, RequestLogins } from './guard.ts';

/** The options of a bearer guard. A route's own `scopeClaim` comes before this one. */
export type BearerGuardOptions = AdapterOptions & Pick<BearerOptions, 'scopeClaim'>;

/** What the three bearer guards share. `holder` is the framework's object for one request. */
interface BearerGate<Result> {
  forRoute(options: BearerOptions | undefined): (holder: object, request: RequestLike) => Promise<Result>;
  current(holder: object): Result;
}

export function bearerGate<Result extends object>(
  verifier: BearerVerifier<Result>,
  adapterOptions: BearerGuardOptions,
  caller: string,
): BearerGate<Result> {
  checkVerifier(verifier);
  checkHook(checkOptions(adapterOptions, caller, [...ADAPTER_OPTIONS, 'scopeClaim']));
  const { scopeClaim } = readBearerOptions({ scopeClaim: adapterOptions.scopeClaim }, caller);
  const logins = new RequestLogins<Result>();
  return {
    forRoute(options) {
      const rules = readBearerOptions(options, 'required');
      rules.scopeClaim ??= scopeClaim;
      return async (holder, request) => {
        const result = await authenticateBearer(request, verifier, rules);
        logins.set(holder, result);
        return result;
      };
    },
    current: (holder) => logins.get(holder),
  };
}
