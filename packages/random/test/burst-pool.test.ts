import { setImmediate } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { randomBytes, randomString } from '../src/index.ts';
import { fillPooled, pooledBlock, pooledText, pooledWord } from '../src/pool/burst-pool.ts';
import { resetRandom } from '../src/pool/resets.ts';

/** A source whose words count up, and which lists the size of each request. */
function stubSource() {
  const sizes = [];
  let next = 0;
  function getRandomValues(bytes) {
    sizes.push(bytes.byteLength);
    for (let at = 0; at + 4 <= bytes.byteLength; at += 4)
      new DataView(bytes.buffer, bytes.byteOffset).setInt32(at, next++);
  }
  vi.stubGlobal('crypto', { getRandomValues });
  return sizes;
}

let sizes;
beforeEach(() => {
  sizes = stubSource();
});
afterEach(() => vi.unstubAllGlobals());

const burst = (count) => Array.from({ length: count }, () => Buffer.from(pooledBlock()).toString('hex'));

test("it starts at one id's worth, grows with a burst, and hands out each byte once", () => {
  expect(new Set(burst(5000)).size).toBe(5000);
  expect([sizes.slice(0, 3), Math.max(...sizes), sizes.length]).toEqual([[16, 48, 112], 16384, 13]);
  expect(new Set(Array.from({ length: 50_000 }, pooledWord)).size).toBe(50_000);
});

test.each([
  ['the task ends', () => setImmediate()],
  ['resetRandom runs', resetRandom],
  [
    'the source is replaced',
    () => void Object.assign(crypto, { getRandomValues: crypto.getRandomValues.bind() }),
  ],
])('it is dropped when %s', async (_, event) => {
  burst(20);
  const ended = event();
  if (ended) await ended;
  sizes.length = 0;
  burst(1);
  expect(sizes).toEqual([16]);
});

test('a source that throws leaves nothing stale to hand out', () => {
  const [first] = burst(1);
  const { getRandomValues } = crypto;
  let isBroken = true;
  crypto.getRandomValues = (bytes) => (isBroken ? expect.unreachable('broken') : getRandomValues(bytes));
  for (let count = 0; count < 2; count++) expect(pooledBlock).toThrow('broken');
  isBroken = false;
  expect(burst(1)).not.toEqual([first]);
});

test('a request larger than the pool is filled to its end', () => {
  const words = new Int32Array(10_000).fill(-1);
  fillPooled(new Uint8Array(words.buffer));
  expect([new Set(words).size, words.includes(-1), pooledText(40_000).length]).toEqual([
    10_000,
    false,
    40_000,
  ]);
});

test('secrets never come from it', () => {
  burst(20);
  sizes.length = 0;
  randomBytes(8);
  randomString({ length: 8 });
  expect(sizes).toEqual([8, 8]);
});
