// Less to download than the codecs of @ids/encoding, and some runtimes have no `btoa` or `atob`.
import { type Bytes, fromCodes, URL_SAFE } from '@ids/internal';

export function toBase64url(bytes: Uint8Array): string {
  const codes: number[] = [];
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = (bytes[bit >> 3] << 8) | bytes[(bit >> 3) + 1];
    codes.push(URL_SAFE.charCodeAt((pair >> (10 - (bit & 7))) & 63));
  }
  return fromCodes(codes);
}

/** Reads either alphabet, with or without padding and line breaks. */
export function fromBase64(text: string): Bytes {
  const digits = text.replace(/\s/g, '').replace(/==?$/, '').replaceAll('+', '-').replaceAll('/', '_');
  if (/[^\w-]/.test(digits)) throw new TypeError('Invalid base64');
  return new Uint8Array(digits.length * 0.75).map((_, at) => {
    const first = Math.floor((at * 4) / 3);
    const pair = (URL_SAFE.indexOf(digits[first]) << 6) | URL_SAFE.indexOf(digits[first + 1]);
    return pair >> (4 - (at % 3) * 2);
  });
}
