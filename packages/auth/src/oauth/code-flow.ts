// The steps that OpenID and plain OAuth share.
import { isRecord } from '@ids/internal';
import type { AuthorizationServer, Client } from 'oauth4webapi';
import { OAuthError } from '../errors/oauth-error.ts';
import { type Connection, showCode, type Toolkit, unavailable } from './connection.ts';
import type { Flow } from './protocol.ts';

/** Apple and LinkedIn have words of their own for it, and OpenID has three more. */
const USER_SAID_NO = [
  'access_denied',
  'user_cancelled_authorize',
  'user_cancelled_login',
  'consent_required',
  'login_required',
  'interaction_required',
];

export async function authorizationUrl(
  connection: Connection,
  endpoint: string,
  flow: Flow,
  hasPkce: boolean,
  more: Record<string, string> = {},
): Promise<string> {
  const { oauth } = await connection.toolkit();
  const url = new URL(endpoint);
  const parameters = {
    response_type: 'code',
    client_id: connection.clientId,
    redirect_uri: flow.redirectUri,
    ...(connection.scopes.length > 0 && { scope: connection.scopes.join(' ') }),
    state: flow.state,
    ...(hasPkce && {
      code_challenge: await oauth.calculatePKCECodeChallenge(flow.verifier),
      code_challenge_method: 'S256',
    }),
    ...more,
  };
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  // Apple does not read a plus as a space.
  url.search = url.search.replaceAll('+', '%20');
  return url.href;
}

/** The library's errors hold the tokens that it was reading, so only their messages are kept. */
export async function checking<Result>(step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof OAuthError) throw error;
    const { message, cause } = Object(error);
    const isAboutIdentity =
      isRecord(cause) && ['claims', 'header', 'signature', 'attribute'].some((name) => name in cause);
    throw isAboutIdentity ? new OAuthError('bad_response', message) : unavailable(message);
  }
}

export function checkCallback(
  { oauth }: Toolkit,
  server: AuthorizationServer,
  client: Client,
  callback: URLSearchParams,
  { state }: Flow,
): URLSearchParams {
  let checked: URLSearchParams;
  try {
    checked = oauth.validateAuthResponse(server, client, callback, state);
  } catch (error) {
    if (!(error instanceof oauth.AuthorizationResponseError))
      throw new OAuthError('bad_response', (error as Error).message);
    const reason = `The provider said ${showCode(error.error)}`;
    // Keycloak says this of a sign-in page that was left open.
    if (error.error_description === 'authentication_expired')
      throw new OAuthError('bad_state', "The provider's sign-in page had expired");
    throw USER_SAID_NO.includes(error.error) ? new OAuthError('denied', reason) : unavailable(reason);
  }
  if (checked.getAll('code').length === 1 && checked.get('code')) return checked;
  throw new OAuthError('bad_response', 'The callback must have one code');
}

/** Text that a provider passes on from its user, if it is any. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.length <= 1024 && value.trim() !== '' ? value : undefined;
