// The kinds of route.
import type { Context, Outcome } from '../flows/steps.ts';
import type { Caller } from '../logins.ts';
import type { Awaitable } from '../rows/types.ts';
import type { Pages } from '../types.ts';
import type { Call } from './call.ts';
import type { Fields } from './fields.ts';

export interface Route {
  method: 'GET' | 'POST';
  /** Where its form is. */
  page?: keyof Pages;
  /** Where its form leads. Otherwise a sign-in leads home, and the rest back to `page`. */
  next?: keyof Pages;
  /** A redirect could not carry its answer. */
  isJsonOnly?: boolean;
  /** It comes from a provider's site, so its `state` is checked in place of its origin. */
  isCallback?: boolean;
  run(call: Call): Promise<Outcome | object>;
}

type OpenFlow = (context: Context, fields: Fields, call: Call) => Promise<Outcome>;
type CallerFlow = (context: Context, caller: Caller, fields: Fields, call: Call) => Awaitable<Outcome>;

export const open = (page: keyof Pages, flow: OpenFlow): Route => ({
  method: 'POST',
  page,
  run: (call) => flow(call.context, call.fields, call),
});

const needing = (login: (call: Call) => Promise<Caller>, flow: CallerFlow): Route => ({
  ...open('account', async (context, fields, call) => flow(context, await login(call), fields, call)),
  next: 'account',
});

export const withLogin = (flow: CallerFlow): Route => needing((call) => call.login(), flow);

export const withRecentLogin = (flow: CallerFlow): Route => needing((call) => call.recentLogin(), flow);

export const jsonOnly = (route: Route): Route => ({ ...route, isJsonOnly: true });
