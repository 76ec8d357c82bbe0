import { checkOptions, checkRecord, checkString } from '@ids/internal';
import { readSecureUrl } from '../../http/secure-url.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { hasOwnedDomain, isTrue, readTrustedDomains } from '../email-claims.ts';
import { GOOGLE, isEmailStale, isOfWorkspace } from '../google-rules.ts';
import { openId } from '../openid.ts';
import { checkName, defineProvider } from '../protocol.ts';
import { authenticationBy, checkClientAuth, NO_ACCESS_TOKEN } from '../token-endpoint.ts';
import type { Provider, ProviderOptions, TrustOptions } from '../types.ts';

/** The options of {@link oidc}. */
export interface OidcOptions extends Omit<ProviderOptions, 'clientSecret'>, TrustOptions {
  /** What your app and its URLs call the provider. Up to 32 characters from `a-z`, `0-9` and `-`. */
  name: string;
  /** Exactly as the provider writes it, such as `'https://login.example.com/realms/main'`. */
  issuer: string;
  /** Leave it out for a public client. */
  clientSecret?: string;
  /** Whether the secret goes in an HTTP Basic header, or in the body. Defaults to what the discovery document allows. */
  clientAuth?: 'basic' | 'post';
  /** The whole URL of the discovery document, if that is not under `issuer`. It must still name `issuer`. */
  discoveryUrl?: string;
  /** More for the query of the provider's sign-in page, such as `{ audience }` or `{ prompt }`. */
  parameters?: Record<string, string>;
}

/** We set these, or they would replace the ones that we set. */
const RESERVED =
  /^(client_id|redirect_uri|response_(type|mode)|scope|state|nonce|code_challenge(_method)?|request(_uri)?)$/;

function readParameters(given: Record<string, string> = {}): Record<string, string> {
  for (const [name, value] of Object.entries(checkRecord(given, 'parameters'))) {
    checkString(value, `parameters.${name}`);
    if (RESERVED.test(name))
      throw new TypeError(`parameters must not have ${name}, which the sign-in sets itself`);
  }
  return given;
}

/** Any provider of OpenID Connect, such as Keycloak, Okta or Auth0. */
export function oidc(options: OidcOptions): Provider {
  const { name, issuer, clientSecret, clientAuth, discoveryUrl } = checkOptions(options, 'oidc', [
    ...PROVIDER_OPTIONS,
    ...['name', 'issuer', 'clientAuth', 'discoveryUrl', 'parameters', 'trustedDomains'],
  ]);
  checkName(name);
  if (readSecureUrl(issuer, 'issuer').search) throw new TypeError('issuer must have no query');
  if (discoveryUrl !== undefined) readSecureUrl(discoveryUrl, 'discoveryUrl');
  if (clientAuth !== undefined) checkClientAuth(clientAuth);
  if (clientSecret !== undefined || clientAuth) checkClientSecret(clientSecret);
  const connection = connect(options, ['openid', 'email', 'profile']);
  return defineProvider(name, {
    issuer,
    postsCallback: false,
    ...(issuer === GOOGLE && { isEmailStale }),
    ...openId(connection, {
      metadata: discovery(connection, issuer, { url: discoveryUrl }),
      // Azure AD B2C gives no access token for a plain sign-in.
      defaults: { access_token: NO_ACCESS_TOKEN, token_type: 'bearer' },
      asksUserInfo: true,
      ...(issuer === GOOGLE && { isOfTrustedDomain: isOfWorkspace }),
      trustedDomains: readTrustedDomains(options.trustedDomains),
      // Entra External ID has no `email_verified`.
      vouchesForEmail: (claims) =>
        claims.email_verified === undefined ? hasOwnedDomain(claims) : isTrue(claims.email_verified),
      // OpenID grants offline access only after asking the user.
      parameters: {
        ...(connection.scopes.includes('offline_access') && { prompt: 'consent' }),
        ...readParameters(options.parameters),
      },
      authentication(toolkit, { token_endpoint_auth_methods_supported: methods }) {
        if (clientSecret === undefined) return toolkit.oauth.None();
        const takesBasic = !Array.isArray(methods) || methods.includes('client_secret_basic');
        return authenticationBy(toolkit, clientAuth ?? (takesBasic ? 'basic' : 'post'), clientSecret);
      },
    }),
  });
}
