// Whatever goes into an html`` template is escaped, unless it is itself such a template.
import type { Request } from 'express';
import { wordsFor } from './words.ts';

class Markup extends String {}

function render(value: unknown): string {
  if (value instanceof Markup) return String(value);
  if (Array.isArray(value)) return value.map(render).join('');
  return String(value || '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const html = (strings: TemplateStringsArray, ...values: unknown[]) =>
  new Markup(String.raw({ raw: strings }, ...values.map(render)));

export const page = (title: string, ...parts: unknown[]): string =>
  render(html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script type="module" src="/browser.js"></script>
<main><h1>${title}</h1>${parts}</main>`);

export const queryOf = ({ query }: Request, name: string): string =>
  typeof query[name] === 'string' ? query[name] : '';

/** What the handler said of the last form. */
export function outcome(request: Request) {
  const [error, status] = [queryOf(request, 'error'), queryOf(request, 'status')];
  if (error) return html`<p role="alert">${wordsFor(error)}</p>`;
  return ['mail_sent', 'done'].includes(status) && html`<p role="status">${wordsFor(status)}</p>`;
}

export const links = (targets: Record<string, string>) =>
  html`<nav>${Object.entries(targets).map(([label, href]) => html`<a href="${href}">${label}</a>`)}</nav>`;

export const form = (action: string, button: string, ...fields: unknown[]) =>
  html`<form method="post" action="${action}">${fields}<button>${button}</button></form>`;

export const quietForm = (action: string, button: string, ...fields: unknown[]) =>
  html`<form method="post" action="${action}">${fields}<button class="quiet">${button}</button></form>`;

/** One that browser.ts handles. */
export const scriptForm = (id: string, button: string, ...fields: unknown[]) =>
  html`<form id="${id}" class="needs-script">${fields}<button class="quiet">${button}</button></form>`;

export const hidden = (name: string, value: unknown) =>
  html`<input type="hidden" name="${name}" value="${value}">`;

export const input = (label: string, name: string, attributes: Markup) =>
  html`<label>${label}<input name="${name}" ${attributes}></label>`;

export const checkbox = (label: string, name: string, isChecked = true) =>
  html`${hidden(name, 'false')}<label class="choice"><input type="checkbox" name="${name}" ${isChecked && html`checked`}>${label}</label>`;

export const newPassword = (more?: Markup) =>
  input(
    'New password, of 15 characters or more',
    'password',
    html`type="password" autocomplete="new-password" minlength="15" required ${more}`,
  );

export const code = (label: string, more?: Markup) =>
  input(label, 'code', html`autocomplete="one-time-code" autocapitalize="off" spellcheck="false" ${more}`);

/** For a signed-in user's form. The second field catches a tab that was opened before someone else signed in. */
export const proofOf = ({ csrfToken, identity }: { csrfToken?: string; identity: string }) => [
  hidden('csrfToken', csrfToken),
  hidden('expectedIdentity', identity),
];

export const item = (title: unknown, detail: unknown, ...actions: unknown[]) =>
  html`<li><div><b>${title}</b><small>${detail}</small></div>${actions}</li>`;

export const dayOf = (time: Date | string): string =>
  new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });
