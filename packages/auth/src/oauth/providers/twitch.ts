import { checkOptions } from '@ids/internal';
import { textOf } from '../code-flow.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

const ISSUER = 'https://id.twitch.tv/oauth2';

/** Sign in with Twitch. */
export function twitch(options: ProviderOptions): Provider {
  const secret = checkClientSecret(checkOptions(options, 'twitch', PROVIDER_OPTIONS).clientSecret);
  const connection = connect(options, ['openid', 'user:read:email']);
  return defineProvider('twitch', {
    issuer: ISSUER,
    postsCallback: false,
    ...openId(connection, {
      metadata: discovery(connection, ISSUER),
      hasPkce: false,
      // Its ID token has only the claims that are asked for by name.
      parameters: {
        claims: JSON.stringify({ id_token: { email: null, email_verified: null, preferred_username: null } }),
      },
      nameOf: (_callback, claims) => textOf(claims.preferred_username),
      isBadGrant: ({ message }) => /^invalid (authorization code|refresh token)$/i.test(String(message)),
      authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
    }),
  });
}
