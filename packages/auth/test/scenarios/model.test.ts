// Random sequences of routes, from three browsers, beside a plain model of what should happen.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANN, EVE, NEW_PASSWORD, PASSWORD, startApp } from '../accounts.ts';
import { MINUTE } from '../helpers.ts';
import { ROUTES } from './actions.ts';

const PASSWORDS = [PASSWORD, NEW_PASSWORD];

async function startWorld() {
  const app = startApp({
    limits: { pair: { limit: 1000 }, mailsFromAddress: { limit: 1000 }, mailsToRecipient: { limit: 1000 } },
  });
  const browsers = [await app.browser().signUp(), app.browser(), app.browser()];
  const model = {
    email: ANN,
    password: PASSWORD,
    key: undefined,
    devices: [],
    isLinked: false,
    stamp: 0,
    links: [],
  };
  const logins = new Map([[browsers[0], { stamp: 0, provedAt: app.clock.time }]]);
  const isIn = (browser) => logins.get(browser)?.stamp === model.stamp;
  const admit = (browser, provedAt = app.clock.time) => logins.set(browser, { stamp: model.stamp, provedAt });
  const isRecent = (browser) => isIn(browser) && app.clock.time - logins.get(browser).provedAt < 10 * MINUTE;
  const expectError = ({ error }, code) => expect(error).toBe(code);

  /** Tries every route whose need the browser does not meet. */
  async function expectKeptOut(browser) {
    for (const [path, { needs, method }] of Object.entries(ROUTES)) {
      if (needs === 'nothing' || (needs === 'recent' ? isRecent : isIn)(browser)) continue;
      const signedOut = browser.jar.cookies.has('__Host-auth') ? 'invalid_token' : 'no_auth_data';
      const answer = await (method === 'GET' ? browser.get(path) : browser.post(path));
      expect(answer.error, path).toBe(isIn(browser) ? 'sign_in_again' : signedOut);
    }
  }

  function restamp(browser, change, provedAt = logins.get(browser).provedAt) {
    Object.assign(model, change, { stamp: model.stamp + 1 });
    admit(browser, provedAt);
  }

  const ifRecent = (browser, allowed) => (isRecent(browser) ? allowed() : expectKeptOut(browser));

  async function afterFirstStep(browser, { result, token }) {
    expect(result).toBe(model.key ? 'second_step' : 'signed_in');
    if (model.key) await browser.must('second-step', { token, code: app.codeOf(model.key) });
    admit(browser);
  }

  const steps = {
    wait(_browser, pick) {
      app.clock.time += [1, 6, 45][pick % 3] * MINUTE;
    },
    async signIn(browser, pick) {
      const answer = await browser.signIn(PASSWORDS[pick % 2], model.email);
      if (PASSWORDS[pick % 2] === model.password) await afterFirstStep(browser, answer);
      else expectError(answer, 'bad_credentials');
    },
    async signOut(browser) {
      await browser.must('sign-out');
      logins.delete(browser);
    },
    async endOthers(browser) {
      if (!isIn(browser)) return expectKeptOut(browser);
      await browser.must('sessions/end', { others: true });
      for (const other of browsers) if (other !== browser) logins.delete(other);
    },
    async forgot(browser) {
      const token = await browser.link('reset', model.email);
      model.links.push({ token, stamp: model.stamp, endsAt: app.clock.time + 60 * MINUTE });
    },
    async reset(browser, pick) {
      if (model.links.length === 0 || pick > 5) await steps.forgot(browser);
      const { token, stamp, endsAt } = model.links.at(pick > 5 ? -1 : pick % model.links.length);
      const [password, keep] = [PASSWORDS[pick % 2], pick % 3 === 0];
      const answer = await browser.post('reset', {
        token,
        password,
        keep,
        code: model.key && app.codeOf(model.key),
      });
      if (app.clock.time >= endsAt) return expectError(answer, 'expired');
      if (stamp !== model.stamp) return expectError(answer, 'invalid_token');
      restamp(browser, { password, ...(!keep && { devices: [], isLinked: false }) }, app.clock.time);
    },
    password: (browser, pick) =>
      ifRecent(browser, async () => {
        await browser.must('password', { password: PASSWORDS[pick % 2] });
        restamp(browser, { password: PASSWORDS[pick % 2] });
      }),
    email: (browser) =>
      ifRecent(browser, async () => {
        const email = model.email === ANN ? EVE : ANN;
        await browser.must('email/finish', { token: await browser.link('confirm_email', email) });
        restamp(browser, { email });
      }),
    totp: (browser) =>
      ifRecent(browser, async () => {
        const { key } = model.key ? await browser.must('totp/remove') : await browser.addTotp();
        restamp(browser, { key });
      }),
    passkey: (browser, pick) =>
      ifRecent(browser, async () => {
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
      if (model.devices.includes(device)) admit(browser);
      else expectError(answer, 'bad_credentials');
    },
    provider: (browser) =>
      ifRecent(browser, async () => {
        if (model.isLinked) {
          await browser.must('providers/google/remove');
          return restamp(browser, { isLinked: false });
        }
        await browser.useProvider('google/link');
        model.isLinked = true;
      }),
    async useProvider(browser) {
      const answer = await browser.useProvider('google', { email: model.email });
      if (model.isLinked) await afterFirstStep(browser, answer);
      else expect(answer.error).toBe('email_taken');
    },
  };
  const everyDevice = [];

  async function compare() {
    for (const browser of browsers) {
      const expected = {
        user: { email: model.email },
        signedInAt: new Date(logins.get(browser)?.provedAt ?? 0).toISOString(),
        totp: model.key !== undefined,
        passkeys: model.devices.map(({ id }) => ({ id })),
        providers: model.isLinked ? ['google'] : [],
      };
      expect(await browser.get('session')).toMatchObject(isIn(browser) ? expected : { user: null });
      if (isIn(browser))
        expect((await browser.get('sessions')).sessions).toHaveLength(browsers.filter(isIn).length);
    }
  }
  return { steps, browsers, compare };
}

test('the handler does what the model says', async () => {
  const names = Object.keys((await startWorld()).steps);
  const step = fc.tuple(fc.constantFrom(...names, 'signIn', 'reset'), fc.nat(2), fc.nat(11));
  const property = fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 40 }), async (sequence) => {
    const { steps, browsers, compare } = await startWorld();
    for (const [name, browser, pick] of sequence) {
      await steps[name](browsers[browser], pick);
      await compare();
    }
  });
  await fc.assert(property, { numRuns: 30, endOnFailure: true });
});
