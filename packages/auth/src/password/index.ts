export { hashPassword, needsRehash, type PasswordOptions, verifyPassword } from './password.ts';
