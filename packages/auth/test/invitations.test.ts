import { expect, test, vi } from 'vitest';
import { createAccounts } from '../src/accounts/index.ts';
import { ANN, EVE, errorCodeOf, hashes, holdNext, ORIGIN, PASSWORD, repeat, withOwner } from './accounts.ts';
import { countEach, DAY } from './helpers.ts';

const ACCEPT = 'invitation/accept';
const data = { team: 'red', role: 'member' };

/** Ann has an account, and nobody else may sign up. */
async function closedApp() {
  const onInvitation = vi.fn();
  const world = await withOwner({ onInvitation, allowSignUp: (email) => email === ANN });
  return { ...world, onInvitation, create: vi.spyOn(world.app.users, 'create') };
}

test('a new email address signs up through it, although sign-up is closed', async () => {
  const { app, thief: eve, onInvitation, create } = await closedApp();
  const { id, token } = await app.invite(EVE, { data, callbackUrl: '/team', locale: 'de' });
  expect(app.mails.at(-1)).toMatchObject({
    to: EVE,
    locale: 'de',
    url: `${ORIGIN}/finish-sign-up?token=${token}`,
  });
  expect(await eve.try('sign-up/finish', { token: id, password: PASSWORD })).toBe('invalid_token');
  expect(await eve.try('sign-up/finish', { token })).toBe('bad_request');
  expect(await eve.form('sign-up/finish', { token, password: PASSWORD })).toMatchObject({
    page: '/team',
    status: 'signed_in',
  });
  expect(create.mock.calls).toEqual([[expect.objectContaining({ email: EVE }), {}, { invitation: data }]]);
  expect(onInvitation.mock.calls).toEqual([
    [{ user: { id: (await app.row(EVE)).id, email: EVE, profile: {} }, data }],
  ]);
  expect([
    await eve.try(ACCEPT, { token }),
    await eve.try('sign-up/finish', { token, password: PASSWORD }),
  ]).toEqual(['invalid_token', 'invalid_token']);
});

test('an existing user accepts it once, in their own session alone', async () => {
  const { app, owner, thief, onInvitation } = await closedApp();
  await thief.must('sign-up/finish', { token: (await app.invite(EVE)).token, password: PASSWORD });
  onInvitation.mockClear();
  const { token } = await app.invite(ANN, { data, callbackUrl: '/team' });
  expect(app.mails.at(-1)).toMatchObject({
    url: `${ORIGIN}/invitation?token=${token}`,
    userId: (await app.row()).id,
  });
  expect(await app.browser().form(ACCEPT, { token })).toMatchObject({
    page: '/sign-in',
    returnTo: `/invitation?token=${token}`,
  });
  expect(await thief.try(ACCEPT, { token })).toBe('unexpected_identity');
  expect(await thief.form('sign-up/finish', { token, password: PASSWORD })).toMatchObject({
    page: '/invitation',
    error: 'email_taken',
    token,
  });
  expect(onInvitation).not.toHaveBeenCalled();
  const answers = await Promise.all(Array.from({ length: 10 }, () => owner.post(ACCEPT, { token })));
  expect(countEach(answers.map(({ result }) => result))).toEqual({ done: 1, invalid_token: 9 });
  expect(answers).toContainEqual({ status: 'done', callbackUrl: '/team' });
});

test('if onInvitation throws, the new user stays, and tries again', async () => {
  const { app, thief: eve, onInvitation } = await closedApp();
  const { token } = await app.invite(EVE, { data });
  onInvitation.mockRejectedValueOnce(new Error('down')).mockRejectedValueOnce(new Error('down'));
  expect(await eve.try('sign-up/finish', { token, password: PASSWORD })).toBe('server_error');
  await eve.signIn(PASSWORD, EVE);
  expect(await repeat(3, () => eve.try(ACCEPT, { token }))).toEqual([
    'server_error',
    'done',
    'invalid_token',
  ]);
});

test('it ends when it expires or is revoked, even during the hash, and works at no other handler', async () => {
  const { app, owner, thief: eve } = await closedApp();
  const [week, day, revoked, foreign] = [
    await app.invite(ANN),
    await app.invite(ANN, { ttl: '1d' }),
    await app.invite(ANN),
    await app.invite(ANN, { ttl: '30d' }),
  ];
  await repeat(2, () => app.accounts.revokeInvitation(revoked.id));
  app.clock.time += DAY;
  const inspect = async (...all) =>
    repeat(all.length, (at) => owner.try('token/inspect', { token: all[at].token }));
  expect(await inspect(week, day, revoked)).toEqual(['done', 'expired', 'invalid_token']);
  app.clock.time += 6 * DAY;
  expect([await owner.try(ACCEPT, week), await owner.try(ACCEPT, revoked)]).toEqual([
    'expired',
    'invalid_token',
  ]);

  const { id, token } = await app.invite(EVE);
  const hash = hashes.getMockImplementation();
  hashes.mockImplementationOnce((...call) => app.accounts.revokeInvitation(id).then(() => hash(...call)));
  expect([await eve.try('sign-up/finish', { token, password: PASSWORD }), await app.row(EVE)]).toEqual([
    'invalid_token',
    undefined,
  ]);

  expect(await inspect(foreign)).toEqual(['done']);
  app.accounts = createAccounts({ ...app.options, origin: 'https://other.example', origins: ORIGIN });
  expect(await inspect(foreign)).toEqual(['invalid_token']);
});

test('a mistake throws before any mail, and so does a sixth invitation in an hour', async () => {
  const { app } = await closedApp();
  const { invite, revokeInvitation } = app.accounts;
  for (const [options, message] of [
    [{ role: 'admin' }, /role/],
    [{ ttl: 7 }, /ttl/],
    [{ ttl: '366d' }, /at most '365d'/],
    [{ callbackUrl: 'https://evil.example' }, /callbackUrl/],
    [{ locale: 'de\r\n' }, /language tag/],
    [{ data: { at: 1n } }, /JSON|bigint/i],
  ])
    await expect(invite(EVE, options)).rejects.toThrow(message);
  for (const email of [`${ANN}, ${EVE}`, 'aa..bb@example.com'])
    expect(await errorCodeOf(invite(email))).toBe('bad_email');
  await expect(revokeInvitation('7')).rejects.toThrow(/accounts.invite gave/);
  expect(app.mailsOf('invitation')).toEqual([]);
  expect(await repeat(6, () => errorCodeOf(invite(' Eve@Example.com')))).toEqual([
    ...Array(5).fill('ok'),
    'throttled',
  ]);
  expect(app.mailsOf('invitation', EVE)).toHaveLength(5);
});

test('one that is revoked while the row is made grants nothing', async () => {
  const { app, thief: eve, onInvitation } = await closedApp();
  const { id, token } = await app.invite(EVE);
  const held = holdNext(app, 'users.create');
  const answer = eve.try('sign-up/finish', { token, password: PASSWORD });
  await held.reached;
  await app.accounts.revokeInvitation(id);
  held.release();
  expect([await answer, onInvitation.mock.calls]).toEqual(['signed_in', []]);
});

test('any other sign-up calls users.create with two arguments, since a third may mean something to it', async () => {
  const { app, thief } = await withOwner();
  const create = vi.spyOn(app.users, 'create');
  await thief.signUp(EVE);
  expect(create.mock.calls).toStrictEqual([[expect.any(Object), {}]]);
});
