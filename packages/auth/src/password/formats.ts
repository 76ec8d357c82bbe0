// How each system spells its hashes. To read another, add a row to FORMATS; algorithms.ts limits its cost.
import { encodeUtf8, hex } from '@ids/encoding';
import { sha256 } from '#platform';
import { type Argon2Cost, DIGEST_BYTES, type Digest } from '../platform/hash-costs.ts';
import {
  argon2Hash,
  bcryptHash,
  firebaseHash,
  pbkdf2Hash,
  type StoredHash,
  scryptHash,
} from './algorithms.ts';
import { malformed, parsePhc, readBase64, readNumber } from './phc.ts';

const MAX_LENGTH = 1024;

function readArgon2(text: string): StoredHash {
  const { id, version = '16', parameters, salt, hash } = parsePhc(text, ['m', 't', 'p', 'keyid']);
  const keyId = parameters.get('keyid');
  if (!['16', '19'].includes(version) || salt.length < 8) throw malformed();
  if (keyId) readBase64(keyId);
  const [m, t, p] = ['m', 't', 'p'].map((name) => readNumber(parameters.get(name)));
  return argon2Hash({ variant: id, version: Number(version), m, t, p } as Argon2Cost, salt, hash, keyId);
}

function readPhcScrypt(text: string): StoredHash {
  const { version, parameters, salt, hash } = parsePhc(text, ['ln', 'n', 'r', 'p']);
  if (version !== undefined || parameters.size !== 3) throw malformed();
  const N = parameters.has('n') ? readNumber(parameters.get('n')) : 2 ** readNumber(parameters.get('ln'));
  const [r, p] = ['r', 'p'].map((name) => readNumber(parameters.get(name)));
  return scryptHash({ N, r, p }, salt, hash);
}

/** For a format whose hash is always one digest long. */
function wholePbkdf2(digest: string, iterations: string, salt: Uint8Array, hash: Uint8Array): StoredHash {
  if (hash.length !== DIGEST_BYTES[digest as Digest]) throw malformed();
  return pbkdf2Hash(digest as Digest, Number(iterations), salt, hash);
}

function readAuthen(iterations: string, length: string, salt: string, encoded: string): StoredHash {
  const hash = readBase64(encoded);
  if (hash.length !== Number(length)) throw malformed();
  const [utf8, latin1] = [
    encodeUtf8,
    (text: string) => Uint8Array.from(text, (each) => each.charCodeAt(0)),
  ].map((encode) => pbkdf2Hash('sha1', Number(iterations), encodeUtf8(salt), hash, encode));
  return {
    async matches(password) {
      // Before Node 6, authen hashed one byte for each character.
      const mayBeLatin1 = /[\x80-\xff]/.test(password) && !/[\u0100-\uffff]/.test(password);
      return (await Promise.all([utf8.matches(password), mayBeLatin1 && latin1.matches(password)])).includes(
        true,
      );
    },
  };
}

/** The byte 1, then the digest, the iterations and the salt's length as big-endian words, then the salt and the hash. */
function readAspNet(encoded: string): StoredHash {
  const bytes = readBase64(encoded);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [kind, iterations, saltLength] = [1, 5, 9].map((at) => view.getUint32(at));
  const digest = (['sha1', 'sha256', 'sha512'] as const)[kind];
  if (!digest || saltLength < 16) throw malformed();
  return pbkdf2Hash(digest, iterations, bytes.subarray(13, 13 + saltLength), bytes.subarray(13 + saltLength));
}

const scryptOf = (N: string, r: string, p: string, salt: string, hash: Uint8Array): StoredHash =>
  scryptHash({ N: Number(N), r: Number(r), p: Number(p) }, encodeUtf8(salt), hash);

/** A hash of something that is made from the password. */
const prepared = ({ matches }: StoredHash, prepare: (password: string) => string): StoredHash => ({
  matches: (password) => matches(prepare(password)),
});

/** better-auth took over Lucia's settings. */
const readLucia = (salt: string, hash: string): StoredHash =>
  prepared(scryptOf('16384', '16', '1', salt, hex.decode(hash)), (password) => password.normalize('NFKC'));

/** The byte 0, then the salt and the hash. */
function readAspNetV2(encoded: string): StoredHash {
  const bytes = readBase64(encoded);
  return pbkdf2Hash('sha1', 1000, bytes.subarray(1, 17), bytes.subarray(17));
}

function readPhcPbkdf2(text: string, digest = 'sha1'): StoredHash {
  const { parameters, salt, hash } = parsePhc(text, ['i', 'l']);
  if (parameters.has('l') && readNumber(parameters.get('l')) !== hash.length) throw malformed();
  return pbkdf2Hash(digest as Digest, readNumber(parameters.get('i')), salt, hash);
}

