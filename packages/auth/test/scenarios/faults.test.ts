// Each call to the store, the users table and the mailer fails in turn, before and after it takes effect.
import { expect, test } from 'vitest';
import { ANN, EVE, interrupting } from '../accounts.ts';
import { outage, SECOND } from '../helpers.ts';
import { ACTIONS, sceneOf } from './actions.ts';

const rowsOf = async (app) => [await app.row(ANN), await app.row(EVE)];

/** What has changed, without the random values, so that two runs can be compared. */
const changesOf = (before, after) =>
  after.map((row, at) => {
    const [was, is] = [before[at], row].map((each) => ({
      ...each,
      ...JSON.parse(each?.credentials ?? '{}'),
    }));
    return Object.keys({ ...was, ...is })
      .filter((name) => !['credentials', 'version', 'nonce'].includes(name))
      .filter((name) => JSON.stringify(was[name]) !== JSON.stringify(is[name]))
      .sort();
  });

async function run(action, moment) {
  const scene = await sceneOf(action);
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

test.each(ACTIONS)('$name', async (action) => {
  const clean = await run(action, {});
  const whole = await clean.changes();
  expect([clean.answer.error, clean.failures]).toEqual([undefined, []]);

  for (const [at, call] of clean.calls.entries()) {
    for (const when of ['before', 'after']) {
      const scene = await run(action, { at, when });
      const { app, id, act, answer, changes, mailed, failures } = scene;
      const where = `${when} call ${at}, ${call}`;
      expect([clean.answer.result, 'store_unavailable'], where).toContain(answer.result);
      // A method throws its error to the app, so that needs no event.
      if (answer.error && !action.isMethod) expect(failures, where).not.toEqual([]);

      const changed = await changes();
      const isChanged = changed.flat().length > 0;
      if (isChanged && !action.writesTwice) expect(changed, where).toEqual(whole);
      const mayLackMail = call === 'sendMail' || (action.mailsAfterWrite && answer.error);
      if (isChanged && !mayLackMail) expect(mailed(), where).toEqual(clean.mailed());
      if (isChanged && action.endsApiKeys) expect(await app.apiKeys.list(id), where).toEqual([]);
      if (!answer.error) {
        expect(changed, where).toEqual(whole);
        continue;
      }

      // By then, a reservation that the fault left behind has expired.
      app.clock.time += 11 * SECOND;
      const again = await (isChanged && action.retry ? action.retry(scene) : act());
      expect(again.result, where).toBe(clean.answer.result);
      expect(await changes(), where).toEqual(whole);
    }
  }
});
