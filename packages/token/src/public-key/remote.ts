import { checkBoolean, checkString, clockOf, parseDuration } from '@ids/internal';
import { pemToJwk } from '#platform';
import { checkUrl } from './fetch-json.ts';
import type { Jwk, KeySet } from './jwk.ts';
import {
  cachedKeySet,
  DEFAULT_CACHE_FOR,
  type GetJson,
  type RemoteKeySet,
  type RemoteKeySetOptions,
} from './remote-cache.ts';

const MAX_KEYS = 100;

const allowsHttp = (options: RemoteKeySetOptions): boolean =>
  checkBoolean(options?.allowHttp ?? false, 'allowHttp');

const isCertificate = (text: unknown): text is string =>
  typeof text === 'string' && text.startsWith('-----BEGIN CERTIFICATE');

/** Firebase serves `{ kid: certificate }`. One that cannot be read is passed over, unless none can. */
async function fromCertificates(members: [string, unknown][]): Promise<Jwk[]> {
  const results = await Promise.allSettled(
    members.map(async ([kid, pem]) => ({ ...(await pemToJwk(pem as string, 'CERTIFICATE')), kid })),
  );
  const keys = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  if (keys.length > 0) return keys;
  throw (results[0] as PromiseRejectedResult).reason;
}

async function loadKeySet(url: URL, get: GetJson): Promise<KeySet> {
  const answer = await get(url);
  const certificates = Object.entries(answer).filter(([, value]) => isCertificate(value));
  const { keys } = answer;
  if (!Array.isArray(keys) && certificates.length === 0) throw new Error('the answer has no list of keys');
  if ((Array.isArray(keys) ? keys : certificates).length > MAX_KEYS)
    throw new Error(`the answer has over ${MAX_KEYS} keys`);
  return { keys: Array.isArray(keys) ? keys : await fromCertificates(certificates) };
}

/**
 * The key set at a URL, fetched when first needed. Make it once, and not for each request.
 * @example const keys = remoteKeySet('https://login.example/.well-known/jwks.json');
 */
export function remoteKeySet(url: string | URL, options: RemoteKeySetOptions = {}): RemoteKeySet {
  const place = checkUrl(url, 'url', allowsHttp(options));
  return cachedKeySet(place, (get) => loadKeySet(place, get), options, 'remoteKeySet');
}

/**
 * The key set that an issuer names through OpenID discovery. A query goes to the discovery, and is no part of the issuer.
 * @example const keys = discoverKeySet('https://accounts.google.com');
 */
export function discoverKeySet(issuer: string, options: RemoteKeySetOptions = {}): RemoteKeySet {
  const allowHttp = allowsHttp(options);
  const place = checkUrl(checkString(issuer, 'issuer'), 'issuer', allowHttp);
  const [name] = issuer.split('?');
  const configuration = new URL(`${name.replace(/\/$/, '')}/.well-known/openid-configuration${place.search}`);
  const [now, keptFor] = [clockOf(options), parseDuration(options.cacheFor ?? DEFAULT_CACHE_FOR, 'cacheFor')];
  let last: { url: URL; at: number } | undefined;

  async function discover(get: GetJson): Promise<URL> {
    const found = await get(configuration);
    if (found.issuer !== name)
      throw new Error(`its issuer is ${JSON.stringify(String(found.issuer).slice(0, 200))}, not ${name}`);
    const url = checkUrl(found.jwks_uri, 'jwks_uri', allowHttp);
    if (place.protocol === 'https:' && url.protocol !== 'https:' && !allowHttp)
      throw new Error('jwks_uri must be https');
    return url;
  }

  async function load(get: GetJson): Promise<KeySet> {
    // A provider may move its keys, and leave the old ones being served.
    const found =
      last && Math.abs(now() - last.at) < keptFor ? last : { at: now(), url: await discover(get) };
    last = undefined;
    const set = await loadKeySet(found.url, get);
    last = found;
    return set;
  }

  return cachedKeySet(place, load, options, 'discoverKeySet');
}
