export type { Duration } from '@ids/internal';
export type { Secret } from '@ids/token';
export { AccessError, type AccessErrorCode } from './access-error.ts';
export { createApiKeys } from './api-keys/api-keys.ts';
export type {
  ApiKeys,
  ApiKeysOptions,
  IssueApiKeyOptions,
  IssuedApiKey,
  ListedApiKey,
  VerifiedApiKey,
} from './api-keys/types.ts';
export { authenticateBearer, type BearerOptions, type BearerVerifier } from './bearer.ts';
export { errorResponse } from './error-response.ts';
export { AuthError, type AuthErrorCode, StoreError } from './errors.ts';
export { createAuth } from './login/auth.ts';
export type { CookieOptions } from './login/cookies.ts';
export type { HeaderNames } from './login/headers.ts';
export type {
  Auth,
  Authenticated,
  AuthenticateOptions,
  AuthOptions,
  Login,
  LoginOptions,
  LogoutOptions,
} from './login/types.ts';
export { createOneTimeTokens, type OneTimeTokenOptions, type OneTimeTokens } from './one-time-tokens.ts';
export { checkOrigin } from './origin.ts';
export type { RequestLike } from './request.ts';
export { createSessions } from './sessions/sessions.ts';
export type { IssuedSession, ListedSession, Session, SessionOptions, Sessions } from './sessions/types.ts';
export { memoryStore } from './stores/memory.ts';
export type { Store, StoreGroup } from './stores/store.ts';
export { addressKey } from './throttle/address.ts';
export type { Limit } from './throttle/limit.ts';
export { createThrottle, type Throttle, type ThrottleOptions } from './throttle/throttle.ts';
