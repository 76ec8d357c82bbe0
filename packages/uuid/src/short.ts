import { fixedWidth } from '@ids/encoding';
import {
  checkBoolean,
  checkString,
  FLICKR_BASE58,
  formatUuidBytes,
  fromCodes,
  type RandomSource,
  readWord,
  uuidLikeBytes,
  warnOfUnknown,
  writeDigits,
} from '@ids/internal';
import { pooledBlock } from '@ids/random/pool';
import { output } from './output.ts';
import type { Uuid } from './types.ts';
import { createV4 } from './v4/create-v4.ts';
import { validate } from './validate.ts';

const BASE57 = '23456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';

/** A string that is a UUID written as one number in a larger base. */
export type ShortUuid = string & { readonly __brand?: 'ShortUuid' };

/** The options of {@link createTranslator}. */
export interface TranslatorOptions {
  /** Pads every id to `maxLength`, and reads only that length. Defaults to true. */
  consistentLength?: boolean;
  /** Defaults to the system's secure source. */
  random?: RandomSource;
}

/** Turns UUIDs into the short form of one alphabet, and back. */
export interface Translator {
  /** A new random UUID in the short form. */
  generate(): ShortUuid;
  /** A new random UUID in the dashed form. */
  uuid(): Uuid;
  /** @throws TypeError unless `uuid` is 128 bits in a usual spelling. */
  fromUUID(uuid: string): ShortUuid;
  /** @throws TypeError for a wrong length or character, and RangeError for a value above 128 bits. */
  toUUID(id: string): Uuid;
  /** Whether `toUUID` takes the value; if `rigorous`, also whether it has the RFC's version and variant. */
  validate(id: unknown, rigorous?: boolean): boolean;
  readonly alphabet: string;
  /** The number of characters in the longest id. */
  readonly maxLength: number;
}

/**
 * A random UUID in 22 characters of Flickr's base 58.
 * @example shortUuid() // 'mhvXdrZT4jP5T8vBxuvm75'
 */
export function shortUuid(): ShortUuid {
  const bytes = pooledBlock();
  output(bytes, 4, bytes);
  const limb = (at: number): number => readWord(bytes, at) >>> 0;
  const limbs = [limb(12), limb(8), limb(4), limb(0)];
  return fromCodes(writeDigits(limbs, FLICKR_BASE58, 22)) as ShortUuid;
}

/**
 * A translator for an alphabet, as in the `short-uuid` package.
 * @param characters The alphabet, or the name `'base57'` for that of Python's shortuuid.
 * @throws TypeError when a character repeats.
 */
export function createTranslator(
  characters: string = FLICKR_BASE58,
  options: TranslatorOptions = {},
): Translator {
  const { consistentLength, random } = warnOfUnknown(options, 'createTranslator', [
    'consistentLength',
    'random',
  ]);
  const isPadded = checkBoolean(consistentLength ?? true, 'consistentLength');
  const alphabet = characters === 'base57' ? BASE57 : characters;
  const codec = fixedWidth(alphabet, 16);
  const [zero] = alphabet;
  const v4 = createV4({ random });

  function encode(bytes: Uint8Array): ShortUuid {
    const text = codec.encode(bytes);
    if (isPadded) return text as ShortUuid;
    const digits = [...text];
    return digits.slice(digits.findIndex((digit) => digit !== zero)).join('') as ShortUuid;
  }

  function toUUID(id: string): Uuid {
    const canPad = !isPadded && checkString(id, 'id') !== '' && id.length <= codec.length * 2;
    const padding = canPad ? zero.repeat(Math.max(0, codec.length - [...id].length)) : '';
    return formatUuidBytes(codec.decode(padding + checkString(id, 'id'))) as Uuid;
  }

  return {
    generate: () => encode(v4(undefined, new Uint8Array(16))),
    uuid: () => v4(),
    fromUUID: (uuid) => encode(uuidLikeBytes(uuid)),
    toUUID,
    validate(id, rigorous) {
      // Most other text is turned away here, without the cost of an exception.
      if (
        typeof id !== 'string' ||
        (isPadded && [...id.slice(0, codec.length * 2 + 1)].length !== codec.length)
      )
        return false;
      try {
        // Only `true` counts, so that this can be handed to `filter`, which passes an index.
        return validate(toUUID(id as string)) || rigorous !== true;
      } catch {
        return false;
      }
    },
    alphabet,
    maxLength: codec.length,
  };
}
