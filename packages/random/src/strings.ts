import {
  BASE16,
  BASE62,
  BASE94,
  checkAlphabet,
  checkBoolean,
  checkChoice,
  checkInteger,
  type RandomSource,
  URL_SAFE,
  warnOfUnknown,
} from '@ids/internal';
import { MAX_SIZE } from './limits.ts';
import { fillFresh } from './pool/index.ts';
import { stringSampler } from './sampling.ts';

/** The named alphabets of {@link randomString}. */
export type RandomStringType =
  | 'hex'
  | 'base64'
  | 'url-safe'
  | 'numeric'
  | 'distinguishable'
  | 'ascii-printable'
  | 'alphanumeric';

/** What {@link randomString} makes. Give `length` or `bits`, and at most one of `type` and `alphabet`. */
export interface RandomStringOptions {
  /** The number of characters. */
  length?: number;
  /** The least entropy; the length follows from it. */
  bits?: number;
  /** Defaults to `'hex'`. */
  type?: RandomStringType;
  /** Characters of your own, counted as code points. */
  alphabet?: string;
  /** Lets `alphabet` repeat a character to make it more likely. */
  weighted?: boolean;
}

const ALPHABETS: Record<RandomStringType, string> = {
  hex: BASE16,
  base64: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
  'url-safe': URL_SAFE,
  numeric: '0123456789',
  distinguishable: 'CDEHKMPRTUWXY012458',
  'ascii-printable': BASE94,
  alphanumeric: BASE62,
};

/** Counts a weighted alphabet by its likeliest character, which is what a guesser would try first. */
function bitsPerCharacter(alphabet: string[]): number {
  const counts = new Map<string, number>();
  let most = 1;
  for (const character of alphabet) {
    const count = (counts.get(character) ?? 0) + 1;
    counts.set(character, count);
    most = Math.max(most, count);
  }
  return Math.log2(alphabet.length / most);
}

export function lengthForBits(bits: unknown, alphabet: string[]): number {
  const length = Math.ceil(checkInteger(bits, 'bits', 1, MAX_SIZE * 8) / bitsPerCharacter(alphabet));
  if (length > MAX_SIZE) throw new RangeError(`bits needs more than ${MAX_SIZE} characters`);
  return length;
}

export function drawString(source: RandomSource, options: RandomStringOptions): string {
  const {
    length,
    bits,
    type,
    alphabet,
    weighted = false,
  } = warnOfUnknown(options, 'randomString', ['length', 'bits', 'type', 'alphabet', 'weighted']);
  if ((length === undefined) === (bits === undefined)) throw new TypeError('Give either length or bits');
  if (type !== undefined && alphabet !== undefined) throw new TypeError('Give type or alphabet, not both');
  const named = checkChoice(type ?? 'hex', 'type', Object.keys(ALPHABETS) as RandomStringType[]);
  const characters = checkAlphabet(
    alphabet === undefined ? ALPHABETS[named] : alphabet,
    checkBoolean(weighted, 'weighted'),
  );
  const count =
    bits === undefined ? checkInteger(length, 'length', 0, MAX_SIZE) : lengthForBits(bits, characters);
  return stringSampler(characters)(source, count);
}

/**
 * A string in which every character is uniform. Its bytes are fresh from the system, so it may be a secret.
 * @example randomString({ length: 6, type: 'numeric' }) // '048213'
 */
export function randomString(options: RandomStringOptions): string {
  return drawString(fillFresh, options);
}
