import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BSONError, deserialize, EJSON, readDocuments, serialize } from '../src/index.ts';
import { everyType, walk } from './helpers.ts';

const lossless = { lossless: true };
const bytes = serialize(everyType());

/** The sample with a few pieces changed, added or cut. */
function mutated(sample, piece) {
  const edit = fc.tuple(
    fc.noBias(fc.nat(sample.length)),
    fc.constantFrom([1, 1], [1, 1], [1, 1], [1, 1], [0, 1], [1, 0], [30, 0]),
    piece,
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (items, [at, [cut, added], value]) => items.toSpliced(at, cut, ...Array(added).fill(value)),
        [...sample],
      ),
    );
}

const damaged = mutated(
  bytes,
  fc.oneof(fc.nat(20), fc.noBias(fc.nat(255)), fc.constantFrom(127, 128, 255)),
).map((values) => Uint8Array.from(values));

/** Runs `read` on many inputs: each is read or refused with an offset, and a good share goes each way. */
async function fuzz(inputs, read) {
  const counts = { read: 0, refused: 0 };
  for (const input of fc.sample(inputs, 10_000)) {
    try {
      await read(input);
      counts.read++;
    } catch (error) {
      if (!(error instanceof BSONError && error.offset >= 0 && error.offset <= input.length))
        throw new Error(`For ${input}`, { cause: error });
      counts.refused++;
    }
  }
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(200);
}

test('the decoder', () =>
  fuzz(damaged, (input) => {
    deserialize(input);
    const written = serialize(deserialize(input, lossless));
    expect(Buffer.compare(serialize(deserialize(written, lossless)), written)).toBe(0);
  }));

test('the reader', () => fuzz(damaged, walk));

test('the stream', () =>
  fuzz(damaged, async (input) => {
    for await (const _ of readDocuments([input.subarray(0, 3), input.subarray(3)]));
  }));

test.each([true, false])('the JSON parser (relaxed: %s)', (relaxed) =>
  fuzz(
    mutated(
      EJSON.stringify(everyType(), { relaxed }),
      fc.constantFrom(...'{}[]",:\\$-.019eEu \0é', 'null', '{}', '1e999', '"a"'),
    ).map((characters) => characters.join('')),
    (input) => {
      EJSON.parse(input, lossless);
      JSON.parse(input);
    },
  ),
);
