import { NOT_ERRORS, NOT_TEXT, softAuthenticator } from '@ids/testing';
import { expect, test, vi } from 'vitest';
import { memoryStore, StoreError } from '../src/index.ts';
import { createPasskeys } from '../src/passkeys/index.ts';
import { atOnce, MINUTE, outage, outcome, SECRET, START, testClock, watched } from './helpers.ts';

const ORIGIN = 'https://app.example';
const OPTIONS = { origin: ORIGIN, name: 'Example', secret: SECRET, store: memoryStore() };

async function setUp(kind, options) {
  const [clock, store] = [testClock(), watched(memoryStore())];
  const passkeys = createPasskeys({ ...OPTIONS, store, now: clock.now, ...options });
  const device = softAuthenticator(ORIGIN, kind);
  const begin = (identity = 'ann') => passkeys.registrationOptions(identity, { label: 'ann@example.com' });
  const saved = {
    ann: [JSON.parse(JSON.stringify(await passkeys.register('ann', device.create(await begin()))))],
  };
  const find = vi.fn((identity) => saved[identity]);
  const respond = async (faults) => device.get(await passkeys.signInOptions(), faults);
  return {
    clock,
    store,
    passkeys,
    device,
    begin,
    saved,
    find,
    respond,
    verify: (response) => passkeys.verify(response, find),
  };
}

const reasonOf = (promise) =>
  promise.then(expect.unreachable, (error) => `${error.code}: ${error.cause?.message}`);

test.each(['ES256', 'Ed25519', 'RS256'])(
  'a key of %s registers and signs in, again and again',
  async (kind) => {
    const { device, saved, respond, verify } = await setUp(kind);
    const [passkey] = saved.ann;
    expect(passkey).toEqual({
      v: 1,
      id: device.id,
      identity: 'ann',
      publicKey: expect.any(String),
      counter: 0,
      transports: ['internal'],
      backedUp: false,
      createdAt: START,
    });
    passkey.name = "The app's own field";
    for (let count = 0; count < 2; count++)
      expect(await verify(await respond())).toEqual({
        identity: 'ann',
        passkey: { ...passkey, lastUsedAt: START },
      });
  },
);

const FAULTS = [
  ['another origin', { clientData: { origin: 'https://app.example.evil.example' } }, /origin/],
  ['another relying party', { rpId: 'evil.example' }, /RP ID/],
  ['no user verification', { flags: 0x01 }, /verification/],
  ['no user presence', { flags: 0x04 }, /presen/],
  ["another site's frame", { clientData: { crossOrigin: true } }, /frame/],
  ['a made-up challenge', { clientData: { challenge: 'bWFkZS11cA' } }, /not ours/],
  ['another type', { clientData: { type: 'payment.get' } }, /type/],
  ['another id', { id: 'b3RoZXI' }, /no such passkey|another id/],
];

test.each(FAULTS)('%s is refused in both ceremonies', async (_, faults, reason) => {
  const { passkeys, device, begin, respond, verify } = await setUp();
  for (const attempt of [
    async () => verify(await respond(faults)),
    async () => passkeys.register('ann', device.create(await begin(), faults)),
  ])
    expect(await reasonOf(attempt())).toMatch(new RegExp(`^bad_credentials: .*(${reason.source})`));
});

test('another key is refused, and leaves the challenge to its owner', async () => {
  const { passkeys, device, verify } = await setUp();
  const options = await passkeys.signInOptions();
  const forged = softAuthenticator(ORIGIN).get(options, { id: device.id, identity: 'ann' });
  expect([await reasonOf(verify(forged)), await outcome(verify(device.get(options)))]).toEqual([
    "bad_credentials: The signature is not this passkey's",
    'ok',
  ]);
});

test("another user's handle is refused, even where the app looks passkeys up carelessly", async () => {
  const { passkeys, saved, respond } = await setUp();
  expect(await reasonOf(passkeys.verify(await respond({ identity: 'bob' }), () => saved.ann))).toMatch(
    'no such passkey',
  );
});

test('a challenge lasts five minutes, in its own ceremony, for its own user', async () => {
  const { clock, passkeys, device, begin, respond, verify } = await setUp();
  for (const attempt of [
    async () => verify(device.get(await begin())),
    async () => passkeys.register('ann', device.create(await passkeys.signInOptions())),
    async () => passkeys.register('bob', device.create(await begin())),
  ])
    expect(await reasonOf(attempt())).toMatch('another ceremony');
  const [early, late, lateKey] = [await respond(), await respond(), device.create(await begin())];
  clock.time += 5 * MINUTE - 1;
  expect(await outcome(verify(early))).toBe('ok');
  clock.time++;
  for (const attempt of [() => verify(late), () => passkeys.register('ann', lateKey)])
    expect(await reasonOf(attempt())).toMatch('has expired');
});

