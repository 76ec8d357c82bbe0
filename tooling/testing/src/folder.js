// Outside the index, since the benchmark imports that without vitest.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder that is removed when the running test ends. */
export function testFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ids-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
