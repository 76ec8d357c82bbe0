import { credentialField, isOptionalText } from '../../core/users/credentials.ts';

/**
 * A random id of the recovery codes that a ready page has made, until the user says that they have saved them.
 * The page that shows the codes may never arrive, and then the user must be told.
 */
export const UNSAVED_CODES = /* @__PURE__ */ credentialField<string | undefined>('unsavedCodes', {
  empty: undefined,
  isValid: isOptionalText,
});
