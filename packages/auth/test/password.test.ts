import { hash as digest, pbkdf2Sync, scryptSync } from 'node:crypto';
import { runModule } from '@ids/testing';
import * as addon from '@node-rs/argon2';
import { compareSync, hashSync } from 'bcryptjs';
import { describe, expect, test, vi } from 'vitest';
import * as platform from '#platform';
import { hashPassword, needsRehash, verifyPassword } from '../src/password/index.ts';

const [NFC, NFD] = ['made-up caf\u00e9', 'made-up cafe\u0301'];
const unpadded = (bytes) => Buffer.from(bytes).toString('base64').replace(/=+$/, '');
const cheap = { memoryCost: 64, timeCost: 1 };
const django = (name, length) => (password) =>
  `pbkdf2_${name}$1000$madeupsalt$${pbkdf2Sync(password, 'madeupsalt', 1000, length, name).toString('base64')}`;
const scrypt = (cost) => (password) =>
  `$scrypt$${cost}$${unpadded('made-up salt')}$${unpadded(scryptSync(password, 'made-up salt', 32, { N: 256 }))}`;
const authen = (bytes) =>
  `pbkdf2_sha1$100$128$c2FsdA==$${pbkdf2Sync(bytes, 'c2FsdA==', 100, 128, 'sha1').toString('base64')}`;

const IMPORTS = {
  argon2id: (password) => addon.hashSync(password, { ...cheap, parallelism: 4, outputLen: 16 }),
  'argon2id, reordered': (password) =>
    addon.hashSync(password, cheap).replace('m=64,t=1,p=1', 'p=1,m=64,t=1'),
  argon2i: (password) => addon.hashSync(password, { ...cheap, algorithm: 1 }),
  'argon2d 1.0': (password) =>
    addon.hashSync(password, { ...cheap, algorithm: 0, version: 0 }).replace('$v=16', ''),
  scrypt: scrypt('ln=8,r=8,p=1'),
  'scrypt with n': scrypt('n=256,r=8,p=1'),
  'Django SHA-256': django('sha256', 32),
  'Django SHA-1': django('sha1', 20),
  authen,
  'Django argon2': (password) => `argon2${addon.hashSync(password, cheap)}`,
  'Django bcrypt': (password) => `bcrypt$${hashSync(password, 4)}`,
  'Django bcrypt_sha256': (password) => `bcrypt_sha256$${hashSync(digest('sha256', password), 4)}`,
  'Django scrypt': (password) =>
    `scrypt$256$salt$8$1$${scryptSync(password, 'salt', 64, { N: 256 }).toString('base64')}`,
  'Werkzeug PBKDF2': (password) =>
    `pbkdf2:sha512:1000$salt$${pbkdf2Sync(password, 'salt', 1000, 64, 'sha512').toString('hex')}`,
  'Werkzeug scrypt': (password) =>
    `scrypt:256:8:1$salt$${scryptSync(password, 'salt', 64, { N: 256 }).toString('hex')}`,
  'passlib SHA-1': (password) =>
    `$pbkdf2$1000$c2FsdA$${unpadded(pbkdf2Sync(password, 'salt', 1000, 20, 'sha1')).replaceAll('+', '.')}`,
  Spring: (password) => `{bcrypt}${hashSync(password, 4)}`,
  'CHAR(100)': (password) => hashSync(password, 4).padEnd(100),
};

// Of 'my password', from the tests of dotnet/aspnetcore.
const ASP_NET = [
  'AQAAAAEAACcQAAAAEAABAgMEBQYHCAkKCwwNDg+yWU7rLgUwPZb1Itsmra7cbxw2EFpwpVFIEtP+JIuUEw==',
  'AQAAAAIAAYagAAAAEAABAgMEBQYHCAkKCwwNDg/Q8A0WMKbtHQJQ2DHCdoEeeFBrgNlldq6vH4qX/CGqGQ==',
];

test('a new hash is Argon2id of the NFC text, which another library verifies', async () => {
  const hash = await hashPassword(NFD);
  expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$[\w+/]{22}\$[\w+/]{43}$/);
  expect(addon.verifySync(hash, NFC)).toBe(true);
  expect([await verifyPassword(NFD, hash), await verifyPassword('other', hash)]).toEqual([true, false]);
  expect([needsRehash(hash), needsRehash(hash, { timeCost: 3 }), needsRehash(hash, { pepper: 'p' })]).toEqual(
    [false, true, true],
  );
});

