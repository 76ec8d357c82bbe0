/**
 * Refuses what is no array of bytes, typed or plain, with room for a UUID at `offset`.
 * Generators call it before they change any state.
 */
export function checkRoom(bytes: Uint8Array, name: string, offset = 0): Uint8Array {
  const holdsBytes =
    (bytes as unknown) instanceof Uint8Array ||
    bytes?.slice?.(offset, offset + 16).every?.((byte) => (byte & 255) === byte);
  if (!holdsBytes) throw new TypeError(`${name} needs 16 bytes, got ${typeof bytes}`);
  if (offset >>> 0 !== offset || bytes.length < offset + 16)
    throw new RangeError(`${name} needs 16 bytes at ${offset}, got ${bytes.length}`);
  return bytes;
}
