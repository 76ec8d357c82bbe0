// Our calls to a provider: each is bounded in time and size, and fails with an OAuthError alone.
import { checkFunction, checkText, timeoutOf, within } from '@ids/internal';
import type * as Library from 'oauth4webapi';
import { loadPeer } from '../checks/peers.ts';
import { OAuthError } from '../errors/oauth-error.ts';
import { readText } from '../http/body.ts';
import { checkScopes } from '../http/scopes.ts';
import { readSecureUrl } from '../http/secure-url.ts';
import type { ProviderOptions } from './types.ts';

export const PROVIDER_OPTIONS = ['clientId', 'clientSecret', 'scopes', 'fetch', 'timeout'];

const MAX_ANSWER_BYTES = 0x10_0000;

export const unavailable = (reason: string): OAuthError => new OAuthError('provider_unavailable', reason);

/** A provider's code for an error. Anyone can put text in a callback, so only a plain word goes into a log. */
export const showCode = (code: unknown): string =>
  typeof code === 'string' && /^[\w.-]{1,64}$/.test(code) ? code : 'an odd error';

/** The library, and the options that send its calls through ours. */
export interface Toolkit {
  oauth: typeof Library;
  http: Library.HttpRequestOptions<string, URLSearchParams | undefined>;
}

export interface Connection {
  clientId: string;
  scopes: string[];
  /** For each call, in milliseconds. */
  timeout: number;
  fetch(url: string, init?: RequestInit): Promise<Response>;
  toolkit(): Promise<Toolkit>;
}

/** @param needed The scopes of a plain sign-in. */
export function connect(options: Omit<ProviderOptions, 'clientSecret'>, needed: string[]): Connection {
  const send = checkFunction(
    options.fetch ?? ((url: string, init: RequestInit) => globalThis.fetch(url, init)),
    'fetch',
  );
  const timeout = timeoutOf(options);

  async function readWhole(url: string, init: RequestInit): Promise<Response> {
    readSecureUrl(url, "The provider's address");
    const response = await send(url, init);
    const text = await readText(response, MAX_ANSWER_BYTES);
    const { status, headers } = response;
    if (text === undefined) throw new Error('the answer is over 1 MiB');
    if (status >= 500 || status === 429) throw new Error(`the answer has the status ${status}`);
    return new Response(text || null, { status, headers });
  }

  async function fetch(url: string, init?: RequestInit): Promise<Response> {
    const abort = new AbortController();
    try {
      const late = (): Error => new Error(`no answer came in ${timeout} ms`);
      return await within(
        timeout,
        readWhole(url, { ...init, redirect: 'manual', signal: abort.signal }),
        late,
      );
    } catch (error) {
      abort.abort();
      const { message, cause } = Object(error);
      throw unavailable(
        `Calling ${url.split('?')[0]}: ${message}${cause?.code ? ` (${showCode(cause.code)})` : ''}`,
      );
    }
  }

  return {
    clientId: checkText(options.clientId, 'clientId', 1, 2048),
    scopes: [...new Set([...needed, ...checkScopes(options.scopes)])],
    timeout,
    fetch,
    async toolkit() {
      const oauth = await loadPeer('oauth4webapi', import('oauth4webapi'));
      // Our own fetch rejects plain http but on loopback.
      return { oauth, http: { [oauth.customFetch]: fetch, [oauth.allowInsecureRequests]: true } };
    },
  };
}

export const checkClientSecret = (secret: unknown): string => checkText(secret, 'clientSecret', 1, 8192);
