import { rmSync } from 'node:fs';
import { open, realpath, rename, stat } from 'node:fs/promises';
import { nanoid } from '@ids/random';
import { fileError } from './input/source.ts';
import { BATCH_SIZE, write } from './output.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Pieces = AsyncIterable<string | Uint8Array>;

async function inBatches(pieces: Pieces, put: (batch: Uint8Array) => Promise<void>): Promise<void> {
  let batch: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    batch.push(typeof piece === 'string' ? Buffer.from(piece) : piece);
    size += piece.length;
    if (size < BATCH_SIZE) continue;
    await put(Buffer.concat(batch));
    [batch, size] = [[], 0];
  }
  await put(Buffer.concat(batch));
}

/** Writes to standard output for `-`. A file appears whole or not at all, and a failure leaves an older one alone. */
export async function writeAll(path: string, pieces: Pieces): Promise<void> {
  if (path === '-') return inBatches(pieces, write);
  const failed = (error: unknown): never => {
    throw fileError('write', path, error);
  };
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced, and a link must go on pointing at its file.
  const isDirect = existing !== undefined && !existing.isFile();
  const target = existing?.isFile() ? await realpath(path) : path;
  const draft = isDirect ? path : `${target}.${nanoid(8)}.partial`;
  const discard = (): void => (isDirect ? undefined : rmSync(draft, { force: true }));
  const interrupted = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };

  for (const signal of SIGNALS) process.once(signal, interrupted);
  try {
    const file = await open(draft, isDirect ? 'w' : 'wx', existing?.mode).catch(failed);
    await inBatches(pieces, (batch) => file.writeFile(batch).catch(failed)).finally(() => file.close());
    if (!isDirect) await rename(draft, target).catch(failed);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupted);
  }
}
