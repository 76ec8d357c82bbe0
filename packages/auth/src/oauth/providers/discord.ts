import { checkOptions } from '@ids/internal';
import { textOf } from '../code-flow.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS, unavailable } from '../connection.ts';
import { emailFields } from '../email-claims.ts';
import { plainOAuth } from '../plain-oauth.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

const ISSUER = 'https://discord.com';

/** Sign in with Discord. A user there may have no email address, or one that is not verified. */
export function discord(options: ProviderOptions): Provider {
  const secret = checkClientSecret(checkOptions(options, 'discord', PROVIDER_OPTIONS).clientSecret);
  const connection = connect(options, ['identify', 'email']);
  return defineProvider(
    'discord',
    plainOAuth(connection, {
      issuer: ISSUER,
      authorizationUrl: `${ISSUER}/oauth2/authorize`,
      tokenUrl: `${ISSUER}/api/oauth2/token`,
      secret,
      clientAuth: 'post',
      async userOf({ accessToken }) {
        const response = await connection.fetch(`${ISSUER}/api/v10/users/@me`, {
          headers: { authorization: `Bearer ${accessToken}` },
        });
        const user: Record<string, unknown> = Object(await response.json().catch(() => {}));
        const subject = response.ok && textOf(user.id);
        if (!subject) throw unavailable(`Discord gave no user, with the status ${response.status}`);
        const name = textOf(user.global_name) ?? textOf(user.username);
        return { subject, ...emailFields(textOf(user.email), user.verified === true), name, claims: user };
      },
    }),
  );
}
