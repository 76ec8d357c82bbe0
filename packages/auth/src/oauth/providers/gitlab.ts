import { checkOptions } from '@ids/internal';
import { readSecureUrl } from '../../http/secure-url.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

/** The options of {@link gitlab}. */
export interface GitLabOptions extends ProviderOptions {
  /** For your own GitLab server. Defaults to `'https://gitlab.com'`. */
  url?: string;
}

/** Sign in with GitLab. The application needs the scopes `openid`, `email` and `profile`. */
export function gitlab(options: GitLabOptions): Provider {
  const { clientSecret, url = 'https://gitlab.com' } = checkOptions(options, 'gitlab', [
    ...PROVIDER_OPTIONS,
    'url',
  ]);
  const [secret, { origin, pathname }] = [checkClientSecret(clientSecret), readSecureUrl(url, 'url')];
  const issuer = origin + pathname.replace(/\/$/, '');
  const connection = connect(options, ['openid', 'email', 'profile']);
  return defineProvider('gitlab', {
    issuer,
    postsCallback: false,
    ...openId(connection, {
      metadata: discovery(connection, issuer),
      asksUserInfo: true,
      authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
    }),
  });
}
