import { readFileSync } from 'node:fs';
import { Secret } from 'otpauth';
import { describe, expect, test } from 'vitest';
import { memoryUsers } from '../src/accounts/index.ts';
import { memoryStore } from '../src/index.ts';
import { createPasskeys } from '../src/passkeys/index.ts';
import { ANN, EVE, errorCodeOf, importedRow, ORIGIN, PASSWORD, repeat, startApp } from './accounts.ts';
import { countEach, DAY, SECRET } from './helpers.ts';
import { CODES, foreignPasskey, KEY, secondStep, withImported } from './importing.ts';
import { atMicrosoft, CONSUMERS, STAND_INS, TENANT } from './providers.ts';

const OID = 'aaaaaaaa-0000-1111-2222-bbbbbbbbbbbb';
const formatOf = async (app) => JSON.parse((await app.row()).credentials).v;
const addEve = async (app) => app.users.create(await importedRow({ id: '8', email: EVE }), {});

function withMicrosoft(options) {
  const microsoft = STAND_INS.microsoft();
  const google = STAND_INS.google();
  return Object.assign(startApp({ providers: [microsoft.provider, google.provider], ...options }), {
    sites: { microsoft, google },
  });
}

describe('an authenticator app', () => {
  // As text it is valid base32 too, for another key.
  const TEXT = 'abcdefghABCDEFGH234567abcdefghij';
  const secret = Secret.fromUTF8(TEXT);

  test.each([
    ['text', { secret: TEXT, encoding: 'utf8' }],
    ['hex', { secret: secret.hex, encoding: 'hex' }],
    ['base32', { secret: secret.base32, encoding: 'base32' }],
    ['bare base32', secret.base32],
    ['bytes', secret.bytes],
    ['a URI', `otpauth://totp/Old:ann?secret=${secret.base32}`],
  ])('given as %s takes the codes of that key alone', async (_, totp) => {
    const app = await withImported({ totp });
    expect(await secondStep(app, app.codeOf(TEXT.toUpperCase()))).toBe('bad_code');
    expect(await secondStep(app, app.codeOf(secret.base32))).toBe('signed_in');
  });

  test('ends sessions only when its key is new', async () => {
    const app = await withImported({ totp: KEY });
    const user = app.browser();
    await secondStep(app, app.codeOf(KEY), user);
    await app.accounts.importCredentials('7', { totp: KEY });
    expect(await user.email()).toBe(ANN);
    await app.accounts.importCredentials('7', { totp: secret.base32 });
    expect(await user.email()).toBeUndefined();
  });
});

describe('recovery codes', () => {
  const given = { totp: KEY, recoveryCodes: CODES };

  test('each work once, in their own case, and a second import brings none back', async () => {
    const app = await withImported(given);
    expect((await app.row()).credentials).not.toMatch(/Ab3dE|123456/);
    expect(await secondStep(app, CODES[0].toLowerCase())).toBe('bad_code');
    for (const code of CODES) {
      expect(await secondStep(app, code.replace('-', ' '))).toBe('signed_in');
      await app.accounts.importCredentials('7', given);
      expect(await secondStep(app, code)).toBe('bad_code');
    }
    expect((await app.accounts.getUser('7')).recoveryCodes).toBe(0);
  });

  test('let in one of many who use the same code at once', async () => {
    const app = await withImported(given);
    expect(countEach(await Promise.all([1, 2, 3].map(() => secondStep(app, CODES[0]))))).toEqual({
      signed_in: 1,
      bad_code: 2,
    });
  });

  test.each(['wrong-code1', 'ZGCW-GCWA-0Y1E-V4PY-C9RA-F40T'])(
    'are blocked by guesses such as %s, since they may be short',
    async (guess) => {
      const app = await withImported(given);
      await repeat(5, () => secondStep(app, guess));
      expect(await secondStep(app, CODES[0])).toBe('throttled');
    },
  );

  test('end when the user makes new ones, and serve a reset until then', async () => {
    const app = await withImported(given);
    const user = app.browser();
    expect((await user.reset({ code: CODES[0], password: PASSWORD })).status).toBe('signed_in');
    const { recoveryCodes } = await user.must('recovery-codes');
    await app.accounts.importCredentials('7', given);
    expect([await secondStep(app, CODES[1]), await secondStep(app, recoveryCodes[0])]).toEqual([
      'bad_code',
      'signed_in',
    ]);
  });

  test('do not come back once the new ones are used up too', async () => {
    const app = await withImported(given);
    const user = app.browser();
    await secondStep(app, CODES[0], user);
    for (const code of (await user.must('recovery-codes')).recoveryCodes) await secondStep(app, code);
    await app.accounts.importCredentials('7', given);
    expect(await secondStep(app, CODES[0])).toBe('bad_code');
  });

  test('can follow their authenticator app in a later import', async () => {
    const app = await withImported({ totp: KEY });
    await app.accounts.importCredentials('7', given);
    expect(await secondStep(app, CODES[0])).toBe('signed_in');
  });

  test("do not open another user's row, and outlive a new secret after repair", async () => {
    const app = await withImported(given);
    await addEve(app);
    await app.accounts.importCredentials('8', { totp: KEY });
    const [ann, eve] = [await app.row(), await app.row(EVE)];
    const credentials = JSON.stringify({
      ...JSON.parse(eve.credentials),
      importedCodes: JSON.parse(ann.credentials).importedCodes,
    });
    await app.users.update({ ...eve, credentials, version: eve.version + 1 });
    expect((await app.accounts.getUser('8')).recoveryCodes).toBe(0);

    const keys = { old: SECRET, fresh: `${SECRET}2` };
    await startApp({ users: app.users, secret: { current: 'fresh', keys } }).accounts.repair('7');
    expect(await secondStep(startApp({ users: app.users, secret: keys.fresh }), CODES[0])).toBe('signed_in');
  });
});

