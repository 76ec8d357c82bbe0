import { checkOptions } from '@ids/internal';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

const ISSUER = 'https://slack.com';

/** Sign in with Slack. A user of any workspace can sign in; `claims['https://slack.com/team_id']` says which. */
export function slack(options: ProviderOptions): Provider {
  const secret = checkClientSecret(checkOptions(options, 'slack', PROVIDER_OPTIONS).clientSecret);
  const connection = connect(options, ['openid', 'email', 'profile']);
  return defineProvider('slack', {
    issuer: ISSUER,
    postsCallback: false,
    ...openId(connection, {
      metadata: discovery(connection, ISSUER),
      // Slack has PKCE only for apps that have no secret.
      hasPkce: false,
      isBadGrant: ({ error }) =>
        ['invalid_code', 'code_already_used', 'invalid_refresh_token'].includes(error as string),
      authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
    }),
  });
}
