// What a feature is. To add one, write a module that exports a `FeatureDefinition`, and add that to list.ts.
import type { Core, Declarations } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import type { Hooks } from '../core/hooks.ts';
import type { PageName } from '../core/pages.ts';
import type { RequestContext } from '../core/request-context.ts';
import type { Result, SavedSteps, SecondStep, SignedIn } from '../core/results.ts';
import type { StoredSession } from '../core/session-data.ts';
import { rejectIfImpersonated, requireFullAccess, requireRecent } from '../core/session-rules.ts';
import type { Session } from '../core/sessions.ts';
import type { Awaitable } from '../core/users/types.ts';
import type { CustomSignInOptions, SessionCredentials, SignInResult } from '../method-types.ts';
import type { AccountsHandler, AccountsOptions } from '../types.ts';
import { type FieldReader, type Fields, flag } from './fields.ts';

export interface FeatureDefinition extends Declarations {
  /** It runs even if the feature is turned off, since users' rows may still hold its credentials. */
  create(core: Core, options: AccountsOptions, responder: Responder): Feature;
}

/** What a method may ask of the HTTP layer, when the app sends the response itself. */
export interface Responder {
  /** What the client needs to hold a new session. */
  credentialsOf(session: StoredSession): SessionCredentials;
  /** Runs a sign-in for a request that came to the app's own route. */
  signIn(
    call: Pick<CustomSignInOptions, 'request' | 'address' | 'returnTo' | 'cookies'>,
    flow: (context: RequestContext, request: RouteRequest) => Promise<SignedIn | SecondStep>,
  ): Promise<SignInResult>;
}

export interface Feature extends Hooks {
  /** By path, under `basePath`. */
  routes?: Record<string, Route>;
  /** What it adds to the object that `createAccounts` gives. Their parameters must have no defaults. */
  methods?: Partial<AccountsHandler>;
}

/** What a route may ask of the HTTP layer. */
export interface RouteRequest extends SavedSteps {
  readonly fields: Fields;
  /** Where a browser goes after a success. */
  returnTo: string | undefined;
  /** Where a browser goes after an error. A request with none gets JSON. */
  page: PageName | undefined;
  /** @throws AuthError unless the request has a valid session. */
  session(): Promise<Session>;
  /** @param options `renew` counts the request as use of the session. */
  optionalSession(options?: { renew?: boolean }): Promise<Session | undefined>;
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
  /** A user who must have an authenticator app, and has none yet, may use it. */
  setsUpTwoFactor?: boolean;
  /** An impersonated session may use it, even if its actor no longer meets `requireTwoFactor`. */
  endsImpersonation?: boolean;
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

/** The session that asks to reauthenticate. With `expectedId`, it must be the one that began the flow. */
export async function reauthenticating(request: RouteRequest, expectedId?: string): Promise<Session> {
  const session = await (expectedId ? request.optionalSession() : request.session());
  if (!session || (expectedId ?? session.id) !== session.id)
    throw new AccountsError(
      'invalid_token',
      'Finish this in the browser and the session where you began it',
    ).shownAs('error.otherBrowser');
  rejectIfImpersonated(session);
  return session;
}

/** A step of a sign-in. With `reauthenticate: true`, `current` is the session that asks. */
export function signInRoute<Input extends object>({
  fields = {} as Readers<Input>,
  run,
  ...settings
}: RouteSettings & {
  fields?: Readers<Input>;
  run(
    context: RequestContext,
    input: Input & { current?: Session },
    request: RouteRequest,
  ): Awaitable<Result>;
}): Route {
  return {
    method: 'POST',
    page: 'signIn',
    ...settings,
    needs: 'nothing',
    fields: { ...fields, reauthenticate: flag } as Route['fields'],
    async run(context, request) {
      const isReauthentication = flag(request.fields, 'reauthenticate');
      if (isReauthentication && request.page === 'signIn') request.page = 'reauthenticate';
      const current = isReauthentication ? await reauthenticating(request) : undefined;
      return run(context, { ...readInput(fields, request.fields), current }, request);
    },
  };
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
      if (settings.setsUpTwoFactor && session.missingFactor === 'authenticator')
        rejectIfImpersonated(session);
      else if (!settings.endsImpersonation) requireFullAccess(session);
      if (needs === 'recent') requireRecent(session);
      return run(context, session, readInput(fields, request.fields), request);
    },
  };
}
