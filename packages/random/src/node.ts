import { closeSync, openSync, readSync } from 'node:fs';
import { checkBytes, checkString, type RandomSource } from '@ids/internal';

/** A source that reads a file, and holds it open until it is closed. */
export type FileSource = RandomSource & { close(): void };

/**
 * A source that reads a file or a device such as `/dev/hwrng`, each byte once. It opens the file at its first
 * draw. A draw throws when the file runs out or the source is closed.
 * @example createRandom(fileSource('/dev/urandom')).randomInt(1, 7)
 */
export function fileSource(path: string): FileSource {
  checkString(path, 'path');
  let descriptor: number | undefined;
  let isClosed = false;

  function fill(bytes: Uint8Array): void {
    checkBytes(bytes, 'bytes');
    if (isClosed) throw new Error(`The random source ${path} is closed`);
    descriptor ??= openSync(path, 'r');
    for (let filled = 0; filled < bytes.length; ) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, null);
      if (count === 0) throw new Error(`The random source ${path} ran out of bytes`);
      filled += count;
    }
  }

  function close(): void {
    if (!isClosed && descriptor !== undefined) closeSync(descriptor);
    isClosed = true;
  }

  return Object.assign(fill, { close });
}
