// The documented calls of the packages that we replace. Where ours answers differently, docs/ids-and-tokens/migrating.md must say so.
import { URL_SAFE } from '@ids/encoding';
import { Ksuid } from '@ids/ksuid';
import { customAlphabet, nanoid } from '@ids/random';
import * as ulid from '@ids/ulid';
import * as uuid from '@ids/uuid';
import PeerKsuid from 'ksuid';
import * as peerNanoid from 'nanoid';
import * as peerUlid from 'ulid';
import * as peerUuid from 'uuid';
import { afterEach, expect, test, vi } from 'vitest';
import { read, root } from '../src/packages.js';

afterEach(() => vi.useRealTimers());

const TIME = 1_750_000_000_000;
const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const KSUID = '0ujtsYcgvSTl8PAuAdqWYSMnLOv';
const payload = Buffer.alloc(16, 7);

function answer(call) {
  try {
    return JSON.stringify(call());
  } catch {
    return 'throws';
  }
}

function afterGoingBack(make) {
  make();
  vi.useFakeTimers({ now: 0, toFake: ['Date'] });
  return make();
}

const withUuid = (call) => [() => call(uuid), () => call(peerUuid)];
const withNanoid = (call) => [() => call({ nanoid, customAlphabet }), () => call(peerNanoid)];
const withKsuid = (call) => [() => call(Ksuid), () => call(PeerKsuid)];

test.each([
  withUuid((each) => Object.keys(peerUuid).map((name) => typeof each[name])),
  withUuid((each) => [
    each.NIL,
    each.MAX,
    each.v3.URL,
    each.v5.DNS,
    each.version(each.NIL),
    each.version(each.MAX),
  ]),
  withUuid((each) => each.v7({ msecs: TIME }).slice(0, 15)),
  withUuid((each) =>
    each.v1({ msecs: TIME, node: payload.subarray(0, 6) }).replace(/-\w{4}(?=-\w{12}$)/, ''),
  ),
  withNanoid((each) => [each.nanoid().length, each.nanoid(10).length, each.nanoid(0)]),
  withNanoid((each) => [each.customAlphabet('ab', 5)().length, each.customAlphabet('ab')(3).length]),
  [() => [...URL_SAFE].sort(), () => [...peerNanoid.urlAlphabet].sort()],
  [() => ulid.ulid(TIME).slice(0, 10), () => peerUlid.ulid(TIME).slice(0, 10)],
  [() => +ulid.ulidTime(ULID), () => peerUlid.decodeTime(ULID)],
  [
    () => [ULID, ULID.toLowerCase(), ''].map(ulid.isUlid),
    () => [ULID, ULID.toLowerCase(), ''].map(peerUlid.isValid),
  ],
  [() => ulid.uuidToUlid(peerUlid.ulidToUUID(ULID)), () => peerUlid.uuidToULID(peerUlid.ulidToUUID(ULID))],
  withKsuid((each) => [
    each.parse(KSUID),
    each.parse(KSUID).date,
    each.parse(KSUID).timestamp,
    [...each.parse(KSUID).payload],
  ]),
  withKsuid((each) => [
    each.fromParts(TIME, payload),
    each.fromParts(TIME, payload).compare(each.parse(KSUID)),
  ]),
])('the same answer (%#)', (ours, theirs) => {
  expect(ours()).toSatisfy((value) => JSON.stringify(value) === JSON.stringify(theirs()));
});

test.each([
  ['fake timers', ...withUuid((each) => +uuid.uuidTime(afterGoingBack(each.v1)) === 0)],
  ['`v7({})`', ...withUuid((each) => +uuid.uuidTime(afterGoingBack(() => each.v7({}))) === 0)],
  ['A fraction', ...withUuid((each) => each.v7({ msecs: 1.5 }).length)],
  ['`v7(date)`', ...withUuid((each) => each.v7(new Date()).length)],
  ["`v7('x')`", ...withUuid((each) => each.v7('x').length)],
  ['not 6 bytes', ...withUuid((each) => each.v1({ node: payload }).length)],
  ['reject another version', ...withUuid((each) => each.v1ToV6(each.v4()).length)],
  ["`'dns'`", ...withUuid((each) => each.v5('a', 'dns'))],
  [
    'left unchanged',
    ...withUuid((each) => [new Uint8Array(16)].map((random) => each.v4({ random }) && random[6])),
  ],
  ["`nanoid('10')`", ...withNanoid((each) => each.nanoid('10').length)],
  ['`default: () => nanoid()`', ...withNanoid((each) => each.nanoid({}))],
  ['a repeat', ...withNanoid((each) => each.customAlphabet('aab')().length)],
  ['one character', ...withNanoid((each) => each.customAlphabet('a')().length)],
  ['lower case, where `ulidToUUID`', () => ulid.ulidToUuid(ULID), () => peerUlid.ulidToUUID(ULID)],
  ['A time of 0', () => ulid.ulid(0).startsWith('000'), () => peerUlid.ulid(0).startsWith('000')],
  ['NaN or `null`', () => ulid.ulid(Number.NaN).length, () => peerUlid.ulid(Number.NaN).length],
  ['above `7`', () => ulid.isUlid('8'.repeat(26)), () => peerUlid.isValid('8'.repeat(26))],
  ['`toString` gives the id', ...withKsuid((each) => String(each.parse(KSUID)))],
  ['checks the alphabet', ...withKsuid((each) => each.parse('0'.repeat(26).concat('!')).timestamp)],
  ['`compare` throws', ...withKsuid((each) => each.parse(KSUID).compare({}))],
  ['`Ksuid.isValid(text)`', ...withKsuid((each) => each.isValid(Buffer.alloc(20)))],
])('the manual has the difference: %s', (words, ours, theirs) => {
  const own = answer(ours);
  vi.useRealTimers();
  expect(own).not.toBe(answer(theirs));
  expect(read(root, 'docs/ids-and-tokens/migrating.md').replaceAll(/\s+/g, ' ')).toContain(words);
});
