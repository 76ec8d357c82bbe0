import { readWord } from '../bytes/words.ts';
import { formatUuidInBuffer } from '../ids/uuid-buffer.ts';
import { formatUuidWords } from '../ids/uuid-text.ts';

export { suggestOption } from '../checks/nearest-option.ts';

let isBun: boolean | undefined;

export function formatUuidBytes(bytes: Uint8Array, at = 0): string {
  isBun ??= 'Bun' in globalThis;
  if (isBun) return formatUuidInBuffer(bytes, at);
  return formatUuidWords(
    readWord(bytes, at),
    readWord(bytes, at + 4),
    readWord(bytes, at + 8),
    readWord(bytes, at + 12),
  );
}

export function emitWarning(message: string): void {
  try {
    process.emitWarning(message, 'IdsWarning');
  } catch {
    // A host that imitates Node may lack this, and a warning must not fail the call.
    console.warn(`IdsWarning: ${message}`);
  }
}