describe('a passkey', () => {
  test.each(['ES256', 'Ed25519', 'RS256'])(
    'of %s signs in whatever its user handle, and keeps its counter',
    async (kind) => {
      const { device, passkey } = foreignPasskey(kind);
      const given = {
        totp: KEY,
        passkeys: [{ ...passkey, counter: 5, name: 'Phone', transports: ['internal'] }],
      };
      const app = await withImported(given);
      const use = async (counter) => (await app.browser().usePasskey(device, { counter })).result;
      expect([await use(5), await use(6)]).toEqual(['bad_credentials', 'signed_in']);
      await app.accounts.importCredentials('7', given);
      expect([await use(6), await use(7)]).toEqual(['bad_credentials', 'signed_in']);
      expect((await app.accounts.getUser('7')).passkeys).toMatchObject([{ id: device.id, name: 'Phone' }]);
    },
  );

  test('belongs to one user, and another key with its id opens nothing', async () => {
    const { device, passkey } = foreignPasskey();
    const app = await withImported({ passkeys: [passkey] });
    await addEve(app);
    expect(await errorCodeOf(app.accounts.importCredentials('8', { passkeys: [passkey] }))).toBe(
      'already_linked',
    );
    expect((await app.browser().usePasskey(foreignPasskey().device, { id: device.id })).error).toBe(
      'bad_credentials',
    );
    expect((await app.browser().usePasskey(device, { identity: '8' })).userId).toBe('7');
  });

  test('is found again after repair, when the store was lost', async () => {
    const { device, passkey } = foreignPasskey();
    const app = startApp({ users: (await withImported({ passkeys: [passkey] })).users });
    expect((await app.browser().usePasskey(device)).error).toBe('bad_credentials');
    await app.accounts.repair('7');
    expect((await app.browser().usePasskey(device)).status).toBe('signed_in');
  });
});

describe("Microsoft's oid", () => {
  async function imported(microsoft) {
    const app = withMicrosoft();
    await app.users.create(await importedRow(), {});
    await app.accounts.importCredentials('7', { providers: { microsoft } });
    async function userOf(claims) {
      const browser = app.browser();
      await browser.useProvider('microsoft', { email: `${crypto.randomUUID()}@example.com`, ...claims });
      return browser.email();
    }
    return { app, userOf };
  }

  test('becomes the subject at the first sign-in, and a second import changes nothing', async () => {
    const { app, userOf } = await imported({ oid: OID.toUpperCase() });
    expect([await formatOf(app), await userOf({ sub: 'first', oid: OID }), await formatOf(app)]).toEqual([
      2,
      ANN,
      1,
    ]);
    await app.accounts.importCredentials('7', { providers: { microsoft: { oid: OID } } });
    expect(await userOf({ sub: 'first' })).toBe(ANN);
    expect(await userOf({ sub: 'second', oid: OID })).not.toBe(ANN);
    expect((await app.accounts.getUser('7')).providers).toEqual(['microsoft']);
  });

  test('with a tenant counts in that tenant alone', async () => {
    const { userOf } = await imported({ oid: OID, tenant: TENANT });
    expect(await userOf({ oid: OID, tid: CONSUMERS, iss: atMicrosoft(CONSUMERS) })).not.toBe(ANN);
    expect(await userOf({ oid: OID })).toBe(ANN);
  });
});

