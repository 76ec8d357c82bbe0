// Node tells us of a snapshot, so its pool can last from task to task.
import { asciiCodes, fromCodes, URL_SAFE } from '@ids/internal';
import { checkSize } from '../limits.ts';
import { cursor, watchResets } from './node-resets.ts';
import { getRandomValues, isSourceReplaced } from './node-source.ts';

const bytesOf = (words: Int32Array): Uint8Array => new Uint8Array(words.buffer);
const bufferOf = (words: Int32Array): Buffer => Buffer.from(words.buffer);

const pool = /* @__PURE__ */ new Int32Array(4096);
const poolBytes = /* @__PURE__ */ bufferOf(pool);
const blockWords = /* @__PURE__ */ new Int32Array(4);
const block = /* @__PURE__ */ bytesOf(blockWords);

function refill(needed: number): void {
  // Whoever replaced the source must see each id being made: Next.js learns from that which pages are dynamic.
  const words = isSourceReplaced() ? pool.subarray(0, needed) : pool;
  getRandomValues(words);
  watchResets();
  cursor.left = words.length;
}

export function pooledWord(): number {
  if (cursor.left === 0) refill(1);
  return pool[--cursor.left];
}

export function pooledBlock(): Uint8Array {
  if (cursor.left < 4) refill(4);
  cursor.left -= 4;
  const at = cursor.left;
  blockWords[0] = pool[at];
  blockWords[1] = pool[at + 1];
  blockWords[2] = pool[at + 2];
  blockWords[3] = pool[at + 3];
  return block;
}

export function fillPooled(bytes: Uint8Array): void {
  for (let at = 0, word = 0; at < bytes.length; at++, word >>= 8) {
    if (at % 4 === 0) {
      if (cursor.left === 0) refill(Math.ceil((bytes.length - at) / 4));
      word = pool[--cursor.left];
    }
    bytes[at] = word;
  }
}

const NANOID_SIZE = 21;

/** One native call spells this many ids. More would be little faster, and each id keeps its whole run in memory. */
const IDS_IN_A_RUN = 16;

const run = { text: '', left: 0, resets: 0 };

function spellRun(): void {
  if (cursor.left < 4) refill(4);
  const ids = Math.min(cursor.left >> 2, IDS_IN_A_RUN);
  const end = cursor.left * 4;
  cursor.left -= ids * 4;
  run.text = poolBytes.toString('base64url', cursor.left * 4, end);
  run.left = ids * NANOID_SIZE;
  run.resets = cursor.resets;
}

const CODES = /* @__PURE__ */ asciiCodes(URL_SAFE);

function textOfAnySize(size: number): string {
  const bytes = new Uint8Array(checkSize(size));
  fillPooled(bytes);
  return fromCodes(bytes.map((byte) => CODES[byte & 63]));
}

export function pooledText(size: number): string {
  if (size !== NANOID_SIZE) return textOfAnySize(size);
  if (run.left === 0 || run.resets !== cursor.resets) spellRun();
  run.left -= NANOID_SIZE;
  return run.text.slice(run.left, run.left + NANOID_SIZE);
}
