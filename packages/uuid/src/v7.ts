import {
  type Bounds,
  checkByteLength,
  checkInteger,
  clockOf,
  type GeneratorOptions,
  MAX_TIME_48,
  systemClock,
  type Time,
  toMillis,
  toSpan,
} from '@ids/internal';
import { pooledWord, resetCount } from '@ids/random/pool';
import { factoryWords, suppliedWords, type WordSource, wordsOf } from './chance.ts';
import { checkRoom, output, withVariant } from './output.ts';
import type { RandomOptions, Uuid, UuidGenerator } from './types.ts';

/** The options of {@link v7}. With any but `node`, the id is made apart from the rising sequence. */
export interface Version7Options extends RandomOptions {
  /** The time to encode. Defaults to now. */
  msecs?: Time;
  /** The 32-bit counter. Defaults to a random value. */
  seq?: number;
  /** 6 bytes for the end of the id, which leaves 26 bits for the counter and none that are random. */
  node?: Uint8Array;
}

type Sequence = [millis: number, counter: number, resets: number];

/** The layout is 48 bits of time, the version, 12 of counter, the variant, 20 more of counter, and 42 of chance. */
function generator(now: () => number, words: WordSource): UuidGenerator<Version7Options> {
  const live: Sequence = [-1, 0, 0];

  return ((options?: Version7Options, buffer?: Uint8Array, offset?: number) => {
    if (buffer) checkRoom(buffer, 'buffer', offset);
    const next = (options && suppliedWords(options)) || words;
    const { msecs, seq, node } = options ?? {};
    const nodeWords = node != null && wordsOf(checkByteLength(node, 'node', 6), -2);
    const time = toMillis(msecs ?? now(), 0, MAX_TIME_48);
    const sequence: Sequence = next === words && (msecs ?? seq) == null ? live : [-1, 0, 0];
    // The time takes the place of the first word.
    next();
    const b = next();
    const c = next();
    const d = next();

    let millis = sequence[0];
    // A node covers the counter's last 6 bits, so the counting happens above them.
    let counter = sequence[1] + 64;
    if (time > millis || counter >= 2 ** 32 || sequence[2] !== resetCount()) {
      // The uuid package starts from the same bits. The top one stays clear, to leave room for 33 million more.
      counter = checkInteger(seq ?? ((b & 0x7fff) << 16) | (c >>> 16), 'seq', 0, 2 ** 32 - 1);
      millis = sequence[0] = toMillis(time > millis ? time : millis + 1, 0, MAX_TIME_48);
      sequence[2] = resetCount();
    }
    sequence[1] = counter;

    const third = withVariant((counter << 10) | (c & 0x3ff));
    return output(
      (millis / 0x10000) | 0,
      (millis << 16) | 0x7000 | (counter >>> 20),
      nodeWords ? (third & ~0xffff) | nodeWords() : third,
      nodeWords ? nodeWords() : d,
      buffer,
      offset,
    );
  }) as UuidGenerator<Version7Options>;
}

/**
 * A UUID that starts with the Unix time in milliseconds. Each is greater than the last, even when the clock
 * stands still or steps back.
 * @example v7() // '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
 */
export const v7: UuidGenerator<Version7Options> = /* @__PURE__ */ generator(systemClock, pooledWord);

/** A {@link v7} with its own sequence, clock and source. */
export function createV7(options: GeneratorOptions = {}): UuidGenerator<Version7Options> {
  return generator(clockOf(options), factoryWords(options));
}

/**
 * The lowest and highest version 7 UUID of a span of time, for a query by date.
 * @throws RangeError for a time outside 48 bits, or when `to` is before `from`.
 */
export function uuidBounds(from: Time, to: Time = from): Bounds<Uuid> {
  const [first, last] = toSpan(from, to, 0, MAX_TIME_48);
  return {
    min: v7({ msecs: first, seq: 0, random: new Uint8Array(16) }),
    max: v7({ msecs: last, seq: 2 ** 32 - 1, random: new Uint8Array(16).fill(255) }),
  };
}
