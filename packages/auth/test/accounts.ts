// An app with every feature on, and browsers to visit it. Each call to its store, table and mailer can be watched.
import { softAuthenticator } from '@ids/testing';
import { expect, vi } from 'vitest';
import * as platform from '#platform';
import { createAccounts, memoryUsers } from '../src/accounts/index.ts';
import { createApiKeys, memoryStore } from '../src/index.ts';
import { createPasskeys } from '../src/passkeys/index.ts';
import { totpCode } from '../src/totp/index.ts';
import { cookieJar, SECOND, SECRET, testClock } from './helpers.ts';
import { callbackOf, STAND_INS } from './providers.ts';

export const ORIGIN = 'https://app.example';
export const [ANN, EVE] = ['ann@example.com', 'eve@example.com'];
export const [PASSWORD, NEW_PASSWORD, THIEFS_PASSWORD] = ['first', 'second', 'stolen'].map(
  (word) => `made-up ${word} password`,
);

// These tests are about the flows, so every hash takes the least memory.
const { argon2 } = platform;
export const hashes = vi
  .spyOn(platform, 'argon2')
  .mockImplementation((password, salt, cost, ...rest) => argon2(password, salt, { ...cost, m: 8 }, ...rest));

export function startApp({ users = memoryUsers(), store = memoryStore(), ...options } = {}) {
  const clock = testClock();
  // Providers sign their tokens by the real clock.
  clock.time = Date.now();
  const app = { clock, users, store, mails: [], events: [], around: (_name, call) => call() };
  const watch = (part, methods, names = Object.keys(methods)) =>
    Object.fromEntries(
      names.map((name) => [name, (...args) => app.around(`${part}.${name}`, () => methods[name](...args))]),
    );
  const shared = {
    store: watch('store', store, ['get', 'add', 'replace', 'delete', 'list']),
    now: clock.now,
  };
  app.sites = {
    google: STAND_INS.google(),
    apple: STAND_INS.apple(),
    work: STAND_INS.work({ trustedDomains: ['example.com'] }),
  };
  app.apiKeys = createApiKeys({ ...shared, prefix: 'sk' });
  app.options = {
    ...shared,
    origin: ORIGIN,
    secret: SECRET,
    users: watch('users', users),
    sendMail: (mail) => app.around('sendMail', async () => void app.mails.push(mail)),
    onEvent: (event) => app.events.push(event),
    passkeys: createPasskeys({ ...shared, origin: ORIGIN, name: 'Example', secret: SECRET }),
    providers: Object.values(app.sites).map(({ provider }) => provider),
    apiKeys: app.apiKeys,
    magicLink: true,
    ...options,
  };
  app.accounts = createAccounts(app.options);

  let browsers = 0;
  app.browser = (address = `192.0.${++browsers >> 8}.${browsers & 255}`) => browserAt(app, address);
  app.mailsOf = (kind, to) => app.mails.filter((mail) => mail.kind === kind && (to ?? mail.to) === mail.to);
  app.tokenOf = (kind, to) => new URL(app.mailsOf(kind, to).at(-1).url).searchParams.get('token');
  app.invite = async (email, options) => ({
    ...(await app.accounts.invite(email, options)),
    token: app.tokenOf('invitation', email),
  });
  app.row = (email = ANN) => users.byEmail(email);
  /** A code that has not been used. */
  app.codeOf = (key) => {
    clock.time += 30 * SECOND;
    return totpCode(key, { time: clock.time });
  };
  return app;
}

export async function withOwner(options) {
  const app = startApp(options);
  return { app, owner: await app.browser().signUp(), thief: app.browser() };
}

export async function repeat(count, call) {
  const results = [];
  for (let at = 0; at < count; at++) results.push(await call(at));
  return results;
}

/** Holds up the app's next call of this name, until `release` is called. */
export function holdNext(app, name) {
  const held = {};
  const released = new Promise((resolve) => Object.assign(held, { release: resolve }));
  held.reached = new Promise((resolve) => {
    app.around = (each, call) => {
      if (each !== name) return call();
      app.around = (_name, next) => next();
      resolve();
      return released.then(call);
    };
  });
  return held;
}

