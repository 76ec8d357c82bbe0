// Whatever goes into an html`` template is escaped, unless it is itself such a template.
import type { Authenticated } from '@ids/auth';
import { isAdmin } from '../accounts.ts';

type Login = Authenticated<{ email: string }>;

class Markup extends String {}

function render(value: unknown): string {
  if (value instanceof Markup) return String(value);
  if (Array.isArray(value)) return value.map(render).join('');
  return String(value || '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const html = (strings: TemplateStringsArray, ...values: unknown[]) =>
  new Markup(String.raw({ raw: strings }, ...values.map(render)));

export const hidden = (name: string, value: unknown) =>
  html`<input type="hidden" name="${name}" value="${value}">`;

/** The guard checks both fields. The second catches a tab that was opened before someone else signed in. */
export const form = ({ csrfToken, identity }: Login, action: string, button: string, ...fields: unknown[]) =>
  html`<form method="post" action="${action}">${hidden('csrfToken', csrfToken)}${hidden('expectedIdentity', identity)}${fields}<button>${button}</button></form>`;

export const input = (label: string, name: string, value?: string) =>
  html`<label>${label}<input name="${name}" value="${value}" maxlength="100" autocomplete="off" required></label>`;

export const item = (title: unknown, detail: unknown, ...actions: unknown[]) =>
  html`<li><div><b>${title}</b><small>${detail}</small></div>${actions}</li>`;

const navigation = (login: Login) =>
  html`<nav><a href="/">Home</a><a href="/keys">API keys</a>${isAdmin(login.data) && html`<a href="/admin">Admin</a>`}<a href="/auth/account">Account</a>
${login.actor ? form(login, '/auth/impersonation/end', 'Stop acting as this user') : form(login, '/auth/sign-out', 'Sign out')}</nav>`;

export const page = (login: Login | undefined, title: string, ...parts: unknown[]): string =>
  render(html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script src="/once.js"></script>
${login && navigation(login)}
<main><h1>${title}</h1>${parts}</main>`);

export const errorPage = (message: string): string =>
  page(undefined, 'That did not work', html`<p role="alert">${message}</p><a href="/">Home</a>`);

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value.trim().slice(0, 100) : '';
