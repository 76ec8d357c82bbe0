import { checkAlphabet, checkInteger, type RandomSource } from '@ids/internal';
import { stringSampler } from './sampling.ts';
import { fillPooled } from './shared-pool.ts';
import { MAX_SIZE } from './system.ts';

export function alphabetGenerator(
  source: RandomSource,
  alphabet: string,
  size = 21,
): (size?: number) => string {
  const draw = stringSampler(checkAlphabet(alphabet));
  checkInteger(size, 'size', 0, MAX_SIZE);
  return (length = size) => draw(source, checkInteger(length, 'size', 0, MAX_SIZE));
}

/**
 * A generator of ids over your own alphabet. A call may name another size.
 * @throws TypeError when a character repeats.
 * @example customAlphabet('0123456789abcdef', 10)() // '4f90d13a42'
 */
export function customAlphabet(alphabet: string, size = 21): (size?: number) => string {
  return alphabetGenerator(fillPooled, alphabet, size);
}
