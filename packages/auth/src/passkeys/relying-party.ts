import { checkString } from '@ids/internal';
import { readSecureOrigin } from '../http/secure-url.ts';
import type { PasskeyOptions } from './types.ts';

/** Rejects at start-up what every browser would reject later, with a vaguer message. */
export function readRelyingParty({ origin, rpId: given }: PasskeyOptions): {
  origins: string[];
  rpId: string;
} {
  const urls = [origin].flat().map((each) => readSecureOrigin(each, 'origin'));
  if (urls.length === 0) throw new RangeError('origin must not be an empty list');
  const rpId = checkString(given ?? urls[0].hostname, 'rpId');
  for (const { hostname } of urls) {
    if (/^[\d.]+$|^\[/.test(hostname))
      throw new TypeError(`Passkeys need a domain, such as localhost, and not the address ${hostname}`);
    if (hostname !== rpId && !hostname.endsWith(`.${rpId}`))
      throw new TypeError(
        `rpId must be the host of each origin, or a parent domain of it; ${hostname} is not within ${rpId}`,
      );
  }
  return { origins: urls.map((url) => url.origin), rpId };
}