test('a pepper is needed once it is used, and can be added later', async () => {
  const pepper = 'made-up pepper';
  const hash = await hashPassword('a', { pepper });
  expect(addon.verifySync(hash, 'a', { secret: Buffer.from(pepper) })).toBe(true);
  expect([await verifyPassword('a', hash, { pepper }), needsRehash(hash, { pepper })]).toEqual([true, false]);
  await expect(verifyPassword('a', hash)).rejects.toThrow('the pepper named "pepper"');
  expect(await verifyPassword('a', IMPORTS.argon2id('a'), { pepper })).toBe(true);
});

test('a ring of peppers reads each, and moves hashes to the current one', async () => {
  const ring = (current) => ({ pepper: { current, keys: { pepper: 'first', 2027: Buffer.from('second') } } });
  const old = await hashPassword('a', { pepper: 'first' });
  const fresh = await hashPassword('a', ring('2027'));
  expect(addon.verifySync(fresh, 'a', { secret: Buffer.from('second') })).toBe(true);
  for (const hash of [old, fresh]) expect(await verifyPassword('a', hash, ring('2027'))).toBe(true);
  expect([
    needsRehash(old, ring('pepper')),
    needsRehash(old, ring('2027')),
    needsRehash(fresh, ring('2027')),
  ]).toEqual([false, true, false]);
  await expect(verifyPassword('a', fresh, { pepper: 'second' })).rejects.toThrow('named "2027"');
  await expect(hashPassword('a', ring('other'))).rejects.toThrow('pepper.current');
});

describe('imported hashes', () => {
  test.each(Object.entries(IMPORTS))(
    '%s verifies, normalised or not, and needs a rehash',
    async (_, hash) => {
      expect(
        await Promise.all(
          [
            [NFC, NFC],
            [NFD, NFD],
            [NFD, NFC],
            ['other', NFC],
          ].map(([typed, stored]) => verifyPassword(typed, hash(stored))),
        ),
      ).toEqual([true, true, true, false]);
      expect(needsRehash(hash(NFC))).toBe(true);
    },
  );

  // Made by libxcrypt's crypt(3).
  test.each(['a', 'b', 'y'])('bcrypt 2%s', async (minor) => {
    const hash = `$2${minor}$05$CCCCCCCCCCCCCCCCCCCCC.E5YPO9kmyuRGyh0XouQYb4YMJKvyOeW`;
    expect([
      await verifyPassword('U*U', hash),
      await verifyPassword('U*U*', hash),
      needsRehash(hash),
    ]).toEqual([true, false, true]);
  });

  test.each(ASP_NET)('ASP.NET Core Identity %#', async (hash) => {
    expect([
      await verifyPassword('my password', hash),
      await verifyPassword('other', hash),
      needsRehash(hash),
    ]).toEqual([true, false, true]);
  });

  test('better-auth hashed the password in NFKC', async () => {
    const salt = 'ab'.repeat(16);
    const hash = scryptSync('fix2', salt, 64, { N: 16384, r: 16, maxmem: 2 ** 26 }).toString('hex');
    expect(await verifyPassword('\ufb01x\u00b2', `${salt}:${hash}`)).toBe(true);
  });

  test('authen before Node 6', async () => {
    expect(await verifyPassword(NFC, authen(Buffer.from(NFC, 'latin1')))).toBe(true);
    expect(await verifyPassword('\u0161', authen('a'))).toBe(false);
  });
});

test('the work depends on the password alone, and an unknown user costs all of it', async () => {
  const spy = vi.spyOn(platform, 'argon2');
  const attempts = async (password, hash) => {
    spy.mockClear();
    return [await verifyPassword(password, hash), spy.mock.calls.map(([, , { m }]) => m)];
  };
  expect(await attempts('a', undefined)).toEqual([false, [19456]]);
  for (const mark of ['', '   ', '!', '!made-up'])
    expect(await attempts(mark, mark)).toEqual([false, [19456]]);
  expect(await attempts(NFD, null)).toEqual([false, [19456, 19456]]);
  expect(await attempts(NFD, IMPORTS.argon2id(NFC))).toEqual([true, [64, 64]]);
  spy.mockRestore();
});

