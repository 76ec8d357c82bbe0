import { warnOnce, wrongKind } from '@ids/internal';
import type { RequestLike } from '../../http/request.ts';
import { addressKey } from '../../throttle/address.ts';
import type { ClientDetails } from '../core/request-context.ts';

const MAX_USER_AGENT_LENGTH = 256;

/** Clients whose IP address is not known share this one, and its limits. */
const UNKNOWN_ADDRESS = '0.0.0.0';

function keyOf(address: string): string | undefined {
  try {
    return addressKey(address);
  } catch {
    // It is no IP address.
  }
}

export function checkAddress(address: unknown): string | false {
  if (address === false) return address;
  if (typeof address !== 'string' || address === '')
    throw wrongKind('address', "the client's IP address, or false to have no limits by client", address);
  // A list is the app's mistake, and a route with a limit reports it. A word such as `unknown` comes from a proxy.
  if (address.includes(',') || keyOf(address)) return address;
  warnOnce(
    'The accounts handler was given an address that is no IP address. All such requests share one limit',
  );
  return UNKNOWN_ADDRESS;
}

/** An IP address that the proxy's header does not list is most likely that of the proxy itself. */
export function warnOfProxy({ headers }: Pick<RequestLike, 'headers'>, address: unknown): void {
  const forwarded = headers.get('x-forwarded-for');
  if (!forwarded || typeof address !== 'string' || forwarded === address) return;
  const key = keyOf(address);
  if (!forwarded.split(',').some((each) => keyOf(each) === key))
    warnOnce(
      "A request came through a proxy, but the address given to handle is not in its X-Forwarded-For. If that is the proxy's own, all clients share its limits. Give the entry that your proxy added",
    );
}

export const clientOf = ({ headers }: Pick<RequestLike, 'headers'>): ClientDetails => ({
  userAgent: headers.get('user-agent')?.slice(0, MAX_USER_AGENT_LENGTH),
  acceptLanguage: headers.get('accept-language') ?? undefined,
});
