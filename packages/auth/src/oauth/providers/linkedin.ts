import { checkOptions } from '@ids/internal';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

const ISSUER = 'https://www.linkedin.com/oauth';

/** Its documentation gives this one, and its servers once did. */
const EARLIER_ISSUER = 'https://www.linkedin.com';

/** Sign in with LinkedIn. The app needs the product "Sign In with LinkedIn using OpenID Connect". */
export function linkedin(options: ProviderOptions): Provider {
  const secret = checkClientSecret(checkOptions(options, 'linkedin', PROVIDER_OPTIONS).clientSecret);
  const connection = connect(options, ['openid', 'email', 'profile']);
  return defineProvider('linkedin', {
    issuer: ISSUER,
    postsCallback: false,
    ...openId(connection, {
      metadata: discovery(connection, ISSUER, {
        isExpected: (issuer) => issuer === ISSUER || issuer === EARLIER_ISSUER,
      }),
      issuerOf: () => ISSUER,
      alias: EARLIER_ISSUER,
      // It rejects a code verifier, and returns no nonce.
      hasPkce: false,
      dropsNonce: true,
      defaults: { token_type: 'bearer' },
      asksUserInfo: true,
      isBadGrant: ({ error_description: text }) => /authorization code|refresh token/i.test(String(text)),
      authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
    }),
  });
}
