import { base32crockford } from '@ids/encoding';
import { randomBytes } from '@ids/random';
import { cleanCode } from './code-limits.ts';

const COUNT = 10;
const CODE_BYTES = 15;
const LONGEST_TOTP = 10;

const newCode = (): string => base32crockford.encode(randomBytes(CODE_BYTES)).replace(/.{4}(?!$)/g, '$&-');

export const newRecoveryCodes = (): string[] => Array.from({ length: COUNT }, newCode);

/** Crockford's base32 has no O, I or L, so those are misread digits. */
export const spellingOf = (code: unknown): string =>
  cleanCode(code).toUpperCase().replace(/O/g, '0').replace(/[IL]/g, '1');

export const looksLikeRecoveryCode = (code: unknown): boolean => cleanCode(code).length > LONGEST_TOTP;
