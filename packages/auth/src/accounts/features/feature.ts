// What a feature is. To add one, write a module that exports a `FeatureDefinition`, and add that to list.ts.
import type { Core, Declarations } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import type { Hooks } from '../core/hooks.ts';
import type { PageName } from '../core/pages.ts';
import type { RequestContext } from '../core/request-context.ts';
import type { Result } from '../core/results.ts';
import type { Session } from '../core/sessions.ts';
import type { Awaitable } from '../core/users/types.ts';
import type { AccountsHandler, AccountsOptions } from '../types.ts';
import type { FieldReader, Fields } from './fields.ts';

export interface FeatureDefinition extends Declarations {
  /** It runs even if the feature is turned off, since users' rows may still hold its credentials. */
  create(core: Core, options: AccountsOptions): Feature;
}

export interface Feature extends Hooks {
  /** By path, under `basePath`. */
  routes?: Record<string, Route>;
  /** What it adds to the object that `createAccounts` gives. Their parameters must have no defaults. */
  methods?: Partial<AccountsHandler>;
}

/** What a route may ask of the HTTP layer. */
export interface RouteRequest {
  readonly fields: Fields;
  /** Where a browser goes after a success. */
  returnTo: string | undefined;
  /** Where a browser goes after an error. A request with none gets JSON. */
  page: PageName | undefined;
  /** @throws AuthError unless the request has a valid session. */
  session(): Promise<Session>;
  /** @param options `renew` counts the request as use of the session. */
  optionalSession(options?: { renew?: boolean }): Promise<Session | undefined>;
  /** The token that a redirect left with the browser, for the step of this status. */
  savedToken(status: 'second_step'): string | undefined;
  /** Ends the sessions that the request carries. It does not read the users table. */
  signOut(): Promise<void>;
  /** For a protocol such as OAuth, which reads the request and sets cookies itself. */
  toFetch(): Request;
  keepCookies(headers: Headers | undefined): void;
}

interface RouteSettings {
  /** Defaults to POST. */
  method?: 'GET' | 'POST';
  /** The page that has its form. An error leads back there. */
  page?: PageName;
  /** Where its form leads. Otherwise a sign-in leads home, and the rest back to `page`. */
  next?: PageName;
  /** Where to start again once its token is no longer valid. */
  restart?: PageName;
  /** Its page is opened by a mailed link, so an error leads back there with the token. */
  isLink?: boolean;
  /** A redirect could not carry its result, so it rejects a form. */
  returnsData?: boolean;
  /** It comes from a provider's site, so its `state` is checked in place of its origin. */
  isCallback?: boolean;
}

type Readers<Input> = { [Name in keyof Input]: FieldReader<Input[Name]> };

export interface Route extends RouteSettings {
  method: 'GET' | 'POST';
  needs: 'nothing' | 'session' | 'recent';
  fields: Record<string, FieldReader<unknown>>;
  run(context: RequestContext, request: RouteRequest): Promise<Result>;
}

function readInput<Input>(readers: Readers<Input>, fields: Fields): Input {
  const input = {} as Input;
  for (const name in readers) input[name] = readers[name](fields, name);
  return input;
}

/** A route that anyone may call. */
export function publicRoute<Input extends object>({
  fields = {} as Readers<Input>,
  run,
  ...settings
}: RouteSettings & {
  fields?: Readers<Input>;
  run(context: RequestContext, input: Input, request: RouteRequest): Awaitable<Result>;
}): Route {
  return {
    method: 'POST',
    ...settings,
    needs: 'nothing',
    fields: fields as Route['fields'],
    run: async (context, request) => run(context, readInput(fields, request.fields), request),
  };
}

export function requireRecent(session: Session): Session {
  if (session.isRecent) return session;
  throw new AccountsError('sign_in_again');
}

/** A route for a signed-in user. Unless it says otherwise, its form is on the account page, and leads back there. */
export function sessionRoute<Input extends object>({
  needs,
  fields = {} as Readers<Input>,
  run,
  ...settings
}: RouteSettings & {
  /** A change of credentials needs a recent sign-in. */
  needs: 'session' | 'recent';
  fields?: Readers<Input>;
  run(context: RequestContext, session: Session, input: Input, request: RouteRequest): Awaitable<Result>;
}): Route {
  return {
    method: 'POST',
    page: 'account',
    next: 'account',
    ...settings,
    needs,
    fields: fields as Route['fields'],
    async run(context, request) {
      const session = await request.session();
      if (needs === 'recent') requireRecent(session);
      return run(context, session, readInput(fields, request.fields), request);
    },
  };
}
