// Random sequences of routes and an administrator's calls, beside a plain model of what should happen.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startWorld } from './world.ts';

test('the handler does what the model says', async () => {
  const names = Object.keys((await startWorld()).steps);
  const taken = new Set();
  const step = fc.tuple(fc.constantFrom(...names, 'signIn', 'reset', 'magicLink'), fc.nat(2), fc.nat(11));
  const property = fc.asyncProperty(fc.array(step, { minLength: 50, maxLength: 50 }), async (sequence) => {
    const { steps, browsers, compare, app } = await startWorld();
    for (const [name, browser, pick] of sequence) {
      await steps[name](browsers[browser], pick);
      await compare();
    }
    for (const { type, method, error } of app.events)
      taken.add(error?.code ?? (type === 'signed_in' ? method : type));
  });
  await fc.assert(property, { numRuns: 40, endOnFailure: true });
  // The sequences must reach the states that the invariants are about.
  expect([...taken]).toEqual(
    expect.arrayContaining([
      'account_disabled',
      'not_allowed',
      'two_factor_required',
      'second_step',
      'impersonation',
      'impersonation_ended',
      'account_reclaimed',
      'invitation_accepted',
      'invitation_revoked',
      'api_key_created',
    ]),
  );
});
