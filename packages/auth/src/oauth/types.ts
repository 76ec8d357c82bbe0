import type { Duration } from '@ids/internal';
import type { Secret } from '@ids/token';
import type { RequestLike } from '../http/request.ts';

/** Where users can sign in. It comes from a function such as `google`, `github`, `oidc` or `oauth2`. */
export interface Provider {
  readonly name: string;
}

/** What the options of every provider have. */
export interface ProviderOptions {
  clientId: string;
  clientSecret: string;
  /** Asked for beside those that a sign-in needs. With OpenID, `'offline_access'` asks for a refresh token. */
  scopes?: readonly string[];
  /** Makes the calls to the provider, as through a proxy. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
  /** How long to wait for each of them. Defaults to `'5s'`. */
  timeout?: Duration;
}

/** For a provider that can be a company's single sign-on. */
export interface TrustOptions {
  /**
   * The email domains that this provider owns, exactly. Only an email address in one of them counts as verified. The
   * accounts handler links the provider to the user who has that address, so it can sign in as any of them.
   */
  trustedDomains?: readonly string[];
}

/** The options of {@link createOAuth}. */
export interface OAuthOptions {
  provider: Provider;
  /** The whole address of your callback, exactly as it is registered with the provider. */
  redirectUri: string;
  /** Encrypts the cookie of a flow. */
  secret: Secret;
  /** Returns Unix milliseconds. Defaults to `Date.now`. */
  now?: () => number;
}

/** For calling the provider's API. They are secrets. */
export interface OAuthTokens {
  accessToken: string;
  refreshToken?: string;
  idToken?: string;
  expiresAt?: Date;
  /** What was granted, if the provider says. */
  scopes?: string[];
}

/** Who the provider says that someone is. */
export interface OAuthProof<Data = unknown> {
  /** The provider's name. */
  provider: string;
  /** Find your user by this and `subject` together, and never by email. Each Microsoft tenant is its own issuer. */
  issuer: string;
  /** The provider's lasting id for the user. */
  subject: string;
  /** Present only when the provider vouches for it. */
  email?: string;
  /** An email address that the provider gave, but does not vouch for. Anyone may have typed it. */
  unverifiedEmail?: string;
  /** Whatever the user has chosen to be called. */
  name?: string;
  /** Those of the ID token, or a plain OAuth provider's description of the user. */
  claims: Record<string, unknown>;
  tokens: OAuthTokens;
  /** What `start` was given. */
  returnTo?: string;
  /** What `start` was given. */
  data?: Data;
  /** Append these to the response. They clear the flow's cookie. */
  headers: Headers;
}

/** The two halves of a sign-in with one provider. It signs nobody in. */
export interface OAuth<Data = unknown> {
  /**
   * Where to send the browser, and the headers to send with it.
   * @param options `returnTo` is a path of your own, and may come straight from the request. `data` is a little JSON.
   * @throws OAuthError `provider_unavailable`, or `bad_state` for a `returnTo` that leads anywhere else.
   */
  start(
    request: RequestLike,
    options?: { returnTo?: unknown; data?: Data },
  ): Promise<{ url: string; headers: Headers }>;
  /**
   * Who has come back. The request needs its whole `url`, and for Apple its body.
   * @throws OAuthError.
   */
  finish(request: Request): Promise<OAuthProof<Data>>;
}

/** What {@link createOAuth} gives. */
export interface OAuthClient<Data = unknown> extends OAuth<Data> {
  /**
   * New tokens for calling the provider's API. Store the `refreshToken` that comes back, since it may be a new one.
   * @throws OAuthError `bad_response` if the refresh token no longer works, or `provider_unavailable`.
   */
  refresh(refreshToken: string): Promise<OAuthTokens>;
}
