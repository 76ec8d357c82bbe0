import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkRecord,
  checkString,
  checkText,
  showSetting,
  wrongKind,
} from '@ids/internal';
import { ownPath } from '../http/return-to.ts';
import type { Label, ProfileField, UiOptions } from './types.ts';

export type UiSettings = ReturnType<typeof readUiOptions>;

const MAX_FIELDS = 20;

/** Its host goes into the content security policy, so it must be a plain one. */
const PLAIN_ORIGIN = /^(https:\/\/[a-z\d.-]+|http:\/\/(localhost|127\.0\.0\.1))(:\d+)?$/;

function readUrl(given: string | undefined, option: string): string | undefined {
  if (given === undefined) return;
  const path = ownPath(checkString(given, option));
  if (path) return path;
  if (URL.canParse(given) && PLAIN_ORIGIN.test(new URL(given).origin)) return new URL(given).href;
  throw new TypeError(
    `${option} must be a path that starts with a slash, or an https URL, got ${showSetting(given)}`,
  );
}

function checkLabel(label: Label, option: string): void {
  const texts = typeof label === 'string' ? [label] : Object.values(checkRecord(label, option));
  if (texts.length === 0) throw new TypeError(`${option} must have a text`);
  for (const text of texts) checkText(text, option, 1, 500);
}

function checkFields(fields: readonly ProfileField[]): readonly ProfileField[] {
  if (!Array.isArray(fields))
    throw wrongKind('fields', "a list, such as [{ name: 'name', label: 'Name', type: 'text' }]", fields);
  if (fields.length > MAX_FIELDS)
    throw new RangeError(`fields must have at most ${MAX_FIELDS} entries, got ${fields.length}`);
  for (const [at, field] of fields.entries()) {
    const option = `fields[${at}]`;
    const {
      name,
      label,
      type,
      required = false,
    } = checkOptions<ProfileField>(checkRecord(field, option), option, ['name', 'label', 'type', 'required']);
    if (!/^[a-z]\w{0,62}$/i.test(checkString(name, `${option}.name`)))
      throw new TypeError(
        `${option}.name must be a letter and then letters, digits or underscores, got ${showSetting(name)}`,
      );
    if (fields.findIndex((each) => each.name === name) < at)
      throw new TypeError(`Two fields are named ${name}`);
    checkLabel(label, `${option}.label`);
    checkChoice(type, `${option}.type`, ['text', 'checkbox']);
    checkBoolean(required, `${option}.required`);
  }
  return [...fields];
}

export function readUiOptions(options: UiOptions) {
  const {
    logo,
    stylesheet,
    fields = [],
    links = {},
    providerLabels = {},
    signUp = true,
  } = checkOptions(options, 'createUi', [
    'logo',
    'stylesheet',
    'fields',
    'links',
    'providerLabels',
    'signUp',
  ]);
  const { terms, privacy } = checkOptions(checkRecord(links, 'links'), 'links', ['terms', 'privacy']);
  const labels = new Map(Object.entries(checkRecord(providerLabels, 'providerLabels')));
  for (const [name, label] of labels) checkLabel(label, `providerLabels.${name}`);
  return {
    logo: readUrl(logo, 'logo'),
    stylesheet: readUrl(stylesheet, 'stylesheet'),
    terms: readUrl(terms, 'links.terms'),
    privacy: readUrl(privacy, 'links.privacy'),
    fields: checkFields(fields),
    providerLabels: labels,
    signUp: checkBoolean(signUp, 'signUp'),
  };
}

/** @param tag The page's language. */
export function textOfLabel(label: Label, tag: string): string {
  if (typeof label === 'string') return label;
  return label[tag] ?? label[tag.split('-')[0]] ?? Object.values(label)[0];
}
