// Forms, fields, buttons and links.
import type { Session } from '../accounts/core/sessions.ts';
import type { TextKey } from '../locales/types.ts';
import { FROM_FIELD, ID_FIELD } from './forms.ts';
import { type Attributes, attributes, type Content, type Html, html } from './html.ts';
import { textOfLabel } from './options.ts';
import type { Page } from './page.ts';
import { MAX_FIELD_LENGTH } from './profile.ts';

export const PROBLEM_ID = 'problem';

/** The field that each error is about. */
const FIELD_OF_ERROR: Record<string, string> = {
  bad_email: 'email',
  weak_password: 'password',
  bad_code: 'code',
  code_required: 'code',
};

export const link = (url: URL, label: string, more: Attributes = {}): Html =>
  html`<a href="${url.href}"${attributes(more)}>${label}</a>`;

export const buttonLink = (url: URL, label: string, kind = 'primary'): Html =>
  link(url, label, { class: `button ${kind}` });

export const button = (label: string, kind = 'primary', more: Attributes = {}): Html =>
  html`<button class="button ${kind}"${attributes(more)}>${label}</button>`;

/** A second way to send a form, which needs none of its required fields. */
export const otherButton = (
  page: Page,
  route: string,
  label: string,
  kind = 'secondary',
  more: Attributes = {},
): Html =>
  button(label, kind, { formaction: `${page.core.basePath}/${route}`, formnovalidate: true, ...more });

type Hidden = Record<string, string | undefined>;

export function form(page: Page, route: string, hidden: Hidden, ...content: Content[]): Html {
  const all = { [FROM_FIELD]: page.path, [ID_FIELD]: page.id, returnTo: page.query.returnTo, ...hidden };
  const fields = Object.entries(all).map(
    ([name, value]) => value !== undefined && html`<input type="hidden" name="${name}" value="${value}">`,
  );
  return html`<form method="post" action="${page.core.basePath}/${route}">${fields}${content}</form>`;
}

/** It works only for this user, so an old tab cannot change the account of whoever has signed in since. */
export const userForm = (
  page: Page,
  { account }: Session,
  route: string,
  hidden: Hidden,
  ...content: Content[]
): Html => form(page, route, { expectedIdentity: account.id, ...hidden }, content);

/** The name of the field that has the focus: the one at fault, or else the first of these that is still empty. */
export function firstToFill(page: Page, ...names: string[]): string {
  const atFault = FIELD_OF_ERROR[page.flash?.problem?.code ?? ''];
  return names.find((name) => name === atFault) ?? names.find((name) => !page.typed[name]) ?? names[0];
}

interface FieldOptions {
  hint?: string;
  /** A link at the end of the label's line. */
  aside?: Content;
  /** A button inside the field. */
  inside?: Content;
}

export function field(
  page: Page,
  name: string,
  label: string,
  given: Attributes,
  { hint, aside, inside }: FieldOptions = {},
): Html {
  const { problem } = page.flash ?? {};
  const id = `field-${name}`;
  // A screen reader starts at the field with the focus, so that field leads it to the error.
  const described = [problem && given.autofocus && PROBLEM_ID, hint && `${id}-hint`]
    .filter(Boolean)
    .join(' ');
  const input = attributes({
    id,
    name,
    ...given,
    value: page.typed[name] ?? given.value,
    'aria-describedby': described || undefined,
    'aria-invalid': FIELD_OF_ERROR[problem?.code ?? ''] === name && 'true',
  });
  return html`<div class="field"><label for="${id}">${label}</label><div class="control"><input${input}>${inside}</div>${aside}${
    hint && html`<p class="hint" id="${id}-hint">${hint}</p>`
  }</div>`;
}

/** Browsers reject or rewrite some valid email addresses in a field of the type `email`, so the server alone checks it. */
export const emailField = (page: Page, more: Attributes = {}, label: TextKey = 'page.field.email'): Html =>
  field(page, 'email', page.text(label), {
    type: 'text',
    inputmode: 'email',
    autocomplete: 'username',
    autocapitalize: 'none',
    spellcheck: 'false',
    maxlength: 254,
    required: true,
    ...more,
  });

const revealButton = (page: Page): Html =>
  html`<button type="button" class="reveal needs-script" data-reveal="${page.text('page.field.hide')}" aria-controls="field-password">${page.text('page.field.show')}</button>`;

