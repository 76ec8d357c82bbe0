import { AuthError } from '../../errors/auth-error.ts';
import type { RequestLike } from '../../http/request.ts';
import type { AuthenticateOptions } from '../../login/types.ts';
import type { Context } from '../flows/steps.ts';
import type { Caller } from '../logins.ts';
import { Refusal } from '../refusal.ts';
import type { Pages } from '../types.ts';
import { Fields } from './fields.ts';

function unlessSignedOut(error: unknown): undefined {
  if (!(error instanceof AuthError) || error.status !== 401) throw error;
}

/** One request to a route, and what its answer needs to know. */
export class Call {
  fields = new Fields({}, false);
  /** Where a browser goes after a refusal. A call with none is answered in JSON. */
  page: keyof Pages | undefined;
  returnTo: string | undefined;
  /** Cookies to send, whatever the answer is. */
  readonly cookies: string[] = [];

  constructor(
    readonly context: Context,
    readonly request: Request,
  ) {}

  /** The handler has checked the origin of every POST, which stands in for the CSRF token. */
  async login(renewal: AuthenticateOptions['renewal'] = 'skip'): Promise<Caller> {
    const { expectedIdentity } = this.fields.values;
    const caller = await this.context.logins.authenticate(this.request, {
      csrf: 'never',
      renewal,
      expectedIdentity,
    });
    this.context.visit.userId = caller.identity;
    this.keepCookies(caller.headers);
    return caller;
  }

  optionalLogin(renewal?: AuthenticateOptions['renewal']): Promise<Caller | undefined> {
    return this.login(renewal).catch(unlessSignedOut);
  }

  async recentLogin(): Promise<Caller> {
    return this.requireRecent(await this.login());
  }

  requireRecent(caller: Caller): Caller {
    const { now, recentMillis } = this.context;
    if (now() < (caller.data.provedAt ?? -Infinity) + recentMillis) return caller;
    throw new Refusal('sign_in_again');
  }

  keepCookies(headers: Headers | undefined): void {
    this.cookies.push(...(headers?.getSetCookie() ?? []));
  }

  /** Ends the logins that the request carries, and gives the cookies that clear them. */
  async logout(request: RequestLike = this.request): Promise<Headers> {
    const { logins, origins } = this.context;
    return (await logins.unchecked.logout(request, { csrf: 'origin', origins })).headers;
  }

  /** Whose login the request carries, without asking the users table. */
  claimedIdentity(): Promise<string | undefined> {
    const login = this.context.logins.unchecked.authenticate(this.request, {
      csrf: 'never',
      renewal: 'skip',
    });
    return login.then(
      ({ identity }) => identity,
      () => undefined,
    );
  }

  /** Ends the login that a new one of the same kind takes the place of. */
  async endReplaced(header: 'cookie' | 'authorization'): Promise<void> {
    const value = this.request.headers.get(header);
    const carrier = {
      method: 'POST',
      url: '',
      headers: { get: (name: string) => (name.toLowerCase() === header ? value : null) },
    };
    if (value) await this.context.visit.tidy(this.logout(carrier));
  }
}