test('of ten uses of a challenge at once one wins, and asking for one writes nothing', async () => {
  const { store, passkeys, device, begin, respond, verify } = await setUp();
  store.calls.length = 0;
  const [assertion, creation] = [await respond(), device.create(await begin())];
  expect(store.calls).toEqual([]);
  for (const use of [() => verify(assertion), () => passkeys.register('ann', creation)])
    expect(await atOnce(10, use)).toEqual({ ok: 1, bad_credentials: 9 });
});

test('a counter must rise once it has left 0', async () => {
  const { saved, respond, verify } = await setUp();
  saved.ann = [(await verify(await respond({ counter: 5 }))).passkey];
  const results = [];
  for (const counter of [0, 4, 5, 6]) results.push(await outcome(verify(await respond({ counter }))));
  expect(results).toEqual([...Array(3).fill('bad_credentials'), 'ok']);
});

test('an attestation is dropped unread', async () => {
  const { passkeys, device, begin } = await setUp();
  const attestation = { fmt: 'packed', attStmt: { alg: -7, sig: Buffer.of(1), x5c: [Buffer.of(2)] } };
  expect((await passkeys.register('ann', device.create(await begin(), { attestation }))).id).toBe(device.id);
});

test.each(['ES256', 'Ed25519', 'RS256'])('with %s, junk or a cut in any field is a refusal', async (kind) => {
  const { passkeys, device, begin, find, respond, verify } = await setUp(kind);
  for (const [good, use] of [
    [await respond(), verify],
    [device.create(await begin()), (response) => passkeys.register('ann', response)],
  ]) {
    const names = Object.keys(good.response).filter((name) => name !== 'transports');
    const withField = (name, value) => ({ ...good, response: { ...good.response, [name]: value } });
    for (const junk of [...NOT_TEXT, '', '=', 'é', 'AA', 'bnVsbA', '_w', 'A'.repeat(1e6)]) {
      for (const response of [
        junk,
        { ...good, id: junk },
        { ...good, response: junk },
        ...names.map((name) => withField(name, junk)),
      ])
        expect(await outcome(use(response))).toBe('bad_credentials');
    }
    for (const name of names) {
      for (let length = 0; length < good.response[name].length; length++) {
        const cut = withField(name, good.response[name].slice(0, length));
        expect(await outcome(use(cut)), `${length} characters of ${name}`).toBe('bad_credentials');
      }
    }
  }
  expect(find.mock.calls.flat().join()).not.toContain('\0');
});

test("an outage, or a fault of the app's, is no refusal", async () => {
  const { store, passkeys, saved, respond, verify } = await setUp();
  for (const thrown of NOT_ERRORS)
    await expect(passkeys.verify(await respond(), () => Promise.reject(thrown))).rejects.toBeInstanceOf(
      Error,
    );
  for (const found of [
    saved.ann[0],
    [{ ...saved.ann[0], counter: undefined }],
    [JSON.stringify(saved.ann[0])],
  ])
    await expect(passkeys.verify(await respond(), () => found)).rejects.toThrow('must be a list of passkeys');
  store.before = outage;
  await expect(verify(await respond())).rejects.toThrow(StoreError);
});

const ANDROID = `android:apk-key-hash:${'a-_'.repeat(14)}A`;

test.each([
  [ANDROID, {}],
  ['https://related.example', { rpId: 'app.example' }],
])('a passkey works from %s once that is listed', async (origin, options) => {
  for (const [listed, expected] of [
    [[ORIGIN], 'bad_credentials'],
    [[origin, ORIGIN], 'ok'],
  ]) {
    const { respond, verify } = await setUp('ES256', { ...options, origin: listed });
    expect(await outcome(verify(await respond({ clientData: { origin } })))).toBe(expected);
  }
});

test('several origins share a parent domain', async () => {
  const { respond, verify } = await setUp('ES256', {
    origin: ['https://login.app.example', ORIGIN],
    rpId: 'app.example',
  });
  expect(await outcome(verify(await respond({ clientData: { origin: 'https://login.app.example' } })))).toBe(
    'ok',
  );
});

test.each([
  [{ origin: 'http://app.example' }, 'must be https'],
  [{ origin: 'app.example' }, 'must be a URL'],
  [{ origin: `${ORIGIN}/path` }, 'no path'],
  [{ origin: 'http://127.0.0.1:3000' }, 'need a domain'],
  [{ origin: [] }, 'empty'],
  [{ rpId: 'https://app.example' }, 'must be a domain'],
  [{ origin: 'https://*.app.example' }, 'no wildcard'],
  [{ origin: [ORIGIN, 'android:apk-key-hash:AB:CD'] }, 'in base64url'],
  [{ origin: ANDROID }, 'rpId must be'],
  [{ origin: [ORIGIN, 'https://other.example'] }, 'not within'],
  [{ rpID: 'app.example' }, 'Unknown option rpID'],
  [{ store: undefined }, 'store must be'],
])('%j fails at start-up', (options, message) => {
  expect(() => createPasskeys({ ...OPTIONS, ...options })).toThrow(message);
});

test('an identity must fit a user handle', async () => {
  const { begin } = await setUp();
  for (const identity of ['', 'é'.repeat(33), 5])
    await expect(begin(identity)).rejects.toThrow('identity must');
});
