export {
  decryptPayload,
  encryptPayload,
  generateJwtToken,
  generateToken,
  type LegacyOptions,
  validateJwtToken,
  validateToken,
} from './kuncen.ts';
export { hashSecureToken } from './secure-token.ts';
