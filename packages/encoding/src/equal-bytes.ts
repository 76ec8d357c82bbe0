import { checkBytes } from '@ids/internal';

/** Whether the bytes are the same, in a time that depends on their length and never on their content. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (checkBytes(a, 'a').length !== checkBytes(b, 'b').length) return false;
  let difference = 0;
  for (let at = 0; at < a.length; at++) difference |= a[at] ^ b[at];
  return difference === 0;
}
