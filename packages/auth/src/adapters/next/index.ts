export {
  type NextAuth,
  type NextAuthOptions,
  type NextLogin,
  type NextLoginOptions,
  nextAuth,
} from './auth.ts';
