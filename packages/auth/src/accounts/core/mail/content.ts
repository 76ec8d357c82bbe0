/** A mail in its reader's language, before it is laid out as plain text or as HTML. All of it is plain text. */
export interface MailContent {
  subject: string;
  /** Paragraphs. */
  opening: string[];
  link?: { url: string; label: string };
  closing: string[];
  /** One of the paragraphs has it. */
  code?: string;
}

export const paragraphsOf = (...texts: (string | undefined)[]): string[] =>
  texts.flatMap((text) => (text ? text.split('\n\n') : []));

export const toPlainText = ({ opening, link, closing }: MailContent): string =>
  `${[...opening, ...(link ? [link.url] : []), ...closing].join('\n\n')}\n`;
