import {
  BASE58,
  checkAlphabet,
  checkInteger,
  type RandomSource,
  sourceOf,
  warnOfUnknown,
} from '@ids/internal';
import { entropyBits } from './entropy.ts';
import { MAX_SIZE } from './limits.ts';
import { fillPooled } from './pool/index.ts';
import { stringSampler } from './sampling.ts';
import { lengthForBits } from './strings.ts';

/** The size and alphabet of a {@link UidGenerator}. Give `bits` or `length`, not both. */
export interface UidOptions {
  /** The least entropy. Defaults to 128. */
  bits?: number;
  /** The number of characters. */
  length?: number;
  /** Defaults to `BASE58`. */
  alphabet?: string;
  /** Defaults to the system's secure source. */
  random?: RandomSource;
}

/** Makes ids of one size and alphabet. */
export interface UidGenerator {
  generate(): string;
  generateAsync(): Promise<string>;
  /** The entropy that every id has at least. */
  readonly bits: number;
  readonly length: number;
  readonly base: number;
  readonly alphabet: string;
}

/**
 * A generator of ids with a chosen strength.
 * @example createUid({ bits: 256 }).generate() // 44 characters of base 58
 */
export function createUid(options: UidOptions = {}): UidGenerator {
  const source = sourceOf(
    warnOfUnknown(options, 'createUid', ['bits', 'length', 'alphabet', 'random']),
    fillPooled,
  );
  const { bits = 128, length: chosenLength, alphabet = BASE58 } = options;
  if (options.bits !== undefined && chosenLength !== undefined)
    throw new TypeError('Give bits or length, not both');
  const characters = checkAlphabet(alphabet);
  const length =
    chosenLength === undefined
      ? lengthForBits(bits, characters)
      : checkInteger(chosenLength, 'length', 1, MAX_SIZE);
  const draw = stringSampler(characters);
  return Object.freeze({
    generate: () => draw(source, length),
    generateAsync: async () => draw(source, length),
    bits: chosenLength === undefined ? bits : Math.floor(entropyBits(characters.length, length)),
    length,
    base: characters.length,
    alphabet,
  });
}
