import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../src/packages.js';
import { attempt, run, Scratch } from '../../src/projects.js';

const scratch = new Scratch();
const clone = join(scratch.path, 'clone');
afterAll(() => scratch.remove());

const start = (...args) => attempt(clone, 'npm', ['start', '--silent', '--', ...args]);
const PROGRESS = /^Building the command[^\n]*\n/;

test('npm start shows one line while it builds, then only the result, and a log when the build fails', () => {
  run(scratch.path, 'git', ['clone', '--quiet', root, clone]);
  const first = start();
  expect(first).toMatchObject({ status: 0, stdout: expect.stringMatching(/[\da-f]{8}-[\da-f]{4}-7/) });
  expect(first.stderr).toMatch(PROGRESS);
  expect(first.stderr.replace(PROGRESS, '')).toBe('');
  expect(existsSync(join(clone, 'node_modules/typescript'))).toBe(false);

  expect(start('uuid', 'v7')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^[\da-f-]{36}\n$/),
  });

  // The other commands install the rest, and a later start leaves that in place.
  run(clone, 'npm', ['run', 'lint']);
  expect(start('uuid', 'v7').status).toBe(0);
  expect(existsSync(join(clone, 'node_modules/typescript'))).toBe(true);

  appendFileSync(join(clone, 'packages/cli/src/run.ts'), 'const broken = ;');
  const failed = start();
  expect([failed.status === 0, failed.stdout]).toEqual([false, '']);
  expect(failed.stderr).toContain('run.ts');
});
