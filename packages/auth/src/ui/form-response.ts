// Where the user goes after a form, and what the next page tells them.
import type { Problem } from '../accounts/core/languages/language.ts';
import { pathOfPage } from '../accounts/core/pages.ts';
import type { Result } from '../accounts/core/results.ts';
import type { Exchange } from '../accounts/http/exchange.ts';
import { pageFor } from '../accounts/http/guard-redirects.ts';
import {
  errorUrl,
  type NamedRoute,
  type Outcome,
  redirect,
  resultUrl,
  shownError,
  withQuery,
} from '../accounts/http/responses.ts';
import { AuthError } from '../errors/auth-error.ts';
import type { PlainResponse } from '../http/plain.ts';
import { type Flash, fitting, type TypedValues } from './cookies.ts';
import { noticeFor } from './notices.ts';
import { viaReminder } from './reminders.ts';
import type { Site } from './site.ts';

type Message = Omit<Flash, 'screen'>;

/** The fields that a form shows again after an error. */
const KEPT_FIELDS = /^(email|name|remember|keep|profile\.\w+)$/;
const MAX_MESSAGE_LENGTH = 500;

function problemOf(error: unknown): Problem {
  const { code, retryAfter, text } = shownError(error);
  // The codes of a session that has ended are the same as those of a link that has.
  if (error instanceof AuthError && error.status === 401) return { code: 'revoked' };
  const isApps = text && 'message' in text;
  return { code, retryAfter, text: isApps ? { message: text.message.slice(0, MAX_MESSAGE_LENGTH) } : text };
}

export class FormResponse {
  /**
   * @param from The ready page that sent the form, or from which the user left for a provider. An app's own form has none.
   * @param earlierValues For a provider's callback: what was in that form.
   */
  constructor(
    private readonly site: Site,
    private readonly exchange: Exchange,
    private readonly route: NamedRoute,
    private readonly from: URL | undefined,
    private readonly earlierValues?: TypedValues,
  ) {}

  after(outcome: Outcome): Promise<PlainResponse> | PlainResponse {
    return 'error' in outcome ? this.afterError(outcome.error) : this.afterResult(outcome.result);
  }

  afterUnknownResult(): PlainResponse {
    const problem = { code: 'server_error', text: { key: 'error.unknownResult' } } as const;
    return this.goTo(this.from as URL, { problem, values: this.typedValues() });
  }

  private typedValues(): TypedValues {
    if (this.earlierValues) return this.earlierValues;
    const kept = Object.entries(this.exchange.fields.values).filter(([name]) => KEPT_FIELDS.test(name));
    return Object.fromEntries(kept.map(([name, value]) => [name, String([value].flat().at(-1))]));
  }

  /** An app's own page learns the result from the query. A ready page never does, since anyone can write a query. */
  private goTo(url: URL, message: Message): PlainResponse {
    const screen = this.site.screenAt(url);
    if (!screen) return redirect(url);
    this.site.cookies.flash.write(this.exchange, fitting({ ...message, screen }));
    return redirect(withQuery(url, {}));
  }

  private afterError(error: unknown): PlainResponse {
    const { exchange, route, from } = this;
    const problem = problemOf(error);
    // That form has no field for an email address.
    if (problem.code === 'bad_credentials' && exchange.fields.values.reauthenticate)
      problem.text ??= { key: 'error.wrongPassword' };
    const url = from ? this.pageAfter(error, problem.code, from) : errorUrl(exchange, route, error);
    return this.goTo(url, { problem, values: this.typedValues(), fromProvider: route.isCallback && !from });
  }

  /** Mostly the form's own page, which checks its link or its session again before it shows the form. */
  private pageAfter(error: unknown, code: string, from: URL): URL {
    const { core } = this.site;
    const screen = this.site.screenAt(from) as string;
    // The form must not be offered for the account of whoever has signed in since.
    if (code === 'unexpected_identity' && /^account|^two-factor/.test(screen))
      return withQuery(core.pages.account, { error: code });
    const isOver = code === 'invalid_token' || code === 'expired';
    if (isOver && this.route.restart && !from.searchParams.has('token'))
      return withQuery(core.pages[this.route.restart], { error: code, returnTo: this.exchange.returnTo });
    const detour = pageFor(error);
    if (detour !== 'reauthenticate' || screen === 'reauthenticate') return from;
    this.site.cookies.draft.write(this.exchange, fitting({ from: from.href, values: this.typedValues() }));
    return withQuery(core.pages[detour], { error: code, returnTo: pathOfPage(core, from) });
  }

