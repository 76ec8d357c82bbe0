import { checkOptions } from '@ids/internal';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { readTrustedDomains } from '../email-claims.ts';
import { GOOGLE, isEmailStale, isOfWorkspace } from '../google-rules.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions, TrustOptions } from '../types.ts';

/** The options of {@link google}. */
export interface GoogleOptions extends ProviderOptions, TrustOptions {}

/** Sign in with Google. The scope `'offline_access'` asks for a refresh token. */
export function google(options: GoogleOptions): Provider {
  const secret = checkClientSecret(
    checkOptions(options, 'google', [...PROVIDER_OPTIONS, 'trustedDomains']).clientSecret,
  );
  const trustedDomains = readTrustedDomains(options.trustedDomains);
  const connection = connect(options, ['openid', 'email', 'profile']);
  // Google rejects that scope, and has two parameters in its place.
  const scopes = connection.scopes.filter((scope) => scope !== 'offline_access');
  return defineProvider('google', {
    issuer: GOOGLE,
    postsCallback: false,
    isEmailStale,
    ...openId(
      { ...connection, scopes },
      {
        metadata: discovery(connection, GOOGLE),
        trustedDomains,
        isOfTrustedDomain: isOfWorkspace,
        alias: 'accounts.google.com',
        parameters:
          scopes.length < connection.scopes.length ? { access_type: 'offline', prompt: 'consent' } : {},
        authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
      },
    ),
  });
}