function browserAt(app, address) {
  const jar = cookieJar();

  async function send(request) {
    const work = [];
    const response = await app.accounts.handle(request, { address, waitUntil: (each) => work.push(each) });
    jar.keep(response);
    await Promise.all(work);
    expect(response.headers.get('cache-control')).toBe('no-store');
    const location = response.headers.get('location');
    const url = location && new URL(location);
    const body = url ? Object.fromEntries(url.searchParams) : JSON.parse((await response.text()) || '{}');
    return Object.defineProperties(body, {
      response: { value: response },
      page: { value: url?.pathname },
      result: { value: body.error ?? body.status },
    });
  }

  const requestTo = (path, { headers, ...init } = {}) =>
    new Request(`${ORIGIN}/auth/${path}`, { ...init, headers: { cookie: jar.header(), ...headers } });

  const browser = {
    jar,
    address,
    send,
    requestTo,
    get: (path, headers) => send(requestTo(path, { headers })),
    post: (path, fields = {}, headers = {}) =>
      send(
        requestTo(path, {
          method: 'POST',
          body: JSON.stringify(fields),
          headers: { origin: ORIGIN, 'content-type': 'application/json', ...headers },
        }),
      ),
    form: (path, fields = {}) =>
      send(
        requestTo(path, { method: 'POST', body: new URLSearchParams(fields), headers: { origin: ORIGIN } }),
      ),
    /** The result of a POST: its status, or its error. */
    try: async (...call) => (await browser.post(...call)).result,
    async must(path, fields) {
      const answer = await browser.post(path, fields);
      expect(answer.error, path).toBeUndefined();
      return answer;
    },
    email: async () => (await browser.get('session')).user?.email,
    login: () => app.accounts.auth.authenticate(requestTo('session')),

    /** Another browser with the same cookies. */
    copy() {
      const other = app.browser();
      for (const cookie of jar.cookies) other.jar.cookies.set(...cookie);
      return other;
    },

    async link(kind, email) {
      await browser.must({ sign_up: 'sign-up', reset: 'forgot', confirm_email: 'email' }[kind], { email });
      return app.tokenOf(kind, email);
    },
    async signUp(email = ANN, password = PASSWORD) {
      await browser.must('sign-up/finish', { token: await browser.link('sign_up', email), password });
      return browser;
    },
    signIn: (password = PASSWORD, email = ANN, more = {}) =>
      browser.post('sign-in', { email, password, ...more }),
    reset: async (fields, email = ANN) =>
      browser.post('reset', { token: await browser.link('reset', email), password: NEW_PASSWORD, ...fields }),

    /** Asks for a magic link. It gives the fields that finish it by the link, and by the code. */
    async magicLink(email = ANN, fields = {}) {
      const { requestToken } = await browser.must('magic-link', { email, ...fields });
      const { code } = app.mailsOf('magic_link', email).at(-1);
      return { byLink: { token: app.tokenOf('magic_link', email) }, byCode: { requestToken, code } };
    },
    useMagicLink: async (...call) =>
      browser.post('magic-link/finish', (await browser.magicLink(...call)).byLink),
    /** As the app's own route would, after a proof that it has checked. */
    async useSaml(id, options) {
      const result = await app.accounts.signIn(id, {
        method: 'saml',
        request: requestTo('saml'),
        address,
        ...options,
      });
      jar.keep(result);
      return result;
    },
    async impersonate(id) {
      jar.keep(await app.accounts.impersonate(await browser.login(), id));
    },

    async addTotp() {
      const { key, pending } = await browser.must('totp');
      const { recoveryCodes } = await browser.must('totp/finish', { pending, code: app.codeOf(key) });
      return { key, recoveryCodes };
    },
    async addPasskey(device = softAuthenticator(ORIGIN)) {
      await browser.must('passkeys', {
        response: device.create((await browser.must('passkeys/options')).options),
      });
      return device;
    },
    assertion: async (device, faults) =>
      device.get((await browser.must('sign-in/passkey/options')).options, faults),
    usePasskey: async (device, faults) =>
      browser.post('sign-in/passkey', { response: await browser.assertion(device, faults) }),

    /** Goes to the provider, and gives the function that comes back. */
    async leaveFor(path, claims = {}, fields = {}) {
      const name = path.split('/')[0];
      const site = app.sites[name];
      const { url } = await browser.must(`providers/${path}`, fields);
      return () => {
        const issuedAt = Math.floor(app.clock.time / 1000);
        site.claims = { iat: issuedAt, exp: issuedAt + 3600, ...claims };
        // A form from another site comes without the Lax cookies.
        const cookies = [...jar.cookies].filter(([cookie]) => !site.posts || cookie.includes('oauth'));
        const header = cookies.map((pair) => pair.join('=')).join('; ');
        return send(callbackOf(site, `${ORIGIN}/auth/providers/${name}/callback`, site.approve(url), header));
      };
    },
    useProvider: async (...call) => (await browser.leaveFor(...call))(),
  };
  return browser;
}

/** A row as another system left it. Its password is `PASSWORD`. */
export const importedRow = async (fields) => ({
  id: '7',
  email: ANN,
  hash: (await import('bcryptjs')).hashSync(PASSWORD, 4),
  credentials: null,
  version: 0,
  ...fields,
});

/** Runs `interrupt` in the middle of `action`, just before or just after its call with this number. */
export async function interrupting(app, { at, when }, interrupt, action) {
  const calls = [];
  let isInterrupting = false;
  async function pauseIf(moment, number) {
    if (moment !== when || number !== at) return;
    isInterrupting = true;
    await Promise.resolve(calls[at])
      .then(interrupt)
      .finally(() => {
        isInterrupting = false;
      });
  }
  app.around = async (name, call) => {
    if (isInterrupting) return call();
    const number = calls.push(name) - 1;
    await pauseIf('before', number);
    const result = await call();
    await pauseIf('after', number);
    return result;
  };
  try {
    return { answer: await action(), calls };
  } finally {
    app.around = (_name, call) => call();
  }
}

/** The code of the error that a method throws, or 'ok'. */
export const errorCodeOf = (calling) =>
  calling.then(
    () => 'ok',
    (error) => error.code ?? Promise.reject(error),
  );