export const currentPasswordField = (page: Page, autofocus: boolean): Html =>
  field(
    page,
    'password',
    page.text('page.field.password'),
    { type: 'password', autocomplete: 'current-password', required: true, autofocus },
    {
      inside: revealButton(page),
      aside: link(page.pageUrl('forgot'), page.text('page.signIn.forgot'), { class: 'aside' }),
    },
  );

/** Tells a password manager which account a password is for. */
export const accountName = (email: string): Html =>
  html`<input type="text" autocomplete="username" value="${email}" hidden>`;

export function newPasswordField(page: Page, label: TextKey, autofocus: boolean): Html {
  const count = page.core.passwords.minLength;
  return field(
    page,
    'password',
    page.text(label),
    { type: 'password', autocomplete: 'new-password', minlength: count, required: true, autofocus },
    { hint: page.text('page.field.passwordHint', { count }), inside: revealButton(page) },
  );
}

export const codeField = (page: Page, label: TextKey, more: Attributes = {}, hint?: string): Html =>
  field(
    page,
    'code',
    page.text(label),
    {
      type: 'text',
      class: 'code',
      inputmode: 'numeric',
      autocomplete: 'one-time-code',
      autocapitalize: 'none',
      spellcheck: 'false',
      required: true,
      autofocus: true,
      ...more,
    },
    { hint },
  );

/** A box that is not ticked sends nothing, so a hidden `false` comes before it. */
export function checkbox(
  page: Page,
  name: string,
  label: string,
  { checked = false, required = false } = {},
): Html {
  const typed = page.typed[name];
  const state = attributes({ checked: typed === undefined ? checked : typed === 'true', required });
  return html`<input type="hidden" name="${name}" value="false"><label class="choice"><input type="checkbox" name="${name}" value="true"${state}><span>${label}</span></label>`;
}

export const rememberBox = (page: Page, checked = true): Html =>
  checkbox(page, 'remember', page.text('page.field.remember'), { checked });

/** @param known What a provider has said of the user. */
export function profileFields(
  page: Page,
  type: 'text' | 'checkbox',
  focus?: string,
  known: Record<string, unknown> = {},
): Content {
  return page.site.settings.fields
    .filter((each) => each.type === type)
    .map(({ name, label, required }) => {
      const [key, text] = [`profile.${name}`, textOfLabel(label, page.language.tag)];
      if (type === 'checkbox') return checkbox(page, key, text, { required });
      return field(page, key, required ? text : page.text('page.field.optional', { label: text }), {
        type: 'text',
        value: typeof known[name] === 'string' ? known[name] : undefined,
        autocomplete: name === 'name' && 'name',
        maxlength: MAX_FIELD_LENGTH,
        required,
        autofocus: focus === key,
      });
    });
}

/** Our script gets the passkey's response, puts it into the form, and sends that. */
export function passkeyButton(
  page: Page,
  route: 'passkeys' | 'sign-in/passkey',
  label: TextKey,
  kind: string,
): Content {
  const more = {
    'data-passkey': route === 'passkeys' ? 'create' : 'get',
    'data-cancelled': page.text('page.passkey.cancelled'),
    'data-already_added': page.text('page.passkey.alreadyAdded'),
    'data-unsupported': page.text('page.passkey.unsupported'),
    'data-failed': page.text('error.server_error'),
  };
  return [
    html`<input type="hidden" name="response">`,
    otherButton(page, route, page.text(label), `${kind} needs-script`, more),
  ];
}

export const providerButton = (page: Page, name: string, kind: string): Html =>
  otherButton(
    page,
    `providers/${name}`,
    page.text('page.signIn.withProvider', { provider: page.providerLabel(name) }),
    kind,
  );

/** Other ways to do the same, under a line. Without script, a lone passkey button is hidden, and so is the line. */
export function alternatives(page: Page, buttons: Content[], needsScript = false): Content {
  const shown = buttons.filter(Boolean);
  if (shown.length === 0) return;
  return html`<div class="alternatives${needsScript && ' needs-script'}"><p class="divider">${page.text('page.or')}</p>${shown}</div>`;
}

/** The server does not know the user's time zone, so it says how long ago. Our script gives the local time instead. */
export function time(page: Page, key: TextKey, when: Date): Content {
  const seconds = Math.min(0, (when.getTime() - page.core.now()) / 1000);
  const text = page.language.relativeTime(seconds > -120 ? 0 : seconds);
  return page.textWith(key, 'time', html`<time datetime="${when.toISOString()}">${text}</time>`);
}

export const signOutButton = (page: Page, label: TextKey, kind: string, returnTo: string | undefined): Html =>
  form(page, 'sign-out', { returnTo }, button(page.text(label), kind));
