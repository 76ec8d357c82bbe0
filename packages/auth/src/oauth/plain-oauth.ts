// OAuth 2 without OpenID: the provider's API says who the user is.
import { authorizationUrl, checkCallback, checking } from './code-flow.ts';
import type { Connection, Toolkit } from './connection.ts';
import type { Identity, Protocol } from './protocol.ts';
import {
  authenticationBy,
  exchangeCode,
  plainTokensOf,
  refreshTokens,
  type TokenEndpoint,
} from './token-endpoint.ts';
import type { OAuthTokens } from './types.ts';

interface Dialect extends Pick<TokenEndpoint, 'defaults'> {
  issuer: string;
  authorizationUrl: string;
  tokenUrl: string;
  secret: string;
  clientAuth: 'basic' | 'post';
  hasPkce?: boolean;
  /** Whether a callback's `iss` names this provider. Defaults to `issuer` alone. */
  isIssuer?(named: string): boolean;
  userOf(tokens: OAuthTokens): Promise<Omit<Identity, 'issuer' | 'tokens'>>;
}

export function plainOAuth(connection: Connection, dialect: Dialect): Protocol {
  const { issuer, hasPkce = true } = dialect;
  const endpointOf = (toolkit: Toolkit): TokenEndpoint => ({
    server: { issuer, token_endpoint: dialect.tokenUrl },
    defaults: dialect.defaults,
    client: { client_id: connection.clientId },
    authentication: authenticationBy(toolkit, dialect.clientAuth, dialect.secret),
  });

  return {
    issuer,
    postsCallback: false,
    authorizationUrl: (flow) => authorizationUrl(connection, dialect.authorizationUrl, flow, hasPkce),

    async identify(parameters, flow, now) {
      const toolkit = await connection.toolkit();
      const endpoint = endpointOf(toolkit);
      const named = parameters.get('iss');
      const expected = { issuer: named && dialect.isIssuer?.(named) ? named : issuer };
      const callback = checkCallback(toolkit, expected, endpoint.client, parameters, flow);
      return checking(async () => {
        const fields = await exchangeCode(toolkit, endpoint, callback, flow, hasPkce);
        const tokens = await plainTokensOf(toolkit, endpoint, fields, now);
        return { issuer, ...(await dialect.userOf(tokens)), tokens };
      });
    },

    async refresh(refreshToken, now) {
      const toolkit = await connection.toolkit();
      return checking(() => refreshTokens(toolkit, endpointOf(toolkit), refreshToken, now));
    },
  };
}