test('a malformed hash or an absurd cost throws', async () => {
  const good = IMPORTS.argon2id('a');
  const tail = '$CCCCCCCCCCCCCCCCCCCCC.E5YPO9kmyuRGyh0XouQYb4YMJKvyOeW';
  for (const [type, hashes] of [
    [
      TypeError,
      [
        'a',
        `{bcrypt}${good}`,
        'scrypt:16384:8:1$salt$00',
        'pbkdf2:md5:1000$salt$00',
        ASP_NET[0].slice(0, 56),
        12,
        `${good}\n`,
        good.slice(0, -6),
        good.replace('t=1', 't=1,t=1'),
        good.replace('t=1,', ''),
        good.replace('v=19', 'v=20'),
        `$2x$05${tail}`,
        'pbkdf2_sha1$1$0$salt$',
        django('sha256', 20)('a'),
      ],
    ],
    [
      RangeError,
      [
        good.replace('m=64', 'm=4194304'),
        good.replace('t=1', 't=9999'),
        good.replace('p=4', 'p=0'),
        `$2b$31${tail}`,
        scrypt('ln=40,r=8,p=1')('a'),
        scrypt('n=3,r=8,p=1')('a'),
        `argon2${good.replace('t=1', 't=9999')}`,
        `bcrypt_sha256$$2b$31${tail}`,
        `{bcrypt}$2b$31${tail}`,
        IMPORTS['Django scrypt']('a').replace('$256$', '$1073741824$'),
        IMPORTS['Werkzeug scrypt']('a').replace(':256:', ':1073741824:'),
        IMPORTS['Werkzeug PBKDF2']('a').replace(':1000$', ':99999999$'),
        IMPORTS['passlib SHA-1']('a').replace('$1000$', '$99999999$'),
        ASP_NET[0].replace('AQAAAAEAACcQ', 'AQAAAAH/ACcQ'),
        authen('a').replace('$100$', '$9000000$'),
      ],
    ],
  ]) {
    for (const hash of hashes) {
      await expect(verifyPassword('a', hash)).rejects.toThrow(type);
      expect(() => needsRehash(hash)).toThrow(type);
    }
  }
});

test('a password over 4 KiB and a cost below the least are refused', async () => {
  const longest = 'é'.repeat(2048);
  expect(await verifyPassword(longest, IMPORTS.argon2id(longest))).toBe(true);
  await expect(hashPassword(`${longest}a`)).rejects.toThrow(RangeError);
  for (const bad of [undefined, ['a'], '\ud800']) await expect(hashPassword(bad)).rejects.toThrow(TypeError);
  for (const options of [{ memoryCost: 19455 }, { timeCost: 1 }, { pepper: '' }])
    await expect(hashPassword('a', options)).rejects.toThrow(RangeError);
});

test('what could not be a password is simply wrong', async () => {
  const tooLong = 'a'.repeat(4097);
  for (const [typed, stored] of [
    [undefined, 'undefined'],
    [['a'], 'a'],
    [1, '1'],
    ['\ud800', '\ufffd'],
    [tooLong, tooLong],
  ])
    expect(await verifyPassword(typed, IMPORTS.argon2id(stored))).toBe(false);
});

test('a flood holds the memory of four hashes', async () => {
  let [running, most] = [0, 0];
  const { argon2 } = platform;
  const spy = vi.spyOn(platform, 'argon2').mockImplementation((...args) => {
    most = Math.max(most, ++running);
    return argon2(...args).finally(() => running--);
  });
  const hash = IMPORTS.argon2id('a');
  expect(await Promise.all(Array.from({ length: 100 }, () => verifyPassword('a', hash)))).not.toContain(
    false,
  );
  spy.mockRestore();
  expect(most).toBe(4);
});

test('bcrypt agrees with bcryptjs on long, empty and NUL-holding passwords, and on odd hashes', async () => {
  const long = 'a'.repeat(71);
  const passwords = [
    '',
    '\0',
    'a',
    'a\0',
    'a\0a',
    'a\0b',
    long,
    `${long}\0`,
    `${long}a`,
    `${long}ab`,
    `${long}é`,
    `${long}è`,
    'a'.repeat(300),
  ];
  const hashes = passwords.map((password, at) =>
    hashSync(password, `$2${'aby'[at % 3]}$04$${'C'.repeat(21)}.`),
  );
  // The last character of the salt, and that of the hash, have bits to spare.
  hashes.push(hashes[2].replace('C.', 'C/'), `${hashes[2].slice(0, -1)}9`);
  for (const hash of hashes) {
    const ours = await Promise.all(passwords.map((password) => verifyPassword(password, hash)));
    expect([hash, ours]).toEqual([hash, passwords.map((password) => compareSync(password, hash))]);
  }
});

test('where the addons cannot load, the same hashes verify', () => {
  const script = `
    import { verifyPassword } from '@ids/auth/password';
    console.log(await import('@node-rs/argon2').then(() => 'loaded', () => 'missing'), await verifyPassword('a', '${IMPORTS.argon2id('a')}'), await verifyPassword('a', '${hashSync('a', 4)}'));`;
  expect(runModule(script, ['--no-addons'])).toBe('missing true true');
});
