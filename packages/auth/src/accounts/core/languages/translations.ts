// Reads the option `translations`. A mistake in it would otherwise show only when a user meets that text.
import { checkRecord, checkString, showSetting } from '@ids/internal';
import type { TextKey, Translation } from '../../../locales/types.ts';
import { PLACEHOLDER } from './language.ts';

/** The usual spelling of a language tag, or nothing for text that is none. Some databases hold `pt_BR`. */
export function canonicalTag(text: string): string | undefined {
  try {
    return text.length <= 35 ? Intl.getCanonicalLocales(text.replaceAll('_', '-'))[0] : undefined;
  } catch {
    // It is no language tag.
  }
}

/** Every text may use `{name}`, and none must. */
const placeholdersOf = (text: string): string =>
  [...new Set(text.match(PLACEHOLDER))]
    .filter((each) => each !== '{name}')
    .sort()
    .join(' ');

function checkEntry(option: string, key: string, text: string, english: string | undefined): void {
  const where = `${option}[${showSetting(key)}]`;
  if (english === undefined) throw new TypeError(`${where} is not a text that we have`);
  const expected = placeholdersOf(english);
  if (placeholdersOf(checkString(text, where)) !== expected)
    throw new TypeError(
      `${where} must have ${expected ? `the placeholders ${expected}` : 'no placeholder but {name}'}`,
    );
  if (/\.subject$|^mail\.notice\./.test(key) && /\p{Cc}/u.test(text))
    throw new TypeError(`${where} must be one line, since it is a subject`);
}

/** @param english Without `ui` it has no texts of pages, and then those of a translation are not used. */
export function readTranslations(
  given: Readonly<Record<string, Translation>>,
  english: Translation,
): Map<string, Translation> {
  const hasPages = Object.keys(english).some((key) => key.startsWith('page.'));
  const byTag = new Map<string, Translation>();
  for (const [name, translation] of Object.entries(checkRecord(given, 'translations'))) {
    const tag = canonicalTag(name);
    if (!tag)
      throw new TypeError(
        `Each key of translations must be a language tag such as 'de', got ${showSetting(name)}`,
      );
    const option = `translations.${name}`;
    const entries = Object.entries(checkRecord(translation, option)).filter(
      ([key, text]) => text !== undefined && (hasPages || !key.startsWith('page.')),
    );
    for (const [key, text] of entries)
      checkEntry(option, key, text, Object.hasOwn(english, key) ? english[key as TextKey] : undefined);
    byTag.set(tag, Object.fromEntries(entries));
  }
  return byTag;
}
