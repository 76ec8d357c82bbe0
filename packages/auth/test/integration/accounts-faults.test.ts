// Each call to the store, the users table and the mailer fails in turn, before and after it takes effect.
import { expect, test } from 'vitest';
import { ANN, EVE, interrupting } from '../accounts.ts';
import { outage, SECOND } from '../helpers.ts';
import { ACTIONS, SIGN_UPS, sceneOf } from './accounts-actions.ts';

const rowsOf = async (app) => [await app.row(ANN), await app.row(EVE)];

/** What has changed, without the random values, so that two runs can be compared. */
const changesOf = (before, after) =>
  after.map((row, at) => {
    const [was, is] = [before[at], row].map((each) => ({
      ...each,
      ...JSON.parse(each?.credentials ?? '{}'),
    }));
    const fields = ['email', 'hash', 'stamp', 'totp', 'recoveryCodes', 'passkeys', 'providers'];
    return fields.filter((name) => JSON.stringify(was[name]) !== JSON.stringify(is[name]));
  });

async function run(prepare, moment) {
  const scene = await sceneOf(prepare);
  const { app } = scene;
  const [before, mails, events] = [await rowsOf(app), app.mails.length, app.events.length];
  const { answer, calls } = await interrupting(app, moment, outage, scene.act);
  return {
    ...scene,
    answer,
    calls,
    changes: async () => changesOf(before, await rowsOf(app)),
    mailed: () =>
      app.mails
        .slice(mails)
        .map(({ kind }) => kind)
        .sort(),
    failures: app.events.slice(events).filter(({ type }) => type === 'outage' || type === 'mail_failed'),
  };
}

test.each(Object.entries({ ...ACTIONS, ...SIGN_UPS }))('%s', async (name, prepare) => {
  const clean = await run(prepare, {});
  const whole = await clean.changes();
  expect([clean.answer.error, clean.failures]).toEqual([undefined, []]);
  expect(clean.calls.length).toBeGreaterThan(0);

  for (const [at, call] of clean.calls.entries()) {
    for (const when of ['before', 'after']) {
      const { app, act, answer, changes, mailed, failures } = await run(prepare, { at, when });
      const where = `${when} call ${at}, ${call}`;
      expect([clean.answer.result, 'store_unavailable'], where).toContain(answer.result);
      if (answer.error && name !== 'issueApiKey') expect(failures, where).not.toEqual([]);

      const changed = await changes();
      const isChanged = changed.flat().length > 0;
      if (isChanged && !name.includes('imported')) expect(changed, where).toEqual(whole);
      if (isChanged && call !== 'sendMail') expect(mailed(), where).toEqual(clean.mailed());
      if (isChanged && /^(reset|delete)$/.test(name)) expect(await app.apiKeys.list('1'), where).toEqual([]);
      if (!answer.error) expect(changed, where).toEqual(whole);

      // A sign-up link cannot sign in to the row that it made, but its password can.
      const again = isChanged && name === 'sign-up/finish' ? () => app.browser().signIn(undefined, EVE) : act;
      if (!answer.error || (isChanged && /^(reset|delete)/.test(name))) continue;
      app.clock.time += 11 * SECOND;
      expect((await again()).result, where).toBe(clean.answer.result);
      expect(await changes(), where).toEqual(whole);
    }
  }
});
