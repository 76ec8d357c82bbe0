// What a provider does behind its name. It brings the library, so that code which only runs flows never loads that.
import { wrongKind } from '@ids/internal';
import type { OAuthProof, Provider } from './types.ts';

/** The random values of one sign-in. */
export interface Flow {
  redirectUri: string;
  state: string;
  nonce: string;
  verifier: string;
}

type Identity = Pick<OAuthProof, 'issuer' | 'subject' | 'email' | 'name' | 'claims' | 'tokens'>;

export interface Protocol {
  /** The issuer of all its users, if there is only one. */
  issuer: string | undefined;
  /** Whether its callback is a form, posted from its own site. */
  postsCallback: boolean;
  authorizationUrl(flow: Flow): Promise<string>;
  identify(callback: URLSearchParams, flow: Flow, now: number): Promise<Identity>;
}

const PROTOCOL = /* @__PURE__ */ Symbol.for('@ids/auth/protocol');

/** Tags the result of `finish`, which shows that the request came back from a flow that this browser began. */
export const FINISHED: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/finished');

export const defineProvider = (name: string, protocol: Protocol): Provider =>
  Object.freeze({ name, [PROTOCOL]: protocol });

export function protocolOf(provider: Provider): Protocol {
  const protocol = (provider as { [PROTOCOL]?: Protocol } | undefined)?.[PROTOCOL];
  if (protocol) return protocol;
  throw wrongKind('provider', 'what google(), github(), microsoft(), apple() or oidc() gives', provider);
}
