import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The code blocks of a language on a page of the manual. */
export const blocksOf = (page, language) =>
  [
    ...readFileSync(`../../docs/${page}`, 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}.*\\n([^]*?)^\`\`\``, 'gm'),
    ),
  ].map(([, code]) => code);

/** Runs a block, on the built packages, and gives what it exports. */
export async function importBlock(code) {
  const path = resolve(`manual-${crypto.randomUUID()}.tmp.ts`);
  writeFileSync(path, code);
  return import(path).finally(() => rmSync(path));
}
