import {
  checkInteger,
  checkString,
  clockOf,
  type GeneratorOptions,
  hasLoneSurrogate,
  MAX_TIME_48,
  type RandomSource,
  refuseDocument,
  sourceOf,
  UUID25_BASE36,
  warnOfUnknown,
} from '@ids/internal';
import { sha3Hex } from '#platform';
import { fillPooled, resetCount } from './pool/index.ts';
import { integerBelow, stringSampler } from './sampling.ts';

/** A string that is a Cuid2. */
export type Cuid2 = string & { readonly __brand?: 'Cuid2' };

/** The options of {@link createCuid2}. */
export interface Cuid2Options extends GeneratorOptions {
  /** From 2 to 32. Defaults to 24. */
  length?: number;
  /** Text that sets this host apart. Defaults to a random value. */
  fingerprint?: string;
}

const COUNTER_STARTS = 476782367;
const base36Text = /* @__PURE__ */ stringSampler(/* @__PURE__ */ Array.from(UUID25_BASE36));
const checkLength = (length: number): number => checkInteger(length, 'length', 2, 32);

function generator(now: () => number, source: RandomSource, fingerprint?: string): (length: number) => Cuid2 {
  let host = '';
  let counter = 0;
  let seenResets = -1;
  return (length) => {
    const time = checkInteger(now(), 'time', 0, MAX_TIME_48);
    if (seenResets !== resetCount()) {
      host = fingerprint ?? base36Text(source, 32);
      counter = integerBelow(source, COUNTER_STARTS);
      seenResets = resetCount();
    }
    const letter = UUID25_BASE36[10 + integerBelow(source, 26)];
    const input = time.toString(36) + base36Text(source, length) + (counter++).toString(36) + host;
    const digits = BigInt(`0x${sha3Hex(input)}`).toString(36);
    // The leading digits of the hash are biased. Joining copies the rest, where a slice would keep the hash alive.
    return [letter, digits.slice(2, length + 1)].join('') as Cuid2;
  };
}

const shared = /* @__PURE__ */ generator(() => Date.now(), fillPooled);

/**
 * A Cuid2: a letter, then base-36 characters of a SHA3 hash. It reveals nothing.
 * @throws RangeError unless `length` is from 2 to 32.
 */
export function cuid2(length = 24): Cuid2 {
  refuseDocument(length, 'cuid2');
  return shared(checkLength(length));
}

/** Whether the value has the shape of a Cuid2 of this length. The shape is all that can be checked. */
export function isCuid2(value: unknown, length = 24): value is Cuid2 {
  return typeof value === 'string' && value.length === length && /^[a-z][0-9a-z]{1,31}$/.test(value);
}

/** A Cuid2 generator with its own counter. */
export function createCuid2(options: Cuid2Options = {}): () => Cuid2 {
  warnOfUnknown(options, 'createCuid2', ['length', 'fingerprint', 'now', 'random']);
  const generate = generator(clockOf(options), sourceOf(options, fillPooled), options.fingerprint);
  const { length = 24, fingerprint = '' } = options;
  checkLength(length);
  if (hasLoneSurrogate(checkString(fingerprint, 'fingerprint'))) {
    throw new TypeError('fingerprint holds half of a surrogate pair');
  }
  return () => generate(length);
}
