// What each route needs, which fields it reads, and the flow that it runs.
import { deleteAccount } from '../flows/delete.ts';
import { askToChangeEmail, finishEmailChange } from '../flows/email.ts';
import {
  addPasskey,
  offerRegistration,
  offerSignIn,
  removePasskey,
  signInWithPasskey,
} from '../flows/passkeys.ts';
import { changePassword } from '../flows/password.ts';
import { askToReset, reset } from '../flows/reset.ts';
import { describeSession, endAllSessions, endSessions, listDevices } from '../flows/sessions.ts';
import { passSecondStep, signInWithPassword } from '../flows/sign-in.ts';
import { askToSignUp, finishSignUp } from '../flows/sign-up.ts';
import type { Context } from '../flows/steps.ts';
import { enrolTotp, finishTotp, removeTotp, replaceRecoveryCodes } from '../flows/totp.ts';
import type { Caller } from '../logins.ts';
import { recipientOf, signInEmailOf } from '../mail/mailbox.ts';
import type { Parts } from '../parts.ts';
import { Refusal } from '../refusal.ts';
import type { Call } from './call.ts';
import type { Fields } from './fields.ts';
import { providerRoutes } from './provider-routes.ts';
import { jsonOnly, open, type Route, withLogin, withRecentLogin } from './route.ts';
import { readStepCookie, setStepCookie } from './step-cookie.ts';

const MAX_PASSKEY_NAME_LENGTH = 100;

function endSessionsAsAsked(context: Context, caller: Caller, fields: Fields, call: Call) {
  const [id, others, all] = [fields.optionalText('id'), fields.flag('others'), fields.flag('all')];
  if ([id, others, all].filter(Boolean).length !== 1 || (id && !/^[\da-f]{64}$/.test(id)))
    throw new Refusal('bad_request', 'Give one of these: the id of a session, others: true, or all: true');
  return all ? endAllSessions(context, call.requireRecent(caller)) : endSessions(context, caller, id);
}

/** Forms have fields that are not ours, so those pass. One that seems to be checked must not. */
function newPassword(fields: Fields): string {
  if (Object.keys(fields.values).some((name) => /^(current|old)[_-]?password$/i.test(name)))
    throw new Refusal('bad_request', 'This route checks no old password; send that to sign-in first');
  return fields.text('password');
}

const signInRoutes = (): Record<string, Route> => ({
  'sign-up': open('signUp', (context, fields) => askToSignUp(context, fields.email())),
  'sign-up/finish': open('finishSignUp', (context, fields) => {
    const given = {
      token: fields.text('token'),
      password: fields.text('password'),
      profile: fields.profile(),
    };
    return finishSignUp(context, given, fields.manner());
  }),
  'sign-in': open('signIn', (context, fields) =>
    signInWithPassword(
      context,
      { email: fields.email(signInEmailOf), password: fields.text('password') },
      fields.manner(),
    ),
  ),
  'second-step': open('secondStep', (context, fields, call) => {
    const token = fields.optionalText('token') ?? readStepCookie(call) ?? '';
    return passSecondStep(context, { token, code: fields.code() }, fields.manner());
  }),
  forgot: open('forgot', (context, fields) => askToReset(context, fields.email(recipientOf))),
  reset: open('reset', (context, fields) => {
    const [token, password] = [fields.text('token'), fields.text('password')];
    return reset(
      context,
      { token, password, code: fields.optionalCode(), keep: fields.flag('keep') },
      fields.manner(),
    );
  }),
  'sign-out': open('home', async ({ visit }, _fields, call) => {
    visit.userId = await call.claimedIdentity();
    const headers = await call.logout();
    setStepCookie(call);
    visit.emit('signed_out');
    return { status: 'done', headers };
  }),
});

const accountRoutes = (): Record<string, Route> => ({
  session: {
    method: 'GET',
    async run(call) {
      const caller = await call.optionalLogin('auto');
      return caller ? describeSession(caller) : { user: null };
    },
  },
  sessions: { method: 'GET', run: async (call) => listDevices(call.context, await call.login()) },
  'sessions/end': withLogin(endSessionsAsAsked),
  password: withRecentLogin((context, caller, fields) =>
    changePassword(context, caller, newPassword(fields)),
  ),
  email: withRecentLogin((context, caller, fields) => askToChangeEmail(context, caller, fields.email())),
  'email/finish': {
    ...withLogin((context, caller, fields) => finishEmailChange(context, caller, fields.text('token'))),
    page: 'finishEmail',
  },
  totp: jsonOnly(withRecentLogin(enrolTotp)),
  'totp/finish': jsonOnly(
    withLogin((context, caller, fields) =>
      finishTotp(context, caller, { pending: fields.text('pending'), code: fields.code() }),
    ),
  ),
  'totp/remove': withRecentLogin(removeTotp),
  'recovery-codes': jsonOnly(withRecentLogin(replaceRecoveryCodes)),
});

const passkeyRoutes = (): Record<string, Route> => ({
  'passkeys/options': jsonOnly(withRecentLogin(offerRegistration)),
  passkeys: jsonOnly(
    withRecentLogin((context, caller, fields) => {
      const name = fields.optionalText('name', MAX_PASSKEY_NAME_LENGTH);
      return addPasskey(context, caller, { response: fields.record('response'), name });
    }),
  ),
  'passkeys/remove': withRecentLogin((context, caller, fields) =>
    removePasskey(context, caller, fields.text('id')),
  ),
  'sign-in/passkey/options': jsonOnly(open('signIn', offerSignIn)),
  'sign-in/passkey': jsonOnly(
    open('signIn', (context, fields) =>
      signInWithPasskey(context, fields.record('response'), fields.manner()),
    ),
  ),
});

function deletionRoute(): Route {
  const route = withRecentLogin(async (context, caller, _fields, call) => {
    const outcome = await deleteAccount(context, caller);
    await context.visit.tidy(call.logout().then((headers) => call.keepCookies(headers)));
    return outcome;
  });
  return { ...route, next: 'home' };
}

/** By path, under the base. */
export function createRoutes({ passkeys, providers, table }: Parts): Map<string, Route> {
  const groups = [
    signInRoutes(),
    accountRoutes(),
    passkeys ? passkeyRoutes() : {},
    table.canDelete ? { delete: deletionRoute() } : {},
    ...providers.map(providerRoutes),
  ];
  return new Map(groups.flatMap((group) => Object.entries<Route>(group as Record<string, Route>)));
}
