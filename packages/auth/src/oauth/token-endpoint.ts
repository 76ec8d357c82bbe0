// Calls to a provider's token endpoint, and the ways in which providers answer them.
import { base64, encodeUtf8 } from '@ids/encoding';
import { checkChoice } from '@ids/internal';
import type { AuthorizationServer, Client, ClientAuth, TokenEndpointResponse } from 'oauth4webapi';
import { OAuthError } from '../errors/oauth-error.ts';
import { showCode, type Toolkit, unavailable } from './connection.ts';
import type { Flow } from './protocol.ts';
import type { OAuthTokens } from './types.ts';

type Fields = Record<string, unknown>;

export interface TokenEndpoint {
  server: AuthorizationServer;
  client: Client;
  authentication: ClientAuth;
  /** A provider's own way to say what `invalid_grant` says. */
  isBadGrant?(fields: Fields): boolean;
  /** Required fields that this provider may leave out. */
  defaults?: Fields;
}

/** The code or the refresh token is used, expired or someone else's. Any other error is in the app's settings or the provider. */
const BAD_GRANT = ['invalid_grant', 'bad_verification_code', 'bad_refresh_token'];

export const checkClientAuth = (method: unknown): 'basic' | 'post' =>
  checkChoice(method as 'basic', 'clientAuth', ['basic', 'post']);

/** The library also encodes `-`, `_` and `.` for HTTP Basic. That is allowed, but some servers, such as GitLab, do not decode it. */
export function authenticationBy({ oauth }: Toolkit, method: 'basic' | 'post', secret: string): ClientAuth {
  if (method === 'post') return oauth.ClientSecretPost(secret);
  const encode = (text: string): string => encodeURIComponent(text).replaceAll('%20', '+');
  return (_server, client, _body, headers) =>
    headers.set(
      'authorization',
      `Basic ${base64.encode(encodeUtf8(`${encode(client.client_id)}:${encode(secret)}`))}`,
    );
}

/** The fields of a success, in the form that the standard gives them. They are not yet checked. */
async function fieldsOf(response: Response, { isBadGrant, defaults }: TokenEndpoint): Promise<Fields> {
  const given: Fields = Object(await response.json().catch(() => {}));
  const reason = `The token endpoint said ${showCode(given.error ?? String(response.status))}`;
  if (BAD_GRANT.includes(given.error as string) || isBadGrant?.(given))
    throw new OAuthError('bad_response', reason);
  // GitHub and Slack send their errors with the status 200.
  if (response.status !== 200 || given.error !== undefined) throw unavailable(reason);
  const fields = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== null && value !== ''),
  );
  return {
    ...defaults,
    ...fields,
    scope: Array.isArray(fields.scope) ? fields.scope.join(' ') : fields.scope,
  };
}

export async function exchangeCode(
  { oauth, http }: Toolkit,
  endpoint: TokenEndpoint,
  callback: URLSearchParams,
  { redirectUri, verifier }: Flow,
  hasPkce: boolean,
): Promise<Fields> {
  const { server, client, authentication } = endpoint;
  const proof = hasPkce ? verifier : oauth.nopkce;
  return fieldsOf(
    await oauth.authorizationCodeGrantRequest(
      server,
      client,
      authentication,
      callback,
      redirectUri,
      proof,
      http,
    ),
    endpoint,
  );
}

/** For `defaults`. The library needs an access token, and the app gets an empty one. */
export const NO_ACCESS_TOKEN = 'no access token';

export const tokensOf = (answer: TokenEndpointResponse, now: number): OAuthTokens => ({
  accessToken: answer.access_token === NO_ACCESS_TOKEN ? '' : answer.access_token,
  refreshToken: answer.refresh_token,
  idToken: answer.id_token,
  expiresAt: answer.expires_in === undefined ? undefined : new Date(now + answer.expires_in * 1000),
  scopes: answer.scope?.split(/[ ,]/).filter(Boolean),
});

/** An ID token is left out, since nothing here checks it. */
export async function plainTokensOf(
  { oauth }: Toolkit,
  { server, client }: TokenEndpoint,
  fields: Fields,
  now: number,
): Promise<OAuthTokens> {
  const response = Response.json({ ...fields, id_token: undefined });
  return tokensOf(await oauth.processAuthorizationCodeResponse(server, client, response), now);
}

export async function refreshTokens(
  toolkit: Toolkit,
  endpoint: TokenEndpoint,
  refreshToken: string,
  now: number,
): Promise<OAuthTokens> {
  const { server, client, authentication, defaults } = endpoint;
  const response = await toolkit.oauth.refreshTokenGrantRequest(
    server,
    client,
    authentication,
    refreshToken,
    toolkit.http,
  );
  // A provider that gives no new refresh token means that the old one stays valid.
  return plainTokensOf(
    toolkit,
    endpoint,
    {
      refresh_token: refreshToken,
      ...(await fieldsOf(response, { ...endpoint, defaults: { token_type: defaults?.token_type } })),
    },
    now,
  );
}
