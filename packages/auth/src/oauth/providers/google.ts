import { checkOptions } from '@ids/internal';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

const ISSUER = 'https://accounts.google.com';

/** Sign in with Google. The scope `'offline_access'` asks for a refresh token. */
export function google(options: ProviderOptions): Provider {
  const secret = checkClientSecret(checkOptions(options, 'google', PROVIDER_OPTIONS).clientSecret);
  const connection = connect(options, ['openid', 'email', 'profile']);
  // Google rejects that scope, and has two parameters in its place.
  const scopes = connection.scopes.filter((scope) => scope !== 'offline_access');
  return defineProvider('google', {
    issuer: ISSUER,
    postsCallback: false,
    ...openId(
      { ...connection, scopes },
      {
        address: ISSUER,
        alias: 'accounts.google.com',
        parameters:
          scopes.length < connection.scopes.length ? { access_type: 'offline', prompt: 'consent' } : {},
        authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
      },
    ),
  });
}
