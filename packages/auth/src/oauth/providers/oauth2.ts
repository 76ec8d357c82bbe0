import { checkBoolean, checkFunction, checkOptions, within } from '@ids/internal';
import { readSecureUrl } from '../../http/secure-url.ts';
import { textOf } from '../code-flow.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS, unavailable } from '../connection.ts';
import { emailFields } from '../email-claims.ts';
import { plainOAuth } from '../plain-oauth.ts';
import { checkName, defineProvider } from '../protocol.ts';
import { checkClientAuth } from '../token-endpoint.ts';
import type { OAuthTokens, Provider, ProviderOptions } from '../types.ts';

/** What the `user` of {@link oauth2} gives. All of it becomes the proof's `claims`. */
export interface OAuth2User {
  /** The provider's lasting id for the user. Never give a name that the user can change. */
  subject: string | number;
  email?: string | null;
  /** Only `true` counts. Give it only if the provider has checked the mailbox. */
  emailVerified?: boolean | null;
  name?: string | null;
}

/** The options of {@link oauth2}. */
export interface OAuth2Options extends ProviderOptions {
  /** Up to 32 characters from `a-z`, `0-9` and `-`. Users' links are stored under it, so never change it, or give it to another provider. */
  name: string;
  authorizationUrl: string;
  tokenUrl: string;
  /** Defaults to true. Turn it off only for a provider that rejects it. */
  pkce?: boolean;
  /** Whether the secret goes in an HTTP Basic header, or in the body. Defaults to `'basic'`. */
  clientAuth?: 'basic' | 'post';
  /** Asks the provider's API who the user is. This `fetch` has our timeout and limits. */
  user(
    tokens: OAuthTokens,
    fetch: (url: string, init?: RequestInit) => Promise<Response>,
  ): OAuth2User | PromiseLike<OAuth2User>;
}

/** How many calls in a row `user` has time for. */
const MAX_CALLS = 3;

/** Any provider of OAuth 2 that has no OpenID Connect. */
export function oauth2(options: OAuth2Options): Provider {
  const {
    name,
    user,
    pkce = true,
    clientAuth = 'basic',
  } = checkOptions(options, 'oauth2', [
    ...PROVIDER_OPTIONS,
    ...['name', 'authorizationUrl', 'tokenUrl', 'pkce', 'clientAuth', 'user'],
  ]);
  const urls = (['authorizationUrl', 'tokenUrl'] as const).map((option) =>
    readSecureUrl(options[option], option),
  );
  checkFunction(user, 'user');
  const connection = connect(options, []);

  async function ask(tokens: OAuthTokens): Promise<Record<string, unknown>> {
    try {
      const asking = (async () => user({ ...tokens }, connection.fetch))();
      return Object(
        await within(
          Math.min(connection.timeout * MAX_CALLS, 2 ** 31 - 1),
          asking,
          () => new Error('It did not answer in time'),
        ),
      );
    } catch (thrown) {
      const secrets = [tokens.accessToken, tokens.refreshToken ?? tokens.accessToken];
      const { message, cause } = Object(thrown);
      const text = [message, cause?.message].filter(Boolean).join(': ');
      throw unavailable(
        `The user function of ${name} failed: ${secrets.reduce((all, each) => all.replaceAll(each, '[hidden]'), text)}`,
      );
    }
  }

  return defineProvider(
    checkName(name),
    plainOAuth(connection, {
      // Its URLs change with the version of its API, and links must outlast that.
      issuer: `oauth2:${name}`,
      isIssuer: (named) => URL.canParse(named) && urls.some(({ origin }) => origin === new URL(named).origin),
      authorizationUrl: urls[0].href,
      tokenUrl: urls[1].href,
      secret: checkClientSecret(options.clientSecret),
      clientAuth: checkClientAuth(clientAuth),
      defaults: { token_type: 'bearer' },
      hasPkce: checkBoolean(pkce, 'pkce'),
      async userOf(tokens) {
        const claims = await ask(tokens);
        const subject = textOf(
          Number.isSafeInteger(claims.subject) ? String(claims.subject) : claims.subject,
        );
        // `String(user.id)` of an error's body would make all such users one.
        if (!subject || /^(undefined|null|NaN|\[object Object])$/.test(subject))
          throw unavailable(`The user function of ${name} gave no subject`);
        return {
          subject,
          ...emailFields(textOf(claims.email), claims.emailVerified === true),
          name: textOf(claims.name),
          claims,
        };
      },
    }),
  );
}
