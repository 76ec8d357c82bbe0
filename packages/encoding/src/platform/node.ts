// Buffer is fast but forgiving. Whatever it would forgive goes to the plain code, which names the fault.
import { Buffer, isUtf8 } from 'node:buffer';
import { type Bytes, fromUtf8, hasLoneSurrogate, isBytes, toUtf8 } from '@ids/internal';
import type { Codec } from '../codec.ts';

type Encoding = 'hex' | 'base64' | 'base64url';

/** Up to this length, plain code is quicker than the call into native code. */
const SHORT = 64;

const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The text's bytes in memory of their own, if there are exactly `length` of them. */
function readExactly(text: string, length: number, encoding: Encoding | 'utf8'): Bytes | undefined {
  const buffer = Buffer.from(text, encoding);
  if (buffer.length !== length) return;
  // A short one is a part of Node's shared pool.
  return buffer.buffer.byteLength === length ? new Uint8Array(buffer.buffer) : new Uint8Array(buffer);
}

function decodeHex(text: string): Bytes | undefined {
  // Buffer stops at a stray character.
  if (text.length % 2 === 0) return readExactly(text, text.length / 2, 'hex');
}

/** Node has this from version 25. It refuses the other alphabet, which spares us two searches. */
type FromBase64 = (text: string, options: { alphabet: Encoding }) => Bytes;

function readOneAlphabet(text: string, length: number, encoding: Encoding): Bytes | undefined {
  const { fromBase64 } = Uint8Array as { fromBase64?: FromBase64 };
  if (fromBase64) {
    try {
      const bytes = fromBase64(text, { alphabet: encoding });
      return bytes.length === length ? bytes : undefined;
    } catch {
      return;
    }
  }
  const bytes = readExactly(text, length, encoding);
  // Buffer reads both alphabets. Searching after it has read the text is quicker than before.
  const [first, second] = encoding === 'base64' ? '-_' : '+/';
  return text.includes(first) || text.includes(second) ? undefined : bytes;
}

function decodeBase64(text: string, encoding: Encoding): Bytes | undefined {
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  // A character that is passed over leaves the result short.
  const bytes = readOneAlphabet(text, Math.floor(((text.length - padding) * 3) / 4), encoding);
  if (!bytes) return;
  // Padding and leftover bits are right when the last group is spelled as we would spell it.
  const lastGroup = view(bytes).toString(encoding, bytes.length - (bytes.length % 3 || 3));
  if (text.slice(text.length - (text.length % 4 || 4)) === lastGroup) return bytes;
}

export function accelerate(codec: Codec, encoding: Encoding): Codec {
  const decode = encoding === 'hex' ? decodeHex : decodeBase64;
  return {
    encode: (bytes) =>
      isBytes(bytes) && bytes.length > SHORT ? view(bytes).toString(encoding) : codec.encode(bytes),
    decode(text) {
      // Buffer reads only the low byte of a character.
      const native = typeof text === 'string' && text.length > SHORT * 2 && !/[\u0100-\uffff]/.test(text);
      return (native && decode(text, encoding)) || codec.decode(text);
    },
  };
}

export function encodeUtf8(text: string): Bytes {
  const native = text.length > SHORT && !hasLoneSurrogate(text);
  return (native && readExactly(text, Buffer.byteLength(text), 'utf8')) || toUtf8(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return bytes.length > SHORT && isUtf8(view(bytes)) ? view(bytes).toString() : fromUtf8(bytes);
}
