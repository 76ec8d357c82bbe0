export {
  type NextAuth,
  type NextAuthOptions,
  type NextLogin,
  type NextLoginOptions,
  type NextRequiredOptions,
  nextAuth,
} from './auth.ts';
