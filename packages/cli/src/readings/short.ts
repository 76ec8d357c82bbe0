import { createTranslator, type Translator } from '@ids/uuid/short';

export const base58: Translator = createTranslator();

/** Python's shortuuid. Its characters are all among the 58, in another order. */
export const base57: Translator = createTranslator('base57');

/** A list is read with one alphabet, so the last is kept. */
let last = { alphabet: 'base57', translator: base57 };

/** @param alphabet Its characters, or one of the two names. */
export function translatorOf(alphabet = 'base58'): Translator {
  if (alphabet === 'base58') return base58;
  if (alphabet !== last.alphabet) last = { alphabet, translator: createTranslator(alphabet) };
  return last.translator;
}
