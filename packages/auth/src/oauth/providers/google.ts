import { checkOptions } from '@ids/internal';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { readTrustedDomains } from '../email-claims.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions, TrustOptions } from '../types.ts';

/** The options of {@link google}. */
export interface GoogleOptions extends ProviderOptions, TrustOptions {}

const ISSUER = 'https://accounts.google.com';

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
    issuer: ISSUER,
    postsCallback: false,
    // Google checked any other mailbox once, when the account was made.
    isEmailStale: ({ email = '', claims }) => !claims.hd && !/@(gmail|googlemail)\.com$/i.test(email),
    ...openId(
      { ...connection, scopes },
      {
        metadata: discovery(connection, ISSUER),
        trustedDomains,
        // Anyone can make a personal Google account with a company's email address. Only the company's own have `hd`.
        isOfTrustedDomain: ({ hd }) =>
          typeof hd === 'string' && trustedDomains?.includes(hd.toLowerCase()) === true,
        alias: 'accounts.google.com',
        parameters:
          scopes.length < connection.scopes.length ? { access_type: 'offline', prompt: 'consent' } : {},
        authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
      },
    ),
  });
}
