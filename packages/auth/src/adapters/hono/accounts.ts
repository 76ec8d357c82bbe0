import { checkFunction, checkOptions, wrongKind } from '@ids/internal';
import type { Context, MiddlewareHandler } from 'hono';
import type { Accounts, HandleOptions } from '../../accounts/types.ts';
import { isStaticFile } from '../../http/plain.ts';
import { privateHeaders } from '../../http/private-headers.ts';
import { send } from './response.ts';

/** The options of {@link honoAccounts}. */
export interface HonoMountOptions {
  /** The client's IP address, or `false` for no limits by client. Hono gives it in another way on each host. */
  address(c: Context): HandleOptions['address'];
  /** For a serverless host, which would otherwise stop before mail has gone. Defaults to that of `c.executionCtx`, if any. */
  waitUntil?(work: Promise<void>): unknown;
}

function hostsWaitUntil(c: Context): HandleOptions['waitUntil'] {
  try {
    const { executionCtx } = c;
    return (work) => executionCtx.waitUntil(work);
  } catch {
    // Hono's getter throws on a server that stays up.
    return false;
  }
}

/**
 * Middleware that answers the requests under `basePath`, and passes the others on. Hono lets the headers of earlier
 * middleware replace those of a response, so this keeps our cookies and `Cache-Control: no-store` in place.
 * @example app.use(honoAccounts(accounts, { address: (c) => getConnInfo(c).remote.address }));
 */
export function honoAccounts(
  accounts: Pick<Accounts, 'basePath' | 'handle'>,
  options: HonoMountOptions,
): MiddlewareHandler {
  if (typeof accounts?.handle !== 'function')
    throw wrongKind('accounts', 'what createAccounts() gives', accounts);
  const { address, waitUntil } = checkOptions(options ?? {}, 'honoAccounts', ['address', 'waitUntil']);
  checkFunction(address, "address, which gives the client's IP address from Hono's context,");
  if (waitUntil !== undefined) checkFunction(waitUntil, 'waitUntil');

  return async (c, next) => {
    if (!c.req.path.startsWith(`${accounts.basePath}/`)) return next();
    const response = await accounts.handle(c.req.raw, {
      address: address(c),
      waitUntil: waitUntil ?? hostsWaitUntil(c),
    });
    if (!isStaticFile({ headers: [...response.headers] }))
      send(c, privateHeaders(response.headers.getSetCookie()));
    return c.newResponse(response.body, response as Parameters<Context['newResponse']>[1]);
  };
}
