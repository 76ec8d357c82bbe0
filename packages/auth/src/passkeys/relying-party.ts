import { checkString, showSetting } from '@ids/internal';
import { readSecureOrigin } from '../http/secure-url.ts';
import type { PasskeyOptions } from './types.ts';

const isAndroid = (origin: unknown): boolean => typeof origin === 'string' && origin.startsWith('android:');

function checkAndroid(origin: string): string {
  if (/^android:apk-key-hash:[\w-]{43}$/.test(origin)) return origin;
  throw new TypeError(
    "An Android origin must be android:apk-key-hash: and the SHA-256 of the app's certificate, in base64url with no padding",
  );
}

function checkDomain(host: string): string {
  if (/^[\d.]+$|^\[/.test(host))
    throw new TypeError(`Passkeys need a domain, such as localhost, and not the address ${host}`);
  if (/^[a-z\d_-]+(\.[a-z\d_-]+)*\.?$/.test(host)) return host;
  throw new TypeError(`rpId must be a domain in lower case, such as example.com, got ${showSetting(host)}`);
}

/** Rejects at start-up what every browser would reject later, with a vaguer message. */
export function readRelyingParty({ origin, rpId: given }: PasskeyOptions): {
  origins: string[];
  rpId: string;
} {
  const all = [origin].flat();
  if (all.length === 0) throw new RangeError('origin must not be an empty list');
  const apps = all.filter(isAndroid).map(checkAndroid);
  const urls = all.filter((each) => !isAndroid(each)).map((each) => readSecureOrigin(each, 'origin'));
  const hosts = urls.map(({ hostname }) => checkDomain(hostname));
  const rpId = checkDomain(checkString(given ?? hosts[0], 'rpId'));
  // With an rpId of its own, a site may list related origins on other domains in /.well-known/webauthn.
  const stranger = given === undefined && hosts.find((host) => host !== rpId && !host.endsWith(`.${rpId}`));
  if (stranger)
    throw new TypeError(
      `${stranger} is not within ${rpId}. Give rpId: a parent domain of each origin, or the domain that lists them as related origins`,
    );
  return { origins: [...urls.map((url) => url.origin), ...apps], rpId };
}
