// A shutdown, a new secret, a new store and a newer release lose nothing.
import { describe, expect, test } from 'vitest';
import { memoryStore } from '../src/index.ts';
import { ANN, EVE, holdNext, NEW_PASSWORD, PASSWORD, startApp, withOwner } from './accounts.ts';
import { SECRET } from './helpers.ts';

describe('drain', () => {
  const post = (app, path, fields) =>
    app.accounts.handle(
      app.browser().requestTo(path, { method: 'POST', body: new URLSearchParams(fields) }),
      { address: '192.0.2.9', waitUntil: false },
    );

  test('waits for mail and for events', async () => {
    const heard = [];
    const onEvent = async ({ type }) =>
      heard.push(await new Promise((resolve) => setTimeout(resolve, 20, type)));
    const { app } = await withOwner({ onEvent });
    for (let at = 0; at < 10; at++) await post(app, 'sign-up', { email: `${at}@example.com` });
    await post(app, 'sign-out');
    await app.accounts.drain();
    expect([app.mailsOf('sign_up').length, heard.at(-1)]).toEqual([11, 'signed_out']);
  });

  test('waits for a request whose client has left, but not for a body that never comes', async () => {
    const { app } = await withOwner();
    const init = { method: 'POST', body: new ReadableStream(), duplex: 'half' };
    app.accounts.handle(app.browser().requestTo('forgot', init), { address: false, waitUntil: false });
    const held = holdNext(app, 'store.get');
    post(app, 'forgot', { email: ANN });
    await held.reached;
    setTimeout(held.release, 20);
    await app.accounts.drain();
    expect(app.mailsOf('reset')).toHaveLength(1);
  });
});

describe('a new secret', () => {
  const keys = { old: SECRET, fresh: `${SECRET}2` };

  async function rotated() {
    const { app: first, owner } = await withOwner();
    await owner.useProvider('google/link');
    const held = { device: await owner.addPasskey(), ...(await owner.addTotp()) };
    const appWith = (secret) => startApp({ users: first.users, store: first.store, secret });
    return {
      held,
      both: appWith({ current: 'fresh', keys }),
      last: appWith(keys.fresh),
      id: (await first.row()).id,
    };
  }

  const secondStep = async (user, code) => user.must('second-step', { ...(await user.signIn()), code });

  test.each([
    ['repair', ({ both, id }) => both.accounts.repair(id)],
    ['a passkey', ({ both, held }) => both.browser().usePasskey(held.device)],
    ['a recovery code', ({ both, held }) => secondStep(both.browser(), held.recoveryCodes[0])],
    [
      'a reset',
      ({ both, held }) => both.browser().reset({ code: held.recoveryCodes[0], password: PASSWORD }),
    ],
  ])('needs the old key no longer after %s', async (_, act) => {
    const scene = await rotated();
    await act(scene);
    const { last, held } = scene;
    last.clock.time += 60_000;
    expect((await secondStep(last.browser(), last.codeOf(held.key))).status).toBe('signed_in');
  });

  test('that came too soon makes repair say so, and a recovery code still works', async () => {
    const { last, held, id } = await rotated();
    await expect(last.accounts.repair(id)).rejects.toThrow('No key in secret can decrypt');
    await expect(last.accounts.repair('nobody')).rejects.toThrow('No user has that id');
    expect((await secondStep(last.browser(), held.recoveryCodes[0])).status).toBe('signed_in');
  });
});

describe('a new store', () => {
  async function moved() {
    const { app: first, owner } = await withOwner();
    await owner.useProvider('google/link');
    return startApp({ users: first.users, store: memoryStore() });
  }

  test.each([true, false])(
    "is mended by a provider's sign-in with the row's address, verified: %s",
    async (email_verified) => {
      const app = await moved();
      const user = app.browser();
      expect((await user.useProvider('google', { sub: 'other' })).error).toBe('email_taken');
      await user.useProvider('google', { email_verified });
      expect(await user.email()).toBe(ANN);
      await user.useProvider('google', { email: EVE });
      expect([await user.email(), await app.row(EVE)]).toEqual([ANN, undefined]);
    },
  );

  test('is mended by repair, which can run twice and ends no session', async () => {
    const app = await moved();
    const [user, row] = [app.browser(), await app.row()];
    await app.accounts.repair(row.id);
    await user.useProvider('google', { email: EVE });
    await app.accounts.repair(row.id);
    expect([await user.email(), await app.row(), await app.row(EVE)]).toEqual([ANN, row, undefined]);
  });

  test('that has already made a second account makes repair say so', async () => {
    const app = await moved();
    await app.browser().useProvider('google', { email: EVE });
    await expect(app.accounts.repair((await app.row()).id)).rejects.toMatchObject({ code: 'already_linked' });
  });
});

test('a write of credentials keeps the fields that it does not know', async () => {
  const { app, owner } = await withOwner();
  await owner.useProvider('google/link');
  const device = await owner.addPasskey();
  const row = await app.row();
  const stored = { ...JSON.parse(row.credentials), later: { name: 'Zoë' } };
  for (const each of [...stored.passkeys, ...stored.providers]) each.later = true;
  await app.users.update({ ...row, credentials: JSON.stringify(stored), version: row.version + 1 });
  await owner.usePasskey(device);
  await owner.useProvider('google/link');
  await owner.must('password', { password: NEW_PASSWORD });
  await owner.reset({ keep: true });
  expect(JSON.parse((await app.row()).credentials)).toMatchObject({
    later: { name: 'Zoë' },
    passkeys: [{ later: true }],
    providers: [{ later: true }],
  });
});
