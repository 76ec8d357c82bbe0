export { type NextAuth, type NextAuthOptions, type NextLogin, nextAuth } from './auth.ts';
