import { AuthError } from '../../errors/auth-error.ts';
import type { PlainRequest } from '../../http/plain.ts';
import type { RequestLike } from '../../http/request.ts';
import { authenticateRequest } from '../../login/authenticate.ts';
import { endPresented, logout } from '../../login/logout.ts';
import type { Core } from '../core/core.ts';
import type { Language } from '../core/languages/language.ts';
import type { PageName } from '../core/pages.ts';
import type { RequestContext } from '../core/request-context.ts';
import type { Step } from '../core/results.ts';
import type { StoredSession } from '../core/session-data.ts';
import type { Session } from '../core/sessions.ts';
import type { RouteRequest } from '../features/feature.ts';
import type { Fields } from '../features/fields.ts';
import type { BrowserState } from './browser-state.ts';

const NO_FIELDS: Fields = { values: {}, isForm: false };

/** The HTTP side of one request: what it carries, and the cookies and the page for its response. */
export class Exchange implements RouteRequest, RequestLike {
  fields = NO_FIELDS;
  page: PageName | undefined;
  returnTo: string | undefined;
  /** The request's session, once a route has checked it. */
  private checked: Session | undefined;
  /** `Set-Cookie` headers to send, whatever the result is. */
  readonly cookies: string[] = [];
  readonly method: string;
  readonly headers: RequestLike['headers'];
  /** The request's own URL comes from its Host header, which anyone can set, so ours stands in. */
  readonly url: string;

  constructor(
    readonly core: Core,
    readonly state: BrowserState,
    readonly context: RequestContext,
    private readonly request: Pick<PlainRequest, 'method' | 'headers' | 'toFetch'>,
  ) {
    this.method = request.method;
    this.headers = request.headers;
    this.url = core.url;
  }

  /** The handler has checked the origin of every POST, which stands in for the CSRF token. */
  private authenticate(renew: boolean, expectedIdentity?: unknown) {
    const rules = {
      csrf: 'never',
      renewal: renew ? 'auto' : 'skip',
      origins: undefined,
      csrfToken: undefined,
      expectedIdentity,
    } as const;
    return authenticateRequest(this.core.sessions.backend, this.state.transport, this, rules);
  }

  async session(renew = false): Promise<Session> {
    const { credential, renewal } = await this.authenticate(renew, this.fields.values.expectedIdentity);
    const session = await this.core.sessions.check(credential);
    this.context.setSession(credential);
    this.checked = session;
    this.keepCookies(renewal);
    return session;
  }

  optionalSession(options?: { renew?: boolean }): Promise<Session | undefined> {
    return this.session(options?.renew).catch((error) => {
      if (error instanceof AuthError && error.status === 401) return undefined;
      throw error;
    });
  }

  get sessionId(): string | undefined {
    return this.checked?.id;
  }

  /** The language of the response. Whoever impersonates a user keeps their own. */
  language(): Language {
    return this.core.languages.ofResponse(this.context, (this.checked?.actor ?? this.checked)?.account);
  }

  savedToken(step: Step): string | undefined {
    return this.state.readStep(this, step);
  }

  async signOut(): Promise<void> {
    const { sessions, origins } = this.core;
    const known = this.context.userId ? undefined : await this.authenticate(false).catch(() => undefined);
    if (known) this.context.setSession(known.credential);
    const { headers } = await logout(sessions.backend, this.state.transport, this, {
      csrf: 'origin',
      origins,
    });
    this.cookies.push(...this.state.clearSteps(this));
    this.keepCookies(headers);
  }

  /** Gives the client its new session, and ends the one of the same kind that the request carried. */
  async deliver(session: StoredSession): Promise<void> {
    const { transport } = this.state;
    const replaced = session.cookies ? transport.inCookies(this) : transport.inHeaders(this);
    await this.context.bestEffort(endPresented(this.core.sessions.backend, replaced));
    this.keepCookies(transport.loginHeaders(session));
    this.cookies.push(...this.state.clearSteps(this));
  }

  toFetch(): Request {
    return this.request.toFetch();
  }

  keepCookies(headers: Headers | undefined): void {
    if (headers) this.cookies.push(...headers.getSetCookie());
  }
}
