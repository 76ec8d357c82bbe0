// The fields that an app adds to the sign-up form.
import { isRecord } from '@ids/internal';
import type { MissingField } from '../accounts/core/ui-settings.ts';
import { textOfLabel } from './options.ts';
import type { ProfileField } from './types.ts';

export const MAX_FIELD_LENGTH = 200;

/** JSON gives true, and a form gives text. */
const isTicked = (value: unknown): boolean =>
  [true, 'true', 'on', '1'].includes([value].flat().at(-1) as string);

const isFilled = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

export function missingField(
  fields: readonly ProfileField[],
  profile: Record<string, unknown>,
  languageTag: string,
): MissingField | undefined {
  const field = fields.find(
    ({ name, type, required }) => required && !(type === 'checkbox' ? isTicked : isFilled)(profile[name]),
  );
  return field && { name: field.name, label: textOfLabel(field.label, languageTag) };
}

/** The profile from one of our forms: only the fields that the app declared, each with its type. */
export function readProfile(
  fields: readonly ProfileField[],
  sent: unknown,
): Record<string, string | boolean> {
  const profile = isRecord(sent) ? sent : {};
  return Object.fromEntries(
    fields
      .filter(({ name }) => Object.hasOwn(profile, name))
      .map(({ name, type }) => [
        name,
        type === 'checkbox' ? isTicked(profile[name]) : String(profile[name]).trim(),
      ]),
  );
}
