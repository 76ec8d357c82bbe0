// Mail as HTML. Outlook lays out with tables alone, and many clients drop style sheets, so each style is inline.
import type { Language } from '../accounts/core/languages/language.ts';
import type { MailContent } from '../accounts/core/mail/content.ts';
import { type Content, html } from './html.ts';

const FONT = 'font-family:-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif';
const TEXT = `${FONT};font-size:16px;line-height:24px;color:#1c1f26`;
const SMALL = `${FONT};font-size:14px;line-height:21px;color:#5a6170`;
const CODE =
  'font-family:Menlo,Consolas,monospace;font-size:28px;line-height:36px;letter-spacing:3px;color:#1c1f26';
const ACCENT = '#3451db';

const table = (style: string, cell: Content): Content =>
  html`<table role="presentation" cellpadding="0" cellspacing="0" border="0" style="${style}"><tr>${cell}</tr></table>`;

/** The code stands large on a line of its own. */
function paragraph(text: string, style: string, code: string | undefined): Content {
  const at = code ? text.indexOf(code) : -1;
  if (!code || at < 0) return text.trim() && html`<p style="margin:0 0 16px;${style}">${text.trim()}</p>`;
  return [
    paragraph(text.slice(0, at), TEXT, undefined),
    html`<p dir="ltr" style="margin:0 0 16px;${CODE}">${code}</p>`,
    paragraph(text.slice(at + code.length), style, undefined),
  ];
}

/** Outlook ignores the padding of a link, so the cell has it there. */
const button = ({ url, label }: NonNullable<MailContent['link']>): Content =>
  table(
    'margin:8px 0 24px',
    html`<td bgcolor="${ACCENT}" style="border-radius:8px;mso-padding-alt:12px 24px"><a href="${url}" style="display:inline-block;padding:12px 24px;${FONT};font-size:16px;line-height:20px;font-weight:bold;color:#ffffff;text-decoration:none">${label}</a></td>`,
  );

export function mailToHtml(
  { subject, opening, link, closing, code }: MailContent,
  language: Language,
  site: { name: string; url: string },
  logo: string | undefined,
): string {
  const brand = logo
    ? html`<img src="${new URL(logo, site.url).href}" alt="${site.name}" height="36" style="height:36px;border:0">`
    : site.name;
  const fallback =
    link &&
    html`<p style="margin:0;${SMALL}">${language.text('mail.link.fallback')}<br><a href="${link.url}" style="font-size:12px;color:#5a6170;word-break:break-all">${link.url}</a></p>`;
  const card = html`<td bgcolor="#ffffff" align="${language.direction === 'rtl' ? 'right' : 'left'}" style="padding:32px 28px;border:1px solid #e1e4ea;border-radius:12px;word-wrap:break-word">
<p style="margin:0 0 24px;${TEXT};font-size:18px;font-weight:bold">${brand}</p>
${opening.map((text) => paragraph(text, TEXT, code))}
${link && button(link)}
${closing.map((text) => paragraph(text, SMALL, code))}
${fallback}
</td>`;
  return html`<!doctype html>
<html lang="${language.tag}" dir="${language.direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${subject}</title>
</head>
<body style="margin:0;padding:0">
${table(
  'width:100%',
  html`<td align="center" bgcolor="#f5f6f8" style="padding:32px 12px">
<!--[if mso]><table role="presentation" width="520"><tr><td><![endif]-->
${table('width:100%;max-width:520px;table-layout:fixed', card)}
<!--[if mso]></td></tr></table><![endif]-->
</td>`,
)}
</body>
</html>
`.markup;
}
