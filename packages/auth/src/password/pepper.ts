import { decodeUtf8, encodeUtf8 } from '@ids/encoding';
import { checkString, checkText, isBytes, isRecord } from '@ids/internal';
import type { Secret } from '@ids/token';
import { readBase64, writeBase64 } from './phc.ts';

/** Peppers by their `keyid`, which is the base64 of their name. The first is for new hashes. */
export type Peppers = Map<string, Uint8Array>;

/** The name of a pepper that is not in a ring. */
const LONE_NAME = 'pepper';

function readPepper(pepper: unknown): Uint8Array {
  const bytes = isBytes(pepper) ? new Uint8Array(pepper) : encodeUtf8(checkString(pepper, 'pepper'));
  if (bytes.length === 0) throw new RangeError('pepper must not be empty');
  return bytes;
}

export function readPeppers(pepper: Secret | undefined): Peppers {
  if (pepper === undefined) return new Map();
  const isRing = !isBytes(pepper) && isRecord(pepper) && isRecord(pepper.keys);
  const { current, keys }: { current: string; keys: Record<string, unknown> } = isRing
    ? pepper
    : { current: LONE_NAME, keys: { [LONE_NAME]: pepper } };
  const names = Object.keys(keys);
  if (!names.includes(current)) throw new TypeError('pepper.current must name one of pepper.keys');
  return new Map(
    [current, ...names].map((name) => [
      writeBase64(encodeUtf8(checkText(name, "A pepper's name", 1, 32))),
      readPepper(keys[name]),
    ]),
  );
}

/** Another library's `keyid` may be any bytes. */
function nameOf(keyId: string): string {
  try {
    return decodeUtf8(readBase64(keyId));
  } catch {
    return keyId;
  }
}

export function pepperOf(peppers: Peppers, keyId: string | undefined): Uint8Array | undefined {
  if (keyId === undefined || peppers.has(keyId)) return peppers.get(keyId as string);
  throw new TypeError(
    `The hash was made with the pepper named "${nameOf(keyId)}", which the options lack. A pepper that was given alone is named "${LONE_NAME}"`,
  );
}
