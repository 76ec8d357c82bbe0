import type { CreationOptionsJson, RequestOptionsJson } from '../passkeys/types.ts';
import { connect } from './connection.ts';
import { join } from './in-flight.ts';
import { watchSession } from './session-watch.ts';
import type { AccountsClient, ClientOptions, SignedIn } from './types.ts';
import { checkSupport, createPasskey, getPasskey } from './webauthn.ts';

type PasskeyOptions = NonNullable<Parameters<AccountsClient['signInWithPasskey']>[0]>;

/** Autofill can wait for longer than a challenge lasts, so it gets a new one this long before the end. */
const RENEW_BEFORE_MS = 60_000;

/**
 * Calls the routes of `createAccounts` from a browser.
 * @example
 * const client = createClient();
 * const { status } = await client.signIn({ email, password });
 */
export function createClient({ url = '/auth', token, ...others }: ClientOptions = {}): AccountsClient {
  for (const name in others) throw new TypeError(`createClient has no option ${name}`);
  const watch = watchSession(url, () => call('session'));
  const { call, fetchAsUser } = connect(url, token, watch);
  const post =
    <Result>(path: string) =>
    (fields: object = {}) =>
      call<Result>(path, fields);
  // These take no argument, so that one can be a listener and leave its event unsent.
  const press =
    <Result>(path: string) =>
    () =>
      call<Result>(path, {});
  const ofProvider =
    <Result>(action: string) =>
    (name: string, fields: object = {}) =>
      call<Result>(`providers/${encodeURIComponent(name)}${action}`, fields);

  // A browser runs one ceremony at a time, so each ends the one before.
  let ceremony: AbortController | undefined;
  const ceremonies = new Map();
  function beginCeremony(): AbortController {
    ceremony?.abort();
    ceremony = new AbortController();
    return ceremony;
  }

  async function addPasskey(name: string | undefined): Promise<{ status: 'done' }> {
    const { signal } = beginCeremony();
    await checkSupport();
    const { options } = await call<{ options: CreationOptionsJson }>('passkeys/options', {});
    return call('passkeys', { response: await createPasskey(options, { signal }), name });
  }

  async function signInWithPasskey(given: PasskeyOptions): Promise<SignedIn> {
    const { autofill, signal, remember, cookies, reauthenticate } = given;
    const ours = beginCeremony();
    const abort = () => ours.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort, { signal: ours.signal });
    await checkSupport(autofill);
    const { options } = await call<{ options: RequestOptionsJson }>('sign-in/passkey/options', {});

    let isStale = false;
    const renew = () => {
      isStale = true;
      abort();
    };
    const timer = autofill ? setTimeout(renew, options.timeout - RENEW_BEFORE_MS) : undefined;
    const response = await getPasskey(options, { signal: ours.signal, autofill })
      .catch((error) => (isStale ? undefined : Promise.reject(error)))
      .finally(() => clearTimeout(timer));
    return response
      ? call('sign-in/passkey', { response, remember, cookies, reauthenticate })
      : signInWithPasskey(given);
  }

  return {
    get current() {
      return watch.current();
    },
    subscribe: watch.subscribe,
    session: () => call('session'),
    sessions: () => call('sessions'),
    signUp: post('sign-up'),
    finishSignUp: post('sign-up/finish'),
    signIn: post('sign-in'),
    secondStep: post('second-step'),
    sendMagicLink: post('magic-link'),
    finishMagicLink: post('magic-link/finish'),
    inspectToken: post('token/inspect'),
    acceptInvitation: post('invitation/accept'),
    endImpersonation: press('impersonation/end'),
    forgot: post('forgot'),
    reset: post('reset'),
    signOut: press('sign-out'),
    endSessions: post<never>('sessions/end'),
    changePassword: post('password'),
    changeEmail: post('email'),
    finishEmail: post('email/finish'),
    addTotp: press('totp'),
    finishTotp: post('totp/finish'),
    removeTotp: press('totp/remove'),
    newRecoveryCodes: press('recovery-codes'),
    removePasskey: post('passkeys/remove'),
    signInWithProvider: ofProvider(''),
    linkProvider: ofProvider('/link'),
    removeProvider: ofProvider('/remove'),
    deleteAccount: press('delete'),
    fetch: fetchAsUser,
    addPasskey: ({ name } = {}) => join(ceremonies, `add ${name}`, () => addPasskey(name)),
    // A call that waits for autofill, or that has a signal of its own, is ended by the next one instead.
    signInWithPasskey: (given = {}) =>
      given.autofill || given.signal
        ? signInWithPasskey(given)
        : join(ceremonies, `${[given.remember, given.cookies, given.reauthenticate]}`, () =>
            signInWithPasskey(given),
          ),
  };
}
