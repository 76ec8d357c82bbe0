// What a provider does behind its name. It brings the library, so that code which only runs flows never loads that.
import { checkString, showSetting, wrongKind } from '@ids/internal';
import type { OAuthProof, OAuthTokens, Provider } from './types.ts';

/** The random values of one sign-in. */
export interface Flow {
  redirectUri: string;
  state: string;
  nonce: string;
  verifier: string;
}

export type Identity = Pick<
  OAuthProof,
  'issuer' | 'subject' | 'email' | 'unverifiedEmail' | 'name' | 'claims' | 'tokens'
>;

export interface Protocol {
  /** The issuer of all its users, if there is only one. */
  issuer: string | undefined;
  /** Whether its callback is a form, posted from its own site. */
  postsCallback: boolean;
  authorizationUrl(flow: Flow): Promise<string>;
  identify(callback: URLSearchParams, flow: Flow, now: number): Promise<Identity>;
  refresh(refreshToken: string, now: number): Promise<OAuthTokens>;
  /** The domains that the app says it owns. Every email address that it gives as verified is then in one. */
  trustedDomains?: string[];
  /** Whether its ID tokens have Microsoft's `oid` and `tid`, by which other libraries know a user. */
  hasObjectIds?: boolean;
  /** Whether the provider only knows that a verified email address was once this user's. */
  isEmailStale?(identity: Identity): boolean;
}

const PROTOCOL = /* @__PURE__ */ Symbol.for('@ids/auth/protocol');

/** Tags the result of `finish`, which shows that the request came back from a flow that this browser began. */
export const FINISHED: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/finished');

export function checkName(name: string): string {
  if (/^[a-z\d-]{1,32}$/.test(checkString(name, 'name'))) return name;
  throw new TypeError(`name must be 1 to 32 characters from a-z, 0-9 and -, got ${showSetting(name)}`);
}

export const defineProvider = (name: string, protocol: Protocol): Provider =>
  Object.freeze({ name, [PROTOCOL]: protocol });

export function protocolOf(provider: Provider): Protocol {
  const protocol = (provider as { [PROTOCOL]?: Protocol } | undefined)?.[PROTOCOL];
  if (protocol) return protocol;
  throw wrongKind('provider', 'what google(), github(), oidc() or another provider function gives', provider);
}
