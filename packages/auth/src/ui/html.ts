// Whatever goes into an html`` template is escaped, unless it is itself the result of such a template.

export class Html {
  constructor(readonly markup: string) {}
}

/** False and undefined give nothing, so that a template can hold a condition. */
export type Content = Html | string | number | false | undefined | readonly Content[];

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(toMarkup).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const html = (strings: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(String.raw({ raw: strings }, ...values.map(toMarkup)));

export type Attributes = Record<string, string | number | boolean | undefined>;

/** The names are ours, and never a user's. True gives a name alone, and false or undefined gives nothing. */
export const attributes = (given: Attributes): Content =>
  Object.entries(given).map(([name, value]) =>
    value === true ? html` ${name}` : value !== false && value !== undefined && html` ${name}="${value}"`,
  );
