export { OAuthError, type OAuthErrorCode } from '../errors/oauth-error.ts';
export { createOAuth } from './oauth.ts';
export { type AppleOptions, apple } from './providers/apple.ts';
export { discord } from './providers/discord.ts';
export { github } from './providers/github.ts';
export { type GitLabOptions, gitlab } from './providers/gitlab.ts';
export { type GoogleOptions, google } from './providers/google.ts';
export { linkedin } from './providers/linkedin.ts';
export { type MicrosoftOptions, microsoft } from './providers/microsoft.ts';
export { type OAuth2Options, type OAuth2User, oauth2 } from './providers/oauth2.ts';
export { type OidcOptions, oidc } from './providers/oidc.ts';
export { slack } from './providers/slack.ts';
export { twitch } from './providers/twitch.ts';
export type {
  OAuth,
  OAuthClient,
  OAuthOptions,
  OAuthProof,
  OAuthTokens,
  Provider,
  ProviderOptions,
  TrustOptions,
} from './types.ts';
