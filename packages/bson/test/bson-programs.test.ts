// What programs for the `bson` package also use, beside that package.
import * as peer from 'bson';
import { expect, test } from 'vitest';
import * as ours from '../src/index.ts';

const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'));
const spoilt = Uint8Array.from(peer.serialize({ a: 'x~', b: { c: ['é~~'] }, d: 'fine' }), (byte) =>
  byte === 0x7e ? 0xe9 : byte,
);

function attempt(call) {
  try {
    return call();
  } catch (error) {
    return ours.BSONError.isBSONError(error) ? 'refused' : error;
  }
}

test('invalid UTF-8 is read only when asked', () => {
  const bytes = bytesOf('0e00000002610002000000e90000');
  expect(ours.deserialize(bytes, { validation: { utf8: false } })).toEqual({ a: '\uFFFD' });
  expect(() => ours.deserialize(bytes)).toThrow(/Invalid UTF-8/);
});

test.each([
  true,
  false,
  { a: false },
  { a: false, b: false },
  { d: true },
  { b: true },
  { c: false },
  {},
  { a: true, b: false },
  { a: 1 },
])('validation of %j gives what the package gives', (utf8) => {
  const [own, theirs] = [ours, peer].map(({ deserialize }) =>
    attempt(() => deserialize(spoilt, { validation: { utf8 } })),
  );
  expect(own).toEqual(theirs);
});

test('two names that read alike are refused, so that neither value is lost', () => {
  expect(() => ours.deserialize(bytesOf('0b0000000ae9000aea0000'), { validation: { utf8: false } })).toThrow(
    /occurs twice/,
  );
});

test("isBSONError knows the driver's errors, and no others", () => {
  expect(
    [new peer.BSONError('x'), new Error('x'), { bsonError: true }, null].map(ours.BSONError.isBSONError),
  ).toEqual([true, false, false, false]);
});

test('a program that uses the rest runs alike', () => {
  function program({ Binary, DBRef, Int32, ObjectId, bsonType, serialize, setInternalBufferSize }) {
    setInternalBufferSize(1024);
    ObjectId.cacheHexString = true;
    const binary = new Binary();
    for (const byte of [1, 'a', [2], Uint8Array.of(3)]) binary.put(byte);
    binary.write(Uint8Array.of(7, 8, 9), 3);
    binary.write(new Uint8Array(300).fill(5));
    const reference = new DBRef('users', new ObjectId('a'.repeat(24)));
    reference.namespace += '2';
    const types = [binary, reference, new Int32(1), ObjectId.createPk()].map((value) => value[bsonType]);
    return [
      [...serialize({ binary, reference })],
      binary.length(),
      binary.position,
      types,
      attempt(() => binary.put(256)),
      attempt(() => binary.put('ab')),
    ];
  }
  expect(program(ours)).toEqual(program(peer));
});

test("a binary that grows leaves its neighbours' memory alone", () => {
  const memory = Uint8Array.of(1, 2, 3);
  const first = new ours.Binary(memory.subarray(0, 2));
  first.put(8);
  const second = new ours.Binary(first.buffer);
  first.put(9);
  second.put(7);
  expect([memory, first.buffer, second.buffer].map((bytes) => [...bytes])).toEqual([
    [1, 2, 3],
    [1, 2, 8, 9],
    [1, 2, 8, 7],
  ]);
});
