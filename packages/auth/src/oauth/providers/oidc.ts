import { checkOptions, checkString, showSetting } from '@ids/internal';
import { readSecureUrl } from '../../http/secure-url.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

/** The options of {@link oidc}. */
export interface OidcOptions extends Omit<ProviderOptions, 'clientSecret'> {
  /** What your app and its addresses call the provider. Up to 32 characters from `a-z`, `0-9` and `-`. */
  name: string;
  /** Exactly as the provider writes it, such as `'https://login.example.com/realms/main'`. */
  issuer: string;
  /** Leave it out for a public client. */
  clientSecret?: string;
}

/** Any provider of OpenID Connect, such as Keycloak, Okta or Auth0. */
export function oidc(options: OidcOptions): Provider {
  const { name, issuer, clientSecret } = checkOptions(options, 'oidc', [
    ...PROVIDER_OPTIONS,
    'name',
    'issuer',
  ]);
  if (!/^[a-z\d-]{1,32}$/.test(checkString(name, 'name')))
    throw new TypeError(`name must be 1 to 32 characters from a-z, 0-9 and -, got ${showSetting(name)}`);
  if (readSecureUrl(issuer, 'issuer').search) throw new TypeError('issuer must have no query');
  if (clientSecret !== undefined) checkClientSecret(clientSecret);
  const connection = connect(options, ['openid', 'email', 'profile']);
  return defineProvider(name, {
    issuer,
    postsCallback: false,
    ...openId(connection, {
      address: issuer,
      asksUserInfo: true,
      // OpenID grants offline access only after asking the user.
      parameters: connection.scopes.includes('offline_access') ? { prompt: 'consent' } : {},
      authentication({ oauth }, { token_endpoint_auth_methods_supported: methods }) {
        if (clientSecret === undefined) return oauth.None();
        const takesBasic = !Array.isArray(methods) || methods.includes('client_secret_basic');
        return (takesBasic ? oauth.ClientSecretBasic : oauth.ClientSecretPost)(clientSecret);
      },
    }),
  });
}