/** Its command exports base64, and its Admin SDK base64url. */
function readFirebase(n: string, r: string, p: string, ...encoded: string[]): StoredHash {
  const [separator, signerKey, salt, hash] = encoded.map((text) =>
    readBase64(text.replaceAll('-', '+').replaceAll('_', '/')),
  );
  const cost = { N: 2 ** Number(n), r: Number(r), p: Number(p) };
  return firebaseHash(cost, Uint8Array.of(...salt, ...separator), signerKey, hash);
}

const readPasslibBase64 = (text: string): Uint8Array => readBase64(text.replaceAll('.', '+'));

/** A pattern, and a function of its groups. */
const FORMATS: Record<string, [RegExp, (...groups: string[]) => StoredHash]> = {
  Argon2: [/^(\$argon2(?:id|i|d)\$.*)$/, readArgon2],
  bcrypt: [/^(\$2.*)$/, bcryptHash],
  'PHC scrypt': [/^(\$scrypt\$.*)$/, readPhcScrypt],
  authen: [/^pbkdf2_sha1\$(\d+)\$(\d+)\$([!-#%-~]+)\$([^$]+)$/, readAuthen],
  'ASP.NET Core Identity v3': [/^(AQAAAA[\w+/]{50,}=*)$/, readAspNet],
  'ASP.NET Identity v2': [/^(A[A-P][A-Za-z\d+/]{64}==)$/, readAspNetV2],
  'better-auth': [/^([\da-f]{32}):([\da-f]{128})$/, readLucia],
  Lucia: [/^s2:([!-9;-~]+):([\da-f]{128})$/, readLucia],
  Firebase: [
    /^\$fbscrypt\$v=1,n=(\d+),r=(\d+),p=(\d+),ss=([^,$]*),sk=([^,$]*)\$([^$]*)\$([^$]*)$/,
    readFirebase,
  ],
  'PHC PBKDF2': [/^(\$pbkdf2(?:-(sha1|sha256|sha512))?\$[il]=.*)$/, readPhcPbkdf2],
  'Django argon2': [
    /^argon2(\$argon2(?:id|i|d)\$.*)$/,
    (text) => ({ ...readArgon2(text), settings: undefined }),
  ],
  'Django bcrypt': [/^bcrypt\$(.*)$/, bcryptHash],
  'Django bcrypt_sha256': [
    /^bcrypt_sha256\$(.*)$/,
    (text) => prepared(bcryptHash(text), (password) => hex.encode(sha256(encodeUtf8(password)))),
  ],
  'Django PBKDF2': [
    /^pbkdf2_(sha1|sha256)\$(\d+)\$([!-#%-~]+)\$([^$]+)$/,
    (digest, iterations, salt, hash) => wholePbkdf2(digest, iterations, encodeUtf8(salt), readBase64(hash)),
  ],
  'Django scrypt': [
    /^scrypt\$(\d+)\$([!-#%-~]+)\$(\d+)\$(\d+)\$([\w+/]{86}==)$/,
    (N, salt, r, p, hash) => scryptOf(N, r, p, salt, readBase64(hash)),
  ],
  'passlib PBKDF2': [
    /^\$pbkdf2(?:-(sha256|sha512))?\$(\d+)\$([^$]*)\$([^$]+)$/,
    (digest = 'sha1', iterations, salt, hash) =>
      wholePbkdf2(digest, iterations, readPasslibBase64(salt), readPasslibBase64(hash)),
  ],
  'Spring bcrypt': [/^\{bcrypt}(.*)$/, bcryptHash],
  'Werkzeug PBKDF2': [
    /^pbkdf2:(md5|sha[\d_]+):(\d+)\$([!-#%-~]+)\$((?:[\da-f]{2})+)$/,
    (digest, iterations, salt, hash) =>
      wholePbkdf2(digest.replace('_', '-'), iterations, encodeUtf8(salt), hex.decode(hash)),
  ],
  'Werkzeug scrypt': [
    /^scrypt:(\d+):(\d+):(\d+)\$([!-#%-~]+)\$([\da-f]{128})$/,
    (N, r, p, salt, hash) => scryptOf(N, r, p, salt, hex.decode(hash)),
  ],
};

/** Gives nothing for the placeholder of an account with no password: empty text, or Django's `!`. */
export function readHash(text: string): StoredHash | undefined {
  // A CHAR(n) column pads with spaces.
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  if (end === 0 || text.startsWith('!')) return;
  for (const [pattern, read] of end <= MAX_LENGTH ? Object.values(FORMATS) : []) {
    const match = pattern.exec(text.slice(0, end));
    if (match) return { ...read(...match.slice(1)), ...(end < text.length && { settings: undefined }) };
  }
  throw malformed();
}
