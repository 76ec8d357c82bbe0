import { checkOptions, checkText } from '@ids/internal';
import { createJwtIssuer, type Key } from '@ids/token/public-key';
import { textOf } from '../code-flow.ts';
import { connect } from '../connection.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions } from '../types.ts';

/** The options of {@link apple}. `clientId` is the Services ID. */
export interface AppleOptions extends Omit<ProviderOptions, 'clientSecret'> {
  teamId: string;
  keyId: string;
  /** The private key, such as the text of its `.p8` file. */
  key: Key;
}

const ISSUER = 'https://appleid.apple.com';

/** Its discovery document has named another issuer before, which stopped every sign-in. */
const METADATA = {
  issuer: ISSUER,
  authorization_endpoint: 'https://appleid.apple.com/auth/authorize',
  token_endpoint: 'https://appleid.apple.com/auth/token',
  jwks_uri: 'https://appleid.apple.com/auth/keys',
};

/** It comes only at the first sign-in, and nothing signs it. So the address beside it is never read. */
function nameOf(callback: URLSearchParams): string | undefined {
  try {
    const { firstName, lastName } = JSON.parse(callback.get('user') ?? '').name;
    return textOf([firstName, lastName].filter(textOf).join(' '));
  } catch {
    // There is none.
  }
}

/** Sign in with Apple. Its callback is a POST, and must be https. */
export function apple(options: AppleOptions): Provider {
  const { teamId, keyId, key } = checkOptions(options, 'apple', [
    'clientId',
    'teamId',
    'keyId',
    'key',
    'scopes',
    'fetch',
    'timeout',
  ]);
  const connection = connect(options, ['name', 'email']);
  // A new secret for each sign-in, so that none ever runs out.
  const secrets = createJwtIssuer({
    key,
    kid: checkText(keyId, 'keyId', 1, 64),
    algorithm: 'ES256',
    issuer: checkText(teamId, 'teamId', 1, 64),
    audience: ISSUER,
    ttl: '5m',
  });
  return defineProvider('apple', {
    issuer: ISSUER,
    postsCallback: true,
    ...openId(connection, {
      metadata: () => METADATA,
      hasPkce: false,
      parameters: { response_mode: 'form_post' },
      nameOf,
      authentication: async ({ oauth }) =>
        oauth.ClientSecretPost(await secrets.sign({ sub: connection.clientId })),
    }),
  });
}
