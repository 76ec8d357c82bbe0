// The manual's table of error codes, against the codes in the source.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read, root } from '../src/packages.js';

/** The script of the ready pages shows its errors itself, so no app sees their codes. */
const isPublic = (file) => file.endsWith('.ts') && !file.startsWith('ui/browser/');

const source = ['auth', 'token']
  .flatMap((name) => {
    const folder = join(root, 'packages', name, 'src');
    return readdirSync(folder, { recursive: true })
      .filter(isPublic)
      .map((file) => read(folder, file));
  })
  .join('\n');

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);

const codesWithStatus = [
  ...matches(source, /^ +([a-z_]+): \[([45]\d\d), /gm),
  ...matches(source, /(?:super\(|code: )'([a-z_]+)', (?:status: )?([45]\d\d)/g),
];
const codes = [
  ...codesWithStatus,
  ...matches(source, /new (?!Type|Range)\w+Error\(\s*'([a-z_]+)'/g),
  ...matches(source, /\b(?:code|error)(?::| =) '([a-z_]+)'/g),
  ...matches(source, /type \w+ErrorCode =([^;]+);/g).flatMap(([union]) => matches(union, /'(\w+)'/g)),
].map(([code]) => code);

const rows = matches(read(root, 'docs/auth/errors.md'), /^\| `(\w+)` \| (\d*) ?\| .+ \| .+ \|$/gm);

test('each code has one row with its meaning and what to do, and there is no other row', () => {
  expect(codes).toContain('bad_credentials');
  expect(rows.map(([code]) => code).sort()).toEqual([...new Set(codes)].sort());
});

test('the statuses are those of the source', () => {
  expect(codesWithStatus).toContainEqual(['throttled', '429']);
  expect(Object.fromEntries(rows)).toMatchObject(Object.fromEntries(codesWithStatus));
});
