/**
 * The `length` bytes of `b` from `i` as text, if they are ASCII and at most ten. Most field names are, and a call
 * with its arguments written out is much quicker than `apply` or native code.
 */
export function shortAscii(b: Uint8Array, i: number, length: number): string | undefined {
  if (length > 10) return;
  for (let at = i; at < i + length; at++) if (b[at] > 127) return;
  // biome-ignore format: one row a length
  switch (length) {
    case 1: return String.fromCharCode(b[i]);
    case 2: return String.fromCharCode(b[i], b[i + 1]);
    case 3: return String.fromCharCode(b[i], b[i + 1], b[i + 2]);
    case 4: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3]);
    case 5: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4]);
    case 6: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5]);
    case 7: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6]);
    case 8: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7]);
    case 9: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7], b[i + 8]);
    case 10: return String.fromCharCode(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7], b[i + 8], b[i + 9]);
  }
}
