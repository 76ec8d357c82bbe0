// OpenID Connect, with a setting for each way in which a provider differs.
import { decodeJwtUnverified } from '@ids/token';
import type { AuthorizationServer, ClientAuth, JWKSCacheInput } from 'oauth4webapi';
import { OAuthError } from '../errors/oauth-error.ts';
import { authorizationUrl, checkCallback, checking, exchange, textOf, tokensOf } from './code-flow.ts';
import { type Connection, type Toolkit, unavailable } from './connection.ts';
import { discovery } from './discovery.ts';
import type { Protocol } from './protocol.ts';

type Claims = Record<string, unknown>;

interface Dialect {
  /** Where its discovery document is. */
  address: string;
  /** Defaults to `address` alone. */
  isIssuer?(discovered: string): boolean;
  /** For a provider with many issuers: the one that these unverified claims must have. It throws if they may have none. */
  issuerOf?(claims: Claims): string;
  /** Another way in which its ID tokens spell their issuer. */
  alias?: string;
  authentication(toolkit: Toolkit, server: AuthorizationServer): ClientAuth | Promise<ClientAuth>;
  parameters?: Record<string, string>;
  hasPkce?: boolean;
  /** Whether the address may be missing from the ID token, and be had from the UserInfo endpoint. */
  asksUserInfo?: boolean;
  /** Defaults to `email_verified`. */
  vouchesForEmail?(claims: Claims): boolean;
  nameOf?(callback: URLSearchParams): string | undefined;
}

function peek(idToken: unknown): Claims | undefined {
  try {
    return decodeJwtUnverified(idToken).claims;
  } catch {
    // The caller says so.
  }
}

export function openId(
  connection: Connection,
  dialect: Dialect,
): Pick<Protocol, 'authorizationUrl' | 'identify'> {
  const {
    address,
    isIssuer = (discovered) => discovered === address,
    hasPkce = true,
    vouchesForEmail = (claims) => claims.email_verified === true,
  } = dialect;
  const discover = discovery(connection, address, isIssuer);
  const keys: JWKSCacheInput = {};

  return {
    async authorizationUrl(flow) {
      const endpoint = (await discover()).authorization_endpoint as string;
      return authorizationUrl(connection, endpoint, flow, hasPkce, {
        nonce: flow.nonce,
        ...dialect.parameters,
      });
    },

    async identify(parameters, flow, now) {
      const [toolkit, discovered] = [await connection.toolkit(), await discover()];
      const { oauth, http } = toolkit;
      const client = {
        client_id: connection.clientId,
        [oauth.clockSkew]: Math.round((now - Date.now()) / 1000),
      };
      // With many issuers, the callback's is checked against the ID token's below.
      const named = dialect.issuerOf ? parameters.get('iss') : null;
      const callback = checkCallback(
        toolkit,
        { ...discovered, issuer: named || discovered.issuer },
        client,
        parameters,
        flow,
      );
      const authentication = await dialect.authentication(toolkit, discovered);

      return checking(async () => {
        const [response, fields] = await exchange(toolkit, {
          server: discovered,
          client,
          authentication,
          callback,
          flow,
          hasPkce,
        });
        const unverified = peek(fields.id_token);
        if (!unverified) throw unavailable('The token endpoint gave no ID token that can be read');
        const issuer = dialect.issuerOf?.(unverified) ?? discovered.issuer;
        const server = {
          ...discovered,
          issuer: dialect.alias && unverified.iss === dialect.alias ? dialect.alias : issuer,
        };
        const answer = await oauth.processAuthorizationCodeResponse(server, client, response, {
          expectedNonce: flow.nonce,
          requireIdToken: true,
        });
        await oauth.validateApplicationLevelSignature(server, response, { ...http, [oauth.jwksCache]: keys });
        const claims = oauth.getValidatedIdTokenClaims(answer) as Claims & { sub: string };
        if (named && named !== issuer)
          throw new OAuthError('bad_response', 'The callback names another issuer than the ID token');
        if (!textOf(claims.sub)) throw new OAuthError('bad_response', 'The ID token names nobody');

        let profile: Claims = claims;
        if (dialect.asksUserInfo && claims.email_verified === undefined && server.userinfo_endpoint) {
          const info = await oauth.userInfoRequest(server, client, answer.access_token, http);
          profile = await oauth.processUserInfoResponse(server, client, claims.sub, info);
        }
        return {
          issuer,
          subject: claims.sub,
          email: vouchesForEmail(profile) ? textOf(profile.email) : undefined,
          name: dialect.nameOf?.(parameters) ?? textOf(profile.name) ?? textOf(claims.name),
          claims: { ...profile, ...claims },
          tokens: tokensOf(answer, now),
        };
      });
    },
  };
}
