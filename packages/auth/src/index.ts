export type { Duration } from '@ids/internal';
export type { Secret } from '@ids/token';
export { createApiKeys } from './api-keys/api-keys.ts';
export type {
  ApiKeys,
  ApiKeysOptions,
  IssueApiKeyOptions,
  IssuedApiKey,
  ListedApiKey,
  VerifiedApiKey,
} from './api-keys/types.ts';
export { AccessError, type AccessErrorCode } from './errors/access-error.ts';
export { AuthError, type AuthErrorCode } from './errors/auth-error.ts';
export { StoreError } from './errors/store-error.ts';
export { authenticateBearer, type BearerOptions, type BearerVerifier } from './http/bearer.ts';
export { errorResponse } from './http/error-response.ts';
export { checkOrigin } from './http/origin.ts';
export type { RequestLike } from './http/request.ts';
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
  SignInMethod,
} from './login/types.ts';
export {
  createOneTimeTokens,
  type OneTimeTokenOptions,
  type OneTimeTokens,
} from './one-time-tokens/one-time-tokens.ts';
export { createSessions } from './sessions/sessions.ts';
export type { IssuedSession, ListedSession, Session, SessionOptions, Sessions } from './sessions/types.ts';
export { memoryStore } from './stores/memory.ts';
export type { Attempts, Store, StoreGroup } from './stores/store.ts';
export { addressKey } from './throttle/address.ts';
export type { Limit } from './throttle/limit.ts';
export { createThrottle, type Throttle, type ThrottleOptions } from './throttle/throttle.ts';
