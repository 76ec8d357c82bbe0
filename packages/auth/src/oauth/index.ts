export { OAuthError, type OAuthErrorCode } from '../errors/oauth-error.ts';
export { createOAuth } from './oauth.ts';
export { type AppleOptions, apple } from './providers/apple.ts';
export { github } from './providers/github.ts';
export { google } from './providers/google.ts';
export { type MicrosoftOptions, microsoft } from './providers/microsoft.ts';
export { type OidcOptions, oidc } from './providers/oidc.ts';
export type { OAuth, OAuthOptions, OAuthProof, OAuthTokens, Provider, ProviderOptions } from './types.ts';
