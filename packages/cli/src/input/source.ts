import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

/** Words a failed system call as a person would. */
export function fileError(action: string, path: string, error: unknown): Error {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Error(`cannot ${action} ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** The bytes of a file, or of standard input for `-`. */
export async function* readBytes(path: string, name = nameOf(path)): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

export async function readWhole(path: string, limit: number, name = nameOf(path)): Promise<Uint8Array> {
  let whole = Buffer.alloc(0);
  for await (const chunk of readBytes(path, name)) {
    whole = Buffer.concat([whole, chunk]);
    if (whole.length > limit) throw new Error(`${name} is over ${limit} bytes`);
  }
  return whole;
}

/** Reads until `isEnough` or the end. `chunks` then gives everything, the head included. */
export async function peek(
  source: AsyncGenerator<Buffer>,
  isEnough: (head: Buffer) => boolean,
): Promise<{ head: Buffer; chunks: AsyncIterable<Buffer> }> {
  let head = Buffer.alloc(0);
  for (let next = await source.next(); !next.done; next = await source.next()) {
    head = Buffer.concat([head, next.value]);
    if (isEnough(head)) break;
  }
  async function* all(): AsyncGenerator<Buffer> {
    yield head;
    yield* source;
  }
  return { head, chunks: all() };
}
