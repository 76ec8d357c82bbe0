import { fileURLToPath } from 'node:url';
import { freePort, startProgram } from '@ids/testing';
import { largeTool } from '../../scripts/large-tools.js';
import { writeFiles } from './projects.js';
import { bundle } from './smoke.js';

const SERVER = fileURLToPath(new URL('miniflare.js', import.meta.url));

/** Bundles a Worker in a project as Wrangler would, and serves it on loopback. */
export async function serveWorker(project, source, options, ...migration) {
  const port = options.port ?? (await freePort());
  const settings = { conditions: ['workerd', 'worker', 'browser'], external: ['cloudflare:*'] };
  writeFiles(project, { 'bundled-worker.js': bundle(project, source, settings) });
  const args = [SERVER, 'bundled-worker.js', JSON.stringify({ port, ...options }), ...migration];
  const stop = await startProgram(largeTool('node'), args, /listening/, { cwd: project });
  return { url: `http://127.0.0.1:${port}`, stop };
}
