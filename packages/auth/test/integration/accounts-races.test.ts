// A thief's request and the owner's reset, each run in the middle of the other at every call.
import { expect, test } from 'vitest';
import { ANN, EVE, interrupting, NEW_PASSWORD, PASSWORD, THIEFS_PASSWORD } from '../accounts.ts';
import { ACTIONS, sceneOf } from './accounts-actions.ts';

/** Whatever stamp the thief has made, Ann has her mailbox and the app that was hers before. */
async function raceOf(prepare) {
  const scene = await sceneOf(prepare);
  const { app, held } = scene;
  const owner = app.browser();
  const fields = () => ({ password: NEW_PASSWORD, code: held.key && app.codeOf(held.key) });
  return { ...scene, owner, fields };
}

async function expectLockedOut({ app, user: thief, held, owner }, where) {
  expect(await thief.email(), where).toBeUndefined();
  expect(await owner.get('session'), where).toMatchObject({
    user: { email: ANN },
    passkeys: [],
    providers: [],
  });
  expect((await owner.get('sessions')).sessions, where).toHaveLength(1);
  expect(await app.apiKeys.list('1'), where).toEqual([]);
  expect((await thief.useProvider('google')).error, where).toBe('email_taken');
  expect((await thief.usePasskey(held.device, { identity: '1' })).error, where).toBe('bad_credentials');
  for (const password of [PASSWORD, THIEFS_PASSWORD])
    expect((await thief.signIn(password)).error, where).toBe('bad_credentials');
  if (app.mailsOf('confirm_email').length > 0)
    expect(await owner.try('email/finish', { token: app.tokenOf('confirm_email', EVE) }), where).toBe(
      'invalid_token',
    );
}

// A thief who gets there first with these takes an administrator, or a backup, to undo.
const LASTING = ['email/finish', 'totp/finish', 'delete'];

test.each(Object.entries(ACTIONS))('a reset in the middle of %s', async (name, prepare) => {
  const { app: watched, act } = await sceneOf(prepare);
  const { calls } = await interrupting(watched, {}, undefined, act);
  let resets = 0;
  // Just after one call is just before the next, so the last alone needs both.
  const moments = [
    ...calls.map((_, at) => ({ at, when: 'before' })),
    { at: calls.length - 1, when: 'after' },
  ];
  for (const moment of moments) {
    const race = await raceOf(prepare);
    const { app, owner, fields } = race;
    let reset;
    const interrupt = async () => {
      reset = (await app.row()) && (await owner.reset(fields()));
    };
    await interrupting(app, moment, interrupt, race.act);
    const where = `${moment.when} call ${moment.at}, ${calls[moment.at]}`;
    const isTooLate = reset?.result !== 'signed_in';
    if (isTooLate) expect(LASTING, where).toContain(name);
    else await expectLockedOut(race, where);
    if (!isTooLate) resets++;
  }
  expect(resets).toBeGreaterThan(0);
});

test.each(Object.entries(ACTIONS))('%s in the middle of a reset', async (name, prepare) => {
  const clean = await raceOf(prepare);
  const link = await clean.owner.link('reset', ANN);
  const resetBy =
    ({ owner, fields }, token) =>
    () =>
      owner.post('reset', { token, ...fields() });
  const { calls } = await interrupting(clean.app, {}, undefined, resetBy(clean, link));
  let resets = 0;
  for (const at of calls.keys()) {
    const race = await raceOf(prepare);
    const { app, owner, fields } = race;
    const token = await owner.link('reset', ANN);
    const { answer } = await interrupting(app, { at, when: 'before' }, race.act, resetBy(race, token));
    const where = `before call ${at}, ${calls[at]}`;
    if (answer.error) {
      // The thief's change came first, and ended the link. Or he used a later code.
      expect(answer.error, where).toBe(name === 'second-step' ? 'bad_code' : 'invalid_token');
      if (LASTING.includes(name)) continue;
      expect((await owner.reset(fields())).result, where).toBe('signed_in');
    }
    await expectLockedOut(race, where);
    resets++;
  }
  expect(resets).toBeGreaterThan(0);
});
