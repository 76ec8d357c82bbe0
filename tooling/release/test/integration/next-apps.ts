// Building and serving Next.js apps, as each supported version's users do.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '@ids/testing';
import { vi } from 'vitest';
import { attempt } from '../../src/projects.js';

export const SECRET = 'made-up-secret-'.repeat(4);
export const VERSIONS = ['15.5.31', '16.5.2'];

const NEXT = 'node_modules/next/dist/bin/next';
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };

/** Builds with no secret in the environment. */
export function build(project, ...flags) {
  const { status, stdout, stderr } = attempt(project, process.execPath, [NEXT, 'build', ...flags], QUIET);
  return { status, output: stdout + stderr };
}

/** `log` grows with what the server prints. */
export async function serve(project, env, chosenPort) {
  const port = chosenPort ?? (await freePort());
  const child = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', port], {
    cwd: project,
    env: { ...process.env, ...QUIET, AUTH_SECRET: SECRET, ...env },
  });
  const ended = once(child, 'exit');
  const server = {
    port,
    origin: `http://127.0.0.1:${port}`,
    log: '',
    stop: () => child.kill('SIGKILL') && ended,
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      server.log += chunk;
    });
  }
  await vi.waitUntil(() => server.log.includes('Ready'), 60_000);
  return server;
}
