// GitHub is plain OAuth: its API says who the user is.
import { checkOptions, isRecord } from '@ids/internal';
import { textOf } from '../code-flow.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS, unavailable } from '../connection.ts';
import { emailFields } from '../email-claims.ts';
import { plainOAuth } from '../plain-oauth.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

const ISSUER = 'https://github.com/login/oauth';

/** Sign in with GitHub. A GitHub App needs the permission to read email addresses. */
export function github(options: ProviderOptions): Provider {
  const secret = checkClientSecret(checkOptions(options, 'github', PROVIDER_OPTIONS).clientSecret);
  const connection = connect(options, ['user:email']);

  const ask = (path: string, token: string): Promise<Response> =>
    connection.fetch(`https://api.github.com${path}`, {
      headers: {
        accept: 'application/vnd.github+json',
        authorization: `Bearer ${token}`,
        'user-agent': 'ids-auth',
      },
    });
  const jsonOf = async (response: Response): Promise<unknown> =>
    response.ok ? response.json().catch(() => {}) : undefined;

  /** The address on a profile may be missing, and says nothing of being verified. */
  async function primaryEmail(token: string) {
    const response = await ask('/user/emails?per_page=100', token);
    const isWithheld =
      [403, 404].includes(response.status) && response.headers.get('x-ratelimit-remaining') !== '0';
    const emails = isWithheld ? [] : await jsonOf(response);
    if (!Array.isArray(emails))
      throw unavailable(`GitHub gave no list of addresses, with the status ${response.status}`);
    const primary = emails.find((each) => each?.primary === true);
    return emailFields(textOf(primary?.email), primary?.verified === true);
  }

  async function userOf(token: string): Promise<Record<string, unknown>> {
    const response = await ask('/user', token);
    const user = await jsonOf(response);
    if (isRecord(user) && Number.isSafeInteger(user.id)) return user;
    throw unavailable(`GitHub gave no user, with the status ${response.status}`);
  }

  return defineProvider(
    'github',
    plainOAuth(connection, {
      issuer: ISSUER,
      authorizationUrl: `${ISSUER}/authorize`,
      tokenUrl: `${ISSUER}/access_token`,
      secret,
      clientAuth: 'post',
      async userOf({ accessToken }) {
        const [user, email] = await Promise.all([userOf(accessToken), primaryEmail(accessToken)]);
        // A login name can be changed, and then taken by someone else.
        return {
          subject: String(user.id),
          ...email,
          name: textOf(user.name) ?? textOf(user.login),
          claims: user,
        };
      },
    }),
  );
}
