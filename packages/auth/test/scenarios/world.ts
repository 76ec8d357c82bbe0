// The model of Ann's account, her three browsers and an administrator's, and the steps that they can take.
import { expect } from 'vitest';
import { ANN, EVE, NEW_PASSWORD, PASSWORD, startApp } from '../accounts.ts';
import { MINUTE } from '../helpers.ts';
import { ROUTES } from './actions.ts';

const PASSWORDS = [PASSWORD, NEW_PASSWORD];
const ADMIN = 'admin@example.com';
const METHODS = [
  'password',
  'magic_link',
  'passkey',
  'provider:google',
  'reset',
  'custom:saml',
  'impersonation',
];
const HIGH = { limit: 1000 };

const expectError = ({ error }, code) => expect(error).toBe(code);
const asAnswer = (calling) =>
  calling.then(
    (result) => ({ ...result, result: result?.status }),
    ({ code }) => ({ error: code }),
  );

/** Written out, so that a route which opts out of a rule by mistake fails the test. */
const WHILE_IMPERSONATED = ['impersonation/end'];
const WHILE_FACTOR_IS_MISSING = ['totp', 'totp/finish', 'impersonation/end'];

export async function startWorld() {
  const model = {
    email: ANN,
    password: PASSWORD,
    key: undefined,
    devices: [],
    isLinked: false,
    isDisabled: false,
    needsTwoFactor: false,
    /** The one method that `allowSignIn` rejects for Ann. */
    banned: undefined,
    stamp: 0,
    links: [],
    magicLinks: [],
    apiKeys: 0,
    /** The administrator's session as Ann. */
    impersonation: undefined,
  };
  const app = startApp({
    limits: { pair: HIGH, mailsFromAddress: HIGH, mailsToRecipient: HIGH, magicLinks: HIGH, changes: HIGH },
    allowSignIn: ({ user, method }) => user.email === ADMIN || method !== model.banned,
    requireTwoFactor: (user) => user.email !== ADMIN && model.needsTwoFactor,
  });
  const browsers = [await app.browser().signUp(), app.browser(), app.browser()];
  const admin = await app.browser().signUp(ADMIN);
  const [id, adminId] = [(await app.row()).id, (await app.row(ADMIN)).id];
  const everyDevice = [];

  const logins = new Map([
    [browsers[0], { stamp: 0, provedAt: app.clock.time, method: 'sign_up', twoFactor: false }],
  ]);
  const isIn = (browser) => logins.get(browser)?.stamp === model.stamp;
  const isRecent = (browser) => app.clock.time - logins.get(browser).provedAt < 10 * MINUTE;
  const lacksFactor = (browser) => model.needsTwoFactor && !(model.key && logins.get(browser).twoFactor);
  const isImpersonating = () =>
    model.impersonation?.stamp === model.stamp && app.clock.time < model.impersonation.endsAt;
  const admit = (browser, method, twoFactor) =>
    logins.set(browser, { stamp: model.stamp, provedAt: app.clock.time, method, twoFactor });
  const newStamp = (change) => Object.assign(model, change, { stamp: model.stamp + 1 });

  function restamp(browser, change, session) {
    newStamp(change);
    logins.set(browser, { ...logins.get(browser), ...session, stamp: model.stamp });
  }

  /** The error that a browser must get from a route, if any. */
  function errorAt(browser, path) {
    if (!isIn(browser)) return expect.toBeOneOf(['no_auth_data', 'invalid_token']);
    if (lacksFactor(browser) && !WHILE_FACTOR_IS_MISSING.includes(path)) return 'two_factor_required';
    if (ROUTES[path].needs === 'recent' && !isRecent(browser)) return 'sign_in_again';
  }

  async function tryEveryRoute(browser, errorOf) {
    for (const [path, { needs, method }] of Object.entries(ROUTES)) {
      const error = needs !== 'nothing' && errorOf(path);
      if (error)
        expect((await (method === 'GET' ? browser.get(path) : browser.post(path))).error, path).toEqual(
          error,
        );
    }
  }

  /** Runs the step if the browser may use the route. Otherwise it tries every route that it may not use. */
  const ifAllowed = (browser, path, step) =>
    errorAt(browser, path) ? tryEveryRoute(browser, (each) => errorAt(browser, each)) : step();

  const gateError = (method) =>
    model.isDisabled ? 'account_disabled' : method === model.banned ? 'not_allowed' : undefined;

  /** Every method goes through this after a right proof, so none can get round the gate. */
  async function afterProof(browser, method, answer) {
    if (gateError(method)) return expectError(answer, gateError(method));
    const needsCode = model.key !== undefined && method !== 'passkey';
    expect(answer.result).toBe(needsCode ? 'second_step' : 'signed_in');
    if (needsCode) await browser.must('second-step', { token: answer.token, code: app.codeOf(model.key) });
    admit(browser, method, needsCode || method === 'passkey');
  }

  const userSteps = {
    wait(_browser, pick) {
      app.clock.time += [1, 6, 45][pick % 3] * MINUTE;
    },
    async signIn(browser, pick) {
      const answer = await browser.signIn(PASSWORDS[pick % 2], model.email, {
        reauthenticate: pick > 7 && isIn(browser),
      });
      if (PASSWORDS[pick % 2] === model.password) await afterProof(browser, 'password', answer);
      else expectError(answer, 'bad_credentials');
    },
    async askForMagicLink(browser) {
      model.magicLinks.push({
        ...(await browser.magicLink(model.email)),
        stamp: model.stamp,
        endsAt: app.clock.time + 15 * MINUTE,
      });
    },
    async magicLink(browser, pick) {
      if (model.magicLinks.length === 0 || pick > 3) await userSteps.askForMagicLink(browser);
      const mail = model.magicLinks.at(pick > 3 ? -1 : pick % model.magicLinks.length);
      const answer = await browser.post('magic-link/finish', pick % 2 ? mail.byCode : mail.byLink);
      if (app.clock.time >= mail.endsAt) return expectError(answer, 'expired');
      if (mail.isUsed || mail.stamp !== model.stamp) return expectError(answer, 'invalid_token');
      mail.isUsed = true;
      await afterProof(browser, 'magic_link', answer);
    },
    saml: async (browser) => afterProof(browser, 'custom:saml', await asAnswer(browser.useSaml(id))),
    async signOut(browser) {
      await browser.must('sign-out');
      logins.delete(browser);
    },
    endOthers: (browser) =>
      ifAllowed(browser, 'sessions/end', async () => {
        await browser.must('sessions/end', { others: true });
        for (const other of browsers) if (other !== browser) logins.delete(other);
        model.impersonation = undefined;
      }),
    endAll: (browser) =>
      // It needs a recent sign-in, as `password` does.
      ifAllowed(browser, 'password', async () => {
        await browser.must('sessions/end', { all: true });
        restamp(browser);
      }),
    async issueApiKey(browser) {
      if (!isIn(browser) || lacksFactor(browser)) return;
      await app.accounts.issueApiKey(await browser.login());
      model.apiKeys++;
    },
    async forgot(browser) {
      const token = await browser.link('reset', model.email);
      model.links.push({ token, stamp: model.stamp, endsAt: app.clock.time + 60 * MINUTE });
    },
    async reset(browser, pick) {
      if (model.links.length === 0 || pick > 5) await userSteps.forgot(browser);
      const { token, stamp, endsAt } = model.links.at(pick > 5 ? -1 : pick % model.links.length);
      const [password, keep] = [PASSWORDS[pick % 2], pick % 3 === 0];
      const linkError =
        app.clock.time >= endsAt ? 'expired' : stamp === model.stamp ? undefined : 'invalid_token';
      expect(await browser.post('token/inspect', { token })).toMatchObject(
        linkError ? { error: linkError } : { email: model.email, codeRequired: model.key !== undefined },
      );
      const answer = await browser.post('reset', {
        token,
        password,
        keep,
        code: model.key && app.codeOf(model.key),
      });
      expectError(answer, linkError ?? gateError('reset'));
      if (answer.error) return;
      newStamp({ password, apiKeys: 0, ...(!keep && { devices: [], isLinked: false }) });
      admit(browser, 'reset', model.key !== undefined);
    },
    password: (browser, pick) =>
      ifAllowed(browser, 'password', async () => {
        await browser.must('password', { password: PASSWORDS[pick % 2] });
        restamp(browser, { password: PASSWORDS[pick % 2] });
      }),
    email: (browser) =>
      ifAllowed(browser, 'email', async () => {
        const email = model.email === ANN ? EVE : ANN;
        await browser.must('email/finish', { token: await browser.link('confirm_email', email) });
        restamp(browser, { email });
      }),
    totp: (browser) =>
      ifAllowed(browser, model.key ? 'totp/remove' : 'totp', async () => {
        if (!model.key) return restamp(browser, { key: (await browser.addTotp()).key }, { twoFactor: true });
        expectError(
          await browser.post('totp/remove'),
          model.needsTwoFactor ? 'two_factor_required' : undefined,
        );
        if (!model.needsTwoFactor) restamp(browser, { key: undefined });
      }),
    passkey: (browser, pick) =>
      ifAllowed(browser, 'passkeys', async () => {
        if (model.devices.length === 0 || pick % 2) {
          everyDevice.push(await browser.addPasskey());
          return model.devices.push(everyDevice.at(-1));
        }
        await browser.must('passkeys/remove', { id: model.devices[0].id });
        restamp(browser, { devices: model.devices.slice(1) });
      }),
    async usePasskey(browser, pick) {
      const device = everyDevice[pick % everyDevice.length];
      if (!device) return;
      const answer = await browser.usePasskey(device);
      if (model.devices.includes(device)) await afterProof(browser, 'passkey', answer);
      else expectError(answer, 'bad_credentials');
    },
    provider: (browser) =>
      ifAllowed(browser, 'providers/google/link', async () => {
        if (model.isLinked) {
          await browser.must('providers/google/remove');
          return restamp(browser, { isLinked: false });
        }
        await browser.useProvider('google/link');
        model.isLinked = true;
      }),
    async useProvider(browser) {
      const answer = await browser.useProvider('google', { email: model.email });
      if (model.isLinked) await afterProof(browser, 'provider:google', answer);
      else expectError(answer, 'email_taken');
    },
    acceptInvitation: (browser, pick) =>
      ifAllowed(browser, 'invitation/accept', async () => {
        const { id, token } = await app.invite(model.email);
        const isRevoked = pick < 4;
        if (isRevoked) await app.accounts.revokeInvitation(id);
        expect([
          await browser.try('invitation/accept', { token }),
          await browser.try('invitation/accept', { token }),
        ]).toEqual([isRevoked ? 'invalid_token' : 'done', 'invalid_token']);
      }),
  };

  const adminSteps = {
    async disableOrEnable(_browser, pick) {
      const isDisabled = !model.isDisabled && pick < 6;
      await app.accounts[isDisabled ? 'disable' : 'enable'](id);
      if (isDisabled) newStamp({ apiKeys: 0 });
      model.isDisabled = isDisabled;
    },
    ban(_browser, pick) {
      model.banned = METHODS[pick];
    },
    promoteOrDemote(_browser, pick) {
      model.needsTwoFactor = pick < 4;
    },
    async reclaim(_browser, pick) {
      const email = pick % 2 ? ANN : EVE;
      await app.accounts.reclaim(id, { email });
      newStamp({ email, apiKeys: 0, password: undefined, key: undefined, devices: [], isLinked: false });
      model.links.push({
        token: app.tokenOf('reset', email),
        stamp: model.stamp,
        endsAt: app.clock.time + 60 * MINUTE,
      });
    },
    async impersonate() {
      await admin.must('sign-in', { email: ADMIN, password: PASSWORD });
      const answer = await asAnswer(admin.impersonate(id));
      expectError(answer, gateError('impersonation'));
      model.impersonation = answer.error
        ? undefined
        : { stamp: model.stamp, endsAt: app.clock.time + 60 * MINUTE };
      if (answer.error) await admin.must('sign-out');
    },
    async useImpersonation(_browser, pick) {
      if (!isImpersonating()) return;
      const before = await app.row(model.email);
      await tryEveryRoute(admin, (path) => !WHILE_IMPERSONATED.includes(path) && 'not_allowed');
      expectError(await asAnswer(app.accounts.issueApiKey(await admin.login())), 'not_allowed');
      expectError(
        await admin.post('sign-in', { password: model.password, reauthenticate: true }),
        'not_allowed',
      );
      expect(await app.row(model.email)).toEqual(before);
      if (pick < 3) return;
      model.impersonation = undefined;
      if (pick < 6) return app.accounts.signOutEverywhere(adminId);
      expect((await admin.must('impersonation/end')).userId).toBe(adminId);
      await admin.must('sign-out');
    },
  };

  async function compareBrowser(browser) {
    const [session, login] = [await browser.get('session'), await browser.login().catch(({ code }) => code)];
    if (!isIn(browser)) return expect([session, login]).toEqual([{ user: null }, errorAt(browser)]);
    // A disabled user has no access.
    expect(model.isDisabled).toBe(false);
    const { provedAt, method, twoFactor } = logins.get(browser);
    const proof = { method, twoFactor, recent: isRecent(browser) };
    expect(login).toEqual(lacksFactor(browser) ? 'two_factor_required' : expect.objectContaining(proof));
    expect(session).toMatchObject({
      ...proof,
      user: { email: model.email },
      signedInAt: new Date(provedAt).toISOString(),
      twoFactorRequired: lacksFactor(browser),
    });
  }

  async function compare() {
    for (const browser of browsers) await compareBrowser(browser);
    const { user, actor } = await admin.get('session');
    expect([user?.id === id, actor]).toEqual(isImpersonating() ? [true, adminId] : [false, undefined]);
    expect(await app.apiKeys.list(id)).toHaveLength(model.apiKeys);
    const details = await app.accounts.getUser(id);
    expect(details).toMatchObject({
      user: { email: model.email },
      disabled: model.isDisabled,
      hasPassword: model.password !== undefined,
      totp: model.key !== undefined,
      passkeys: model.devices.map((device) => ({ id: device.id })),
      providers: model.isLinked ? ['google'] : [],
    });
    expect(details.sessions.filter(({ method }) => method !== 'impersonation')).toHaveLength(
      browsers.filter(isIn).length,
    );
  }

  return { app, steps: { ...userSteps, ...adminSteps }, browsers, compare };
}
