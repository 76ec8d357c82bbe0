import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

export const BIN = fileURLToPath(new URL('../dist/node/bin.js', import.meta.url));

/** Runs the built command. */
export function ids(args, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // With extra certificates, Node takes twice as long to start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    ...options,
  });
  return { status, stdout, stderr: String(stderr), lines: String(stdout).split('\n').slice(0, -1) };
}

/** Runs a pipeline in which `ids` is the built command, with a heap too small to hold its data. */
export function shell(pipeline, options) {
  const script = `ids() { "$NODE" --max-old-space-size=32 "$BIN" "$@"; }; ${pipeline}`;
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', script], {
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, BIN },
    ...options,
  });
  return { status, stdout: stdout.trim(), stderr };
}

export function expectBadUsage(args, options) {
  const result = ids(args, options);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^ids: [^\n]+\n$/) });
  return result.stderr;
}
