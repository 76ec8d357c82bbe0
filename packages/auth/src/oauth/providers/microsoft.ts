import { checkOptions, checkString, showSetting } from '@ids/internal';
import { OAuthError } from '../../errors/oauth-error.ts';
import { checkClientSecret, connect, PROVIDER_OPTIONS } from '../connection.ts';
import { discovery } from '../discovery.ts';
import { hasOwnedDomain, readTrustedDomains } from '../email-claims.ts';
import { openId } from '../openid.ts';
import { defineProvider } from '../protocol.ts';
import type { Provider, ProviderOptions, TrustOptions } from '../types.ts';

/** The options of {@link microsoft}. */
export interface MicrosoftOptions extends ProviderOptions, TrustOptions {
  /** Who may sign in: your directory's id, or `'organizations'`, `'consumers'` or `'common'` for both of those. */
  tenant: string;
}

const TENANT_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** The tenant of all personal accounts. */
const CONSUMERS = '9188040d-6c67-4c5b-b112-36a304b66dad';

const issuerOf = (tenant: string): string => `https://login.microsoftonline.com/${tenant}/v2.0`;

/** Sign in with Microsoft. For an email address, add the optional claim `xms_edov` to the app's ID token. */
export function microsoft(options: MicrosoftOptions): Provider {
  checkOptions(options, 'microsoft', [...PROVIDER_OPTIONS, 'tenant', 'trustedDomains']);
  const [secret, tenant] = [
    checkClientSecret(options.clientSecret),
    checkString(options.tenant, 'tenant').toLowerCase(),
  ];
  const isOpen = tenant === 'common' || tenant === 'organizations';
  if (!isOpen && tenant !== 'consumers' && !TENANT_ID.test(tenant))
    throw new TypeError(
      `tenant must be a directory's id, 'organizations', 'consumers' or 'common', got ${showSetting(tenant)}`,
    );
  const issuer = isOpen ? undefined : issuerOf(tenant === 'consumers' ? CONSUMERS : tenant);
  const trustedDomains = readTrustedDomains(options.trustedDomains);
  if (trustedDomains && (isOpen || issuer === issuerOf(CONSUMERS)))
    throw new TypeError(
      "trustedDomains needs your directory's id as tenant, since anyone can put any email address in a directory of their own",
    );
  const connection = connect(options, ['openid', 'email', 'profile']);

  function usersIssuer({ tid }: Record<string, unknown>): string {
    if (typeof tid === 'string' && TENANT_ID.test(tid) && (tenant === 'common' || tid !== CONSUMERS))
      return issuerOf(tid);
    throw new OAuthError('bad_response', 'The ID token is of no tenant that may sign in');
  }

  return defineProvider('microsoft', {
    issuer,
    postsCallback: false,
    hasObjectIds: true,
    ...openId(connection, {
      metadata: discovery(connection, issuerOf(tenant), {
        isExpected: (discovered) => discovered === (issuer ?? issuerOf('{tenantid}')),
      }),
      trustedDomains,
      issuerOf: isOpen ? usersIssuer : undefined,
      // Any tenant's administrator can put any address in `email`.
      vouchesForEmail: hasOwnedDomain,
      authentication: ({ oauth }) => oauth.ClientSecretPost(secret),
    }),
  });
}
