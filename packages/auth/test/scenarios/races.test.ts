// One request runs in the middle of another, at every call: a thief's and the owner's reset, `disable`, and two sign-ups.
import { expect, test } from 'vitest';
import { ANN, EVE, interrupting, NEW_PASSWORD, PASSWORD, THIEFS_PASSWORD } from '../accounts.ts';
import { ACTIONS, sceneOf } from './actions.ts';

/** Whatever stamp the thief has made, Ann has her mailbox and the app that was hers before. */
async function raceOf(action) {
  const scene = await sceneOf(action);
  const { app, held } = scene;
  const owner = app.browser();
  const fields = () => ({ password: NEW_PASSWORD, code: held.key && app.codeOf(held.key) });
  return { ...scene, owner, fields };
}

async function expectLockedOut(
  { app, id, user: thief, held, owner },
  { isMethod, adds, addsSession, undo },
  where,
) {
  await undo?.({ app, id });
  // The app's own call may have ended the owner's new session too.
  if (isMethod && !(await owner.email())) owner.jar.keep(await app.accounts.auth.login(id));
  expect(await thief.email(), where).toBeUndefined();
  expect(await owner.get('session'), where).toMatchObject({
    user: { email: ANN },
    passkeys: [],
    providers: [],
    ...adds,
  });
  expect((await owner.get('sessions')).sessions.length, where).toBeOneOf(addsSession ? [1, 2] : [1]);
  expect(await app.apiKeys.list(id), where).toEqual([]);
  expect((await thief.useProvider('google')).error, where).toBe('email_taken');
  expect((await thief.usePasskey(held.device, { identity: id })).error, where).toBe('bad_credentials');
  for (const password of [PASSWORD, THIEFS_PASSWORD])
    expect((await thief.signIn(password)).error, where).toBe('bad_credentials');
  if (app.mailsOf('confirm_email').length > 0)
    expect(await owner.try('email/finish', { token: app.tokenOf('confirm_email') }), where).toBe(
      'invalid_token',
    );
}

const RACERS = ACTIONS.filter(({ isSignUp }) => !isSignUp);

/** The calls that the action makes when nothing interrupts it. */
async function callsOf(action) {
  const { app, act } = await sceneOf(action);
  return (await interrupting(app, {}, undefined, act)).calls;
}

test.each(RACERS)('a reset in the middle of $name', async (action) => {
  const calls = await callsOf(action);
  let resets = 0;
  // Just after one call is just before the next, so the last alone needs both.
  const moments = [
    ...calls.map((_, at) => ({ at, when: 'before' })),
    { at: calls.length - 1, when: 'after' },
  ];
  for (const moment of moments) {
    const race = await raceOf(action);
    const { app, owner, fields } = race;
    let reset;
    const interrupt = async () => {
      reset = (await app.row()) && (await owner.reset(fields()));
    };
    await interrupting(app, moment, interrupt, race.act);
    // The action made no call at all.
    if (calls.length === 0) await interrupt();
    const where = `${moment.when} call ${moment.at}, ${calls[moment.at]}`;
    const isTooLate = reset?.result !== 'signed_in';
    if (isTooLate) expect(action.isLasting, where).toBe(true);
    else await expectLockedOut(race, action, where);
    if (!isTooLate) resets++;
  }
  expect(resets).toBeGreaterThan(0);
});

test.each(RACERS)('$name in the middle of a reset', async (action) => {
  const clean = await raceOf(action);
  const link = await clean.owner.link('reset', ANN);
  const resetBy =
    ({ owner, fields }, token) =>
    () =>
      owner.post('reset', { token, ...fields() });
  const { calls } = await interrupting(clean.app, {}, undefined, resetBy(clean, link));
  let resets = 0;
  for (const at of calls.keys()) {
    const race = await raceOf(action);
    const { app, owner, fields } = race;
    const token = await owner.link('reset', ANN);
    const { answer } = await interrupting(app, { at, when: 'before' }, race.act, resetBy(race, token));
    const where = `before call ${at}, ${calls[at]}`;
    if (answer.error) {
      // The thief's change came first, and ended the link.
      expect(answer.error, where).toBe(action.resetError ?? 'invalid_token');
      if (action.isLasting) continue;
      expect((await owner.reset(fields())).result, where).toBe('signed_in');
    }
    await expectLockedOut(race, action, where);
    resets++;
  }
  expect(resets).toBeGreaterThan(0);
});

test.each(RACERS)(
  'disable in the middle of $name leaves no access that enable brings back',
  async (action) => {
    for (const [at, call] of (await callsOf(action)).entries()) {
      const { app, id, user, act } = await sceneOf(action);
      const ifThere = async (method) => (await app.users.byId(id)) && app.accounts[method](id);
      await interrupting(app, { at, when: 'before' }, () => ifThere('disable'), act);
      await ifThere('enable');
      expect([await user.email(), await app.apiKeys.list(id)], `before call ${at}, ${call}`).toEqual([
        undefined,
        [],
      ]);
    }
  },
);

test.each(ACTIONS.filter(({ isSignUp }) => isSignUp))(
  'another sign-up in the middle of $name makes no second account',
  async (action) => {
    let wins = 0;
    for (const [at, call] of (await callsOf(action)).entries()) {
      const { app, user, act } = await sceneOf(action);
      const rival = app.browser();
      const token = await rival.link('sign_up', EVE);
      let result;
      const signUp = async () => {
        result = await rival.try('sign-up/finish', {
          token,
          password: NEW_PASSWORD,
          profile: { name: 'Eve' },
        });
      };
      await interrupting(app, { at, when: 'before' }, signUp, act);
      const where = `before call ${at}, ${call}`;
      // The first is Ann's.
      expect(
        app.events.filter(({ type }) => type === 'signed_up'),
        where,
      ).toHaveLength(2);
      expect(result, where).toBeOneOf(['signed_in', 'email_taken']);
      if (result === 'email_taken') continue;
      wins++;
      expect([await user.email(), (await rival.get('session')).providers], where).toEqual([ANN, []]);
    }
    expect(wins).toBeGreaterThan(0);
  },
);
