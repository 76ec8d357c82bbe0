import { checkOptions, checkText, equalText } from '@ids/internal';
import { createToken } from '@ids/token';
import { rejectingExtras } from '../checks/options.ts';
import { checkedClock } from '../checks/values.ts';
import { OAuthError } from '../errors/oauth-error.ts';
import { readText } from '../http/body.ts';
import { checkRequest } from '../http/request.ts';
import { ownPath } from '../http/return-to.ts';
import { readSecureUrl } from '../http/secure-url.ts';
import { createFlowCookies } from './flow-cookies.ts';
import { FINISHED, protocolOf } from './protocol.ts';
import type { OAuthClient, OAuthOptions } from './types.ts';

const MAX_FORM_BYTES = 0x1_0000;

async function readCallback(request: Request, isPosted: boolean): Promise<URLSearchParams> {
  if (!('body' in checkRequest(request)))
    throw new TypeError('finish needs a whole Fetch Request; for node:http and Express, use toFetchRequest');
  if (!isPosted) return new URL(request.url).searchParams;
  if (request.bodyUsed) throw new TypeError('finish needs a request whose body has not been read');
  return new URLSearchParams(await readText(request, MAX_FORM_BYTES).catch(() => ''));
}

/**
 * A sign-in with one provider, by the code flow. It needs the package `oauth4webapi`.
 * @example
 * const oauth = createOAuth({ provider: google({ clientId, clientSecret }), redirectUri, secret });
 * const { url, headers } = await oauth.start(request);
 * const { issuer, subject } = await oauth.finish(callbackRequest);
 */
export function createOAuth<Data = unknown>(options: OAuthOptions): OAuthClient<Data> {
  const { provider, redirectUri, secret } = checkOptions(options, 'createOAuth', [
    'provider',
    'redirectUri',
    'secret',
    'now',
  ]);
  const protocol = protocolOf(provider);
  const now = checkedClock(options);
  const isHttps = readSecureUrl(redirectUri, 'redirectUri').protocol === 'https:';
  const cookies = createFlowCookies<Data>(secret, now, isHttps, protocol.postsCallback);
  // Two providers may share a name, in two apps or two tenants.
  const ours = JSON.stringify([provider.name, protocol.issuer]);

  return rejectingExtras<OAuthClient<Data>>({
    refresh: (refreshToken) => protocol.refresh(checkText(refreshToken, 'refreshToken', 1, 0x1_0000), now()),

    async start(request, given) {
      checkRequest(request);
      const { returnTo: asked, data } = checkOptions(given ?? {}, 'start', ['returnTo', 'data']);
      const returnTo = ownPath(asked);
      if ((asked ?? '') !== '' && !returnTo)
        throw new OAuthError('bad_state', 'returnTo must be a path of our own, such as /account');
      const flow = { redirectUri, state: createToken(), nonce: createToken(), verifier: createToken() };
      const headers = cookies.keep(request, { ...flow, provider: ours, startedAt: now(), returnTo, data });
      return { url: await protocol.authorizationUrl(flow), headers };
    },

    async finish(request) {
      const callback = await readCallback(request, protocol.postsCallback);
      const state = callback.get('state') ?? '';
      const flow = /^[\w-]{43}$/.test(state) && cookies.find(request, state);
      if (!flow || !equalText(flow.state, state))
        throw new OAuthError('bad_state', 'This browser has no flow with that state');
      if (flow.provider !== ours || flow.redirectUri !== redirectUri)
        throw new OAuthError('bad_state', 'The flow is for another provider');
      const headers = cookies.clear(state);
      try {
        const identity = await protocol.identify(callback, flow, now());
        return {
          provider: provider.name,
          ...identity,
          returnTo: flow.returnTo,
          data: flow.data,
          headers,
          [FINISHED]: true,
        };
      } catch (error) {
        // If the provider was unavailable, the same callback may still work.
        if (error instanceof OAuthError && error.status < 500)
          for (const [name, value] of headers) error.headers.append(name, value);
        throw error;
      }
    },
  });
}
