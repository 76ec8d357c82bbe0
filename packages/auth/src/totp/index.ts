export type { CodeOptions } from './code-limits.ts';
export { type HotpOptions, hotpCode, type TotpCodeOptions, totpCode } from './codes.ts';
export {
  createRecoveryCodes,
  type RecoveryCodeOptions,
  type RecoveryCodes,
  type ResettableRecoveryCodes,
} from './recovery-codes.ts';
export { createTotp, type Enrollment, type ResettableTotp, type Totp, type TotpOptions } from './totp.ts';