describe('what has been removed', () => {
  const { device, passkey } = foreignPasskey();
  const reclaim = (app) => app.accounts.reclaim('7', { email: ANN });
  const reset = (app) => app.browser().reset();
  async function removePasskey(app) {
    const user = app.browser();
    await user.signIn();
    await user.must('passkeys/remove', { id: device.id });
  }

  test.each([
    ['passkey', 'a reset', { passkeys: [passkey] }, reset],
    ['passkey', 'reclaim', { passkeys: [passkey] }, reclaim],
    ['passkey', 'its user', { passkeys: [passkey] }, removePasskey],
    ['provider', 'a reset', { providers: { google: 'thief' } }, reset],
    ['provider', 'reclaim', { providers: { google: 'thief' } }, reclaim],
    ['totp', 'reclaim', { totp: KEY, recoveryCodes: CODES }, reclaim],
  ])('is not brought back: a %s, after %s', async (kind, _, given, remove) => {
    const app = await withImported(given);
    await remove(app);
    await reclaim(app);
    const row = await app.row();
    await expect(app.accounts.importCredentials('7', given)).rejects.toThrow(
      `bring back a credential (${kind})`,
    );
    expect(await app.row()).toEqual(row);
  });
});

const { passkey } = foreignPasskey();
test.each([
  [{ password: 'x' }, 'password'],
  [{ totp: { secret: KEY } }, 'totp.encoding'],
  [{ totp: { secret: 'not hex', encoding: 'hex' } }, /hex/i],
  [{ totp: 'not base32, 0189' }, /base32/i],
  [{ totp: undefined, recoveryCodes: CODES }, 'recoveryCodes needs totp'],
  [{ recoveryCodes: CODES.join() }, 'a list'],
  [{ recoveryCodes: ['12-34'] }, '6 to 100 characters'],
  [{ recoveryCodes: ['x'.repeat(101)] }, '6 to 100 characters'],
  [{ passkeys: passkey }, 'a list'],
  [{ passkeys: [{ ...passkey, id: 'not base64!' }] }, 'base64'],
  [{ passkeys: [{ ...passkey, publicKey: passkey.id }] }, 'a COSE key'],
  [{ passkeys: [{ ...passkey, counter: '1' }] }, 'counter'],
  [{ passkeys: [{ ...passkey, transports: 'usb,nfc' }] }, 'transports'],
  [
    { passkeys: Array.from({ length: 21 }, (_, at) => ({ ...passkey, id: btoa(`id ${at}`) })) },
    '20 passkeys',
  ],
  [{ providers: { github: '1' } }, 'is not among the providers'],
  [{ providers: { google: { oid: OID } } }, 'oid'],
  [{ providers: { microsoft: OID } }, 'give { oid }'],
  [{ providers: { microsoft: 'subject' } }, 'give { issuer, subject }'],
  [{ providers: { microsoft: { oid: 'subject' } } }, 'must be a GUID'],
  [{ emailVerified: 0 }, 'emailVerified'],
])('bad input names its cause, and changes nothing (%#)', async (given, message) => {
  const app = withMicrosoft();
  const row = await app.users.create(await importedRow(), {});
  const error = await app.accounts.importCredentials('7', { totp: KEY, ...given }).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect([error.message.includes(KEY), await app.row()]).toEqual([false, row]);
});

test.each([
  [1, { totp: KEY, providers: { google: '1076' }, emailVerified: true }],
  [2, { totp: KEY, recoveryCodes: CODES }],
  [2, { passkeys: [passkey] }],
  [2, { emailVerified: false }],
])('a row gets format %i only if it needs it, and its user gets no mail (%#)', async (format, given) => {
  const app = await withImported(given);
  expect([await formatOf(app), app.mails]).toEqual([format, []]);
});

// Users hold values like these. Add to the fixture for a new format; never change what is in it.
test('stored rows of format 2 still open', async () => {
  const saved = JSON.parse(readFileSync(new URL('./fixtures/imported.json', import.meta.url), 'utf8'));
  const [store, users] = [memoryStore(), memoryUsers()];
  for (const [key, value] of saved.entries) await store.add(key, value, DAY);
  for (const row of saved.rows) await users.create(row, {});
  const passkeys = createPasskeys({
    origin: ORIGIN,
    name: 'Example',
    secret: SECRET,
    store,
    now: () => saved.time,
  });
  const app = withMicrosoft({ store, users, passkeys });

  expect(await app.accounts.getUser('7')).toMatchObject({
    emailVerified: false,
    recoveryCodes: 3,
    disabled: false,
  });
  expect(await app.browser().try('sign-in/passkey', { response: saved.assertion })).toBe('signed_in');
  const user = app.browser();
  await user.useProvider('microsoft', { oid: OID, email: 'other@example.com' });
  expect([await user.try('second-step', { code: CODES[0] }), await user.email()]).toEqual(['signed_in', ANN]);

  expect((await app.accounts.getUser('8')).disabled).toBe(true);
  await expect(app.accounts.importCredentials('8', { providers: { google: 'thief' } })).rejects.toThrow(
    'bring back',
  );
});