  private async afterResult(result: Result): Promise<PlainResponse> {
    const { site, exchange, route, from } = this;
    const { cookies } = site;
    const values = this.typedValues();
    if (result.status === 'redirect') {
      if (from) cookies.departure.write(exchange, { from: from.href, values: { remember: values.remember } });
      else cookies.departure.clear(exchange);
      return redirect(result.url);
    }
    if (result.status === 'mail_sent' && route.name !== 'email') return this.afterLinkRequest(result);
    const notice = noticeFor(route.name, result.status);
    if (from && this.keepRecoveryCodes(result)) return this.goTo(from, { notice });

    const url = resultUrl(exchange, route, result);
    if (result.status === 'profile_required') {
      const wasAsked = result.rejection && Object.keys(values).some((name) => name.startsWith('profile.'));
      return this.goTo(url, wasAsked ? { problem: problemOf(result.rejection), values } : {});
    }
    // A notice may name the email address that was typed. No form is filled in again after a success.
    const message = { notice, values: notice && { email: values.email } };
    // A guard on the app's page would keep `status` in its `returnTo`.
    if (route.name === 'sign-out') return this.goTo(withQuery(url, {}), message);
    if (!from || result.status === 'second_step') return this.goTo(url, message);

    let next = withQuery(url, {});
    if (result.status === 'signed_in') {
      cookies.magicLinks.clear(exchange);
      next = await viaReminder(site, exchange, route.name, result.session.identity, next);
    }
    if (!notice || site.screenAt(next)) return this.goTo(next, message);
    // The app's page would not show the notice, so it gets a page of its own first.
    return this.goTo(new URL(from.pathname, from), {
      ...message,
      page: { title: 'page.done.title', next: next.href },
    });
  }

  /** For a user who now waits for a link to sign up, to sign in or to reset their password. */
  private afterLinkRequest(result: Result): PlainResponse {
    const { site, exchange, route, from } = this;
    const returnTo = from && (exchange.returnTo ?? from.searchParams.get('returnTo') ?? undefined);
    // Our forms also give it as `callbackUrl`, so the user gets there by the link, and not now.
    if (from) exchange.returnTo = undefined;
    const url = withQuery(resultUrl(exchange, route, result), { status: result.status, returnTo });
    if (route.name === 'magic-link') {
      const isAgain = from && site.screenAt(from) === 'magic-link';
      return this.goTo(url, { notice: isAgain ? 'page.notice.mailSentAgain' : undefined });
    }
    const notice = route.name === 'forgot' ? 'page.mail.reset' : 'page.mail.signUp';
    return this.goTo(url, {
      notice: route.isCallback ? 'page.mail.provider' : notice,
      values: this.typedValues(),
      page: { title: 'page.mail.title', next: withQuery(url, {}).href, isMail: true },
    });
  }

  /** Says whether the result has new recovery codes. Their page shows them until the user has saved them. */
  private keepRecoveryCodes(result: Result): boolean {
    const { site, exchange } = this;
    if (this.route.name === 'recovery-codes/saved') site.cookies.recoveryCodes.clear(exchange);
    const { recoveryCodes: codes, unsavedId: id } = ('data' in result ? (result.data ?? {}) : {}) as {
      recoveryCodes?: string[];
      unsavedId?: string;
    };
    if (!codes || !id) return false;
    const sessionId = result.status === 'signed_in' ? result.session.sessionId : exchange.sessionId;
    site.cookies.recoveryCodes.write(exchange, { sessionId: sessionId as string, id, codes });
    site.cookies.enrolment.clear(exchange);
    return true;
  }
}
