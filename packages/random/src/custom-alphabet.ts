import { checkAlphabet, type RandomSource, refuseDocument } from '@ids/internal';
import { checkSize } from './limits.ts';
import { fillPooled } from './pool/index.ts';
import { stringSampler } from './sampling.ts';

export function alphabetGenerator(
  source: RandomSource,
  alphabet: string,
  size = 21,
): (size?: number) => string {
  const draw = stringSampler(checkAlphabet(alphabet));
  checkSize(size);
  return (length = size) => {
    refuseDocument(length, 'generate');
    return draw(source, checkSize(length));
  };
}

/**
 * A generator of ids over your own alphabet. A call may name another size.
 * @throws TypeError when a character repeats.
 * @example customAlphabet('0123456789abcdef', 10)() // '4f90d13a42'
 */
export function customAlphabet(alphabet: string, size = 21): (size?: number) => string {
  return alphabetGenerator(fillPooled, alphabet, size);
}
