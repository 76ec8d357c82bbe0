// Browsers download this, so it is small.

/** What an error about an unknown option goes on to say. */
export const suggestOption = (_name: string, known: readonly string[]): string =>
  `the valid ones are ${known.join(', ')}`;

const hexCode = (bits: number): number => '0123456789abcdef'.charCodeAt(bits & 15);
const codes: number[] = [];

/** The dashed text of the 16 bytes from `at`. One call of `fromCharCode` is twice as quick as joining pairs. */
export function formatUuidBytes(bytes: Uint8Array, at = 0): string {
  for (let place = 0; place < 36; ) {
    // A dash stands at 8, 13, 18 and 23.
    if (place % 5 === 3 && place < 24) codes[place++] = 45;
    codes[place++] = hexCode(bytes[at] >> 4);
    codes[place++] = hexCode(bytes[at++]);
  }
  return String.fromCharCode(...codes);
}

export function emitWarning(message: string): void {
  console.warn(`IdsWarning: ${message}`);
}
