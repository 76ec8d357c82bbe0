/** Output is written in pieces of about this many characters. */
export const BATCH_SIZE = 65536;

/** Spells out the characters that could move the cursor, reorder text or hide themselves in a terminal. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

/** Writes one line to standard error, and waits until it is taken. */
export function report(message: string): Promise<void> {
  return new Promise((resolve) => {
    process.stderr.write(`ids: ${escapeControls(message)}\n`, () => resolve());
  });
}

/** The reader has all that it wants, as with `| head`. */
export function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';
}

/** Writes to standard output, and waits until it is taken, so that a slow reader never fills our memory. */
export function write(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => (error ? reject(error) : resolve()));
  });
}

export async function writeLines(count: number, nextLine: () => string): Promise<void> {
  for (let left = count; left > 0; ) {
    let batch = '';
    for (; left > 0 && batch.length < BATCH_SIZE; left--) batch += `${nextLine()}\n`;
    await write(batch);
  }
}

/** Labels and values in two columns. */
export function table(rows: [label: string, value: string][], indent = ''): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `${indent}${label.padEnd(width)}  ${value}\n`).join('');
}
