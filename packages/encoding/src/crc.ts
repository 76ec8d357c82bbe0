import { checkBytes } from '@ids/internal';

/** CRC-8/SMBUS (polynomial 0x07). It catches typing errors, not forgery. */
export function crc8(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of checkBytes(bytes, 'bytes')) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 255;
  }
  return crc;
}

let table: Int32Array | undefined;

function remainderOf(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
}

/** The CRC-32 of zip and PNG, unsigned. It catches typing errors, not forgery. */
export function crc32(bytes: Uint8Array): number {
  checkBytes(bytes, 'bytes');
  table ??= new Int32Array(256).map((_, byte) => remainderOf(byte));
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
