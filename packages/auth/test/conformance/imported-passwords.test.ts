import { vectors } from '@ids/testing';
import { expect, test } from 'vitest';
import { needsRehash, verifyPassword } from '../../src/password/index.ts';

test.each([...vectors('imported-passwords'), ...vectors('more-passwords')])(
  '$source',
  async ({ password, hash }) => {
    expect([
      await verifyPassword(password, hash),
      await verifyPassword(`${password}x`, hash),
      needsRehash(hash),
    ]).toEqual([true, false, true]);
  },
);

const sampleOf = (name) => vectors('more-passwords').find(({ source }) => source.startsWith(name)).hash;
const [FIREBASE, PHC] = [sampleOf('Firebase'), sampleOf('RustCrypto')];

test.each([
  FIREBASE.replace(/sk=[^$]*/, 'sk=').replace(/[^$]*$/, ''),
  FIREBASE.replace(/sk=[^$]*/, 'sk=AA==').replace(/[^$]*$/, 'AA=='),
  FIREBASE.replace(/sk=[^$]*/, 'sk='),
  FIREBASE.replace('v=1', 'v=2'),
  PHC.replace('l=32', 'l=31'),
  PHC.replace('l=32', 'l=1').replace(/[^$]*$/, 'xQ'),
  PHC.replace('i=4096,', ''),
  'pbkdf2:sha3:10$salt$00112233445566778899aabbccddeeff',
])('%s is malformed', (hash) => expect(verifyPassword('any', hash)).rejects.toThrow(TypeError));

test.each([FIREBASE.replace('n=14', 'n=30'), PHC.replace('i=4096', 'i=10000001')])(
  '%s costs too much',
  (hash) => expect(verifyPassword('any', hash)).rejects.toThrow(RangeError),
);

// Made with Python's hashlib, which Werkzeug calls.
test.each([
  'pbkdf2:md5:10$salt$3ca8d4ffee79dcb266fa4ec5938e75b3',
  'pbkdf2:sha224:10$salt$199936ca482de265fac73dbcbb71b7ab5bcb7c915e59965bc25d626b',
  'pbkdf2:sha384:10$salt$885eaeb1f2718798f9c1a95604e45d25b9b75586ad26630d4e5baf0f8d6ed9dd4484f5a4fd023e2ed92a8f3dd9abcfb9',
  'pbkdf2:sha512_224:10$salt$1eb817e47ffd36c0dabd0b4d2d2dfc55757199b520ab2e012fdf05d8',
  'pbkdf2:sha512_256:10$salt$458c2c850c50c61146eb900cd3d30ecaa677830f2570c06eb88f2292c1334516',
  'pbkdf2:sha3_224:10$salt$33b1109da3073474830e6d41bd4d8f9b53bdebebadf0ccddd615a222',
  'pbkdf2:sha3_256:10$salt$1115732bbf434465e6aa1c0e2df555c86eee4efb93e451d262b42c22183f627e',
  'pbkdf2:sha3_384:10$salt$d2bbe9d66bbfcac2abff533136320a38286a73a050b04738d19ece91e4252f0b354fb3a013d2d189fb68fb2285dd6005',
  'pbkdf2:sha3_512:10$salt$79cc16708c62b1797b56b4a1129ed1bf4a257853bcaadadd09a8fcb6c14b597465cc1e0f2e700f845dec5600299e94c634b3a9f6bf93ff972659cf6cb7d7ed1f',
])('%s', async (hash) => {
  expect([await verifyPassword('made-up', hash), await verifyPassword('other', hash)]).toEqual([true, false]);
});
