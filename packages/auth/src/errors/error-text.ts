// An error's own message is for developers and logs. Users read a text from the catalogue, in their language.
import type { TextKey } from '../locales/types.ts';

/** A text of the catalogue with its values, or the app's own message. */
export type ErrorText = { key: TextKey; values?: Record<string, string | number> } | { message: string };

/** Any copy of this package finds it under this key. */
const TEXT: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/error-text');

/** For an error whose code alone would tell the user too little. */
export const shownAs = <Failure extends Error>(error: Failure, text: ErrorText): Failure =>
  Object.defineProperty(error, TEXT, { value: text });

export const errorTextOf = (error: object): ErrorText | undefined => (error as { [TEXT]?: ErrorText })[TEXT];
