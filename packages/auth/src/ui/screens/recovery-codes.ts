import { requireFullAccess, requireRecent } from '../../accounts/core/session-rules.ts';
import type { Session } from '../../accounts/core/sessions.ts';
import { UNSAVED_CODES } from '../../accounts/features/totp/unsaved-codes.ts';
import { button, userForm } from '../components.ts';
import { html } from '../html.ts';
import type { Page, Screen, View } from '../page.ts';
import { accountUrl, cancelFooter } from './account-forms.ts';

/** The codes that this session has just made, until the user says that they have saved them. */
export function newCodesView(page: Page, session: Session): View | undefined {
  const { sessionId, id, codes = [] } = page.site.cookies.recoveryCodes.read(page.exchange) ?? {};
  if (sessionId !== session.id || id !== UNSAVED_CODES.of(session.account)) return;
  const heading = page.text('page.codes.file', { email: session.account.email });
  const file = `data:text/plain;charset=utf-8,${encodeURIComponent([heading, '', ...codes, ''].join('\r\n'))}`;
  return {
    title: page.text('page.codes.title'),
    lead: page.text('page.codes.lead'),
    body: [
      html`<ul class="codes" id="codes">${codes.map((code) => html`<li><code>${code}</code></li>`)}</ul>`,
      html`<div class="pair"><button type="button" class="button secondary needs-script" data-copy="codes" data-copied="${page.text('page.codes.copied')}" aria-live="polite">${page.text('page.codes.copy')}</button><a class="button secondary" download="recovery-codes.txt" href="${file}">${page.text('page.codes.download')}</a></div>`,
      userForm(page, session, 'recovery-codes/saved', { id }, button(page.text('page.codes.saved'))),
    ],
  };
}

/** The new codes, or else the question whether to make some. */
export function codesView(page: Page, session: Session): View {
  const view = newCodesView(page, session);
  if (view) return view;
  requireRecent(session);
  const isUnsaved = UNSAVED_CODES.of(session.account);
  return {
    title: page.text('page.codes.replaceTitle'),
    lead: page.text('page.codes.replaceLead'),
    body: [
      isUnsaved && html`<p class="warning">${page.text('page.codes.neverSaved')}</p>`,
      userForm(page, session, 'recovery-codes', {}, button(page.text('page.codes.replace'))),
    ],
    footer: cancelFooter(page, session, isUnsaved ? 'page.codes.later' : 'page.cancel'),
  };
}

export const recoveryCodes: Screen = {
  page: 'account',
  async render(page) {
    const session = requireFullAccess(await page.session());
    return page.core.policy.secondFactorOf(session.account) ? codesView(page, session) : accountUrl(page);
  },
};
