// OpenID Connect, with a setting for each way in which a provider differs.
import { decodeJwtUnverified } from '@ids/token';
import type { AuthorizationServer, ClientAuth } from 'oauth4webapi';
import { OAuthError } from '../errors/oauth-error.ts';
import { authorizationUrl, checkCallback, checking, textOf } from './code-flow.ts';
import { type Connection, type Toolkit, unavailable } from './connection.ts';
import { type Claims, emailFields, emailOf, isTrue, isTrusted } from './email-claims.ts';
import type { Protocol } from './protocol.ts';
import { signatureCheck } from './signing-keys.ts';
import { exchangeCode, refreshTokens, type TokenEndpoint, tokensOf } from './token-endpoint.ts';

interface Dialect extends Pick<TokenEndpoint, 'isBadGrant' | 'defaults'> {
  /** Gives its endpoints. */
  metadata(): AuthorizationServer | Promise<AuthorizationServer>;
  /** For a provider with many issuers: the one that these unverified claims must have. It throws if they may have none. */
  issuerOf?(claims: Claims): string;
  /** Another way in which its ID tokens spell their issuer. */
  alias?: string;
  authentication(toolkit: Toolkit, server: AuthorizationServer): ClientAuth | Promise<ClientAuth>;
  parameters?: Record<string, string>;
  hasPkce?: boolean;
  /** Whether its ID tokens may lack the nonce. One that is there is still checked. */
  dropsNonce?: boolean;
  /** Whether the email address may be missing from the ID token, and be had from the UserInfo endpoint. */
  asksUserInfo?: boolean;
  /** Defaults to `email_verified`. */
  vouchesForEmail?(claims: Claims): boolean;
  /** With these, `vouchesForEmail` is not asked. */
  trustedDomains?: string[];
  /** One more condition for an email address in those domains. */
  isOfTrustedDomain?(claims: Claims, domains: string[]): boolean;
  nameOf?(callback: URLSearchParams, claims: Claims): string | undefined;
}

function peek(idToken: unknown): Claims | undefined {
  try {
    return decodeJwtUnverified(idToken).claims;
  } catch {
    // The caller says so.
  }
}

const saysAllOfEmail = (claims: Claims): boolean =>
  emailOf(claims) !== undefined && (claims.email_verified ?? claims.xms_edov) !== undefined;

export function openId(connection: Connection, dialect: Dialect): Omit<Protocol, 'issuer' | 'postsCallback'> {
  const {
    metadata,
    trustedDomains,
    hasPkce = true,
    vouchesForEmail = (claims) => isTrue(claims.email_verified),
  } = dialect;
  const checkSignature = signatureCheck();

  async function endpointOf(toolkit: Toolkit, now: number): Promise<TokenEndpoint> {
    const server = await metadata();
    const client = {
      client_id: connection.clientId,
      [toolkit.oauth.clockSkew]: Math.round((now - Date.now()) / 1000),
    };
    return {
      server,
      client,
      authentication: await dialect.authentication(toolkit, server),
      isBadGrant: dialect.isBadGrant,
      defaults: dialect.defaults,
    };
  }

  async function checkIdToken(
    toolkit: Toolkit,
    { server: known, client }: TokenEndpoint,
    fields: Claims,
    nonce: string,
  ) {
    const { oauth } = toolkit;
    const unverified = peek(fields.id_token);
    if (!unverified) throw unavailable('The token endpoint gave no ID token that can be read');
    const issuer = dialect.issuerOf?.(unverified) ?? known.issuer;
    const server = {
      ...known,
      issuer: dialect.alias && unverified.iss === dialect.alias ? dialect.alias : issuer,
    };
    const response = Response.json(fields);
    const expectedNonce = dialect.dropsNonce && unverified.nonce === undefined ? oauth.expectNoNonce : nonce;
    const answer = await oauth.processAuthorizationCodeResponse(server, client, response, {
      expectedNonce,
      requireIdToken: true,
    });
    await checkSignature(toolkit, server, response);
    const claims = oauth.getValidatedIdTokenClaims(answer) as Claims & { sub: string };
    if (!textOf(claims.sub)) throw new OAuthError('bad_response', 'The ID token names nobody');
    return {
      issuer,
      claims,
      answer,
    };
  }

  async function askUserInfo(
    { oauth, http }: Toolkit,
    { server, client }: TokenEndpoint,
    claims: Claims,
    accessToken: string,
  ): Promise<Claims> {
    if (!dialect.asksUserInfo || saysAllOfEmail(claims) || !server.userinfo_endpoint || !accessToken)
      return {};
    const response = await oauth.userInfoRequest(server, client, accessToken, http);
    return oauth.processUserInfoResponse(server, client, claims.sub as string, response);
  }

  function emailFrom(claims: Claims, info: Claims) {
    // `email_verified` counts only for the email address that came with it.
    const source = emailOf(info) ? info : claims;
    const email = emailOf(source);
    if (!trustedDomains) return emailFields(email, vouchesForEmail(source));
    const isOwned = [claims, info].every((each) => isTrusted(trustedDomains, email, each));
    return emailFields(email, isOwned && (dialect.isOfTrustedDomain?.(claims, trustedDomains) ?? true));
  }

  return {
    trustedDomains,

    async authorizationUrl(flow) {
      const endpoint = (await metadata()).authorization_endpoint as string;
      return authorizationUrl(connection, endpoint, flow, hasPkce, {
        nonce: flow.nonce,
        ...dialect.parameters,
      });
    },

    async identify(parameters, flow, now) {
      const toolkit = await connection.toolkit();
      const endpoint = await endpointOf(toolkit, now);
      const { server, client } = endpoint;
      // With many issuers, the callback's is checked against the ID token's below.
      const named = dialect.issuerOf ? parameters.get('iss') : null;
      const callback = checkCallback(
        toolkit,
        { ...server, issuer: named || server.issuer },
        client,
        parameters,
        flow,
      );

      return checking(async () => {
        const fields = await exchangeCode(toolkit, endpoint, callback, flow, hasPkce);
        const { issuer, claims, answer } = await checkIdToken(toolkit, endpoint, fields, flow.nonce);
        if (named && named !== issuer)
          throw new OAuthError('bad_response', 'The callback names another issuer than the ID token');
        const tokens = tokensOf(answer, now);
        const info = await askUserInfo(toolkit, endpoint, claims, tokens.accessToken);
        return {
          issuer,
          subject: claims.sub,
          ...emailFrom(claims, info),
          name: dialect.nameOf?.(parameters, claims) ?? textOf(info.name) ?? textOf(claims.name),
          claims: { ...info, ...claims },
          tokens,
        };
      });
    },

    async refresh(refreshToken, now) {
      const toolkit = await connection.toolkit();
      const endpoint = await endpointOf(toolkit, now);
      return checking(() => refreshTokens(toolkit, endpoint, refreshToken, now));
    },
  };
}
