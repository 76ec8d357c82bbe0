// Runs worker.js under workerd: `miniflare.js <D1 or Durable Object>`. On D1, three isolates share one database.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { largeLibrary } from '../../../../../tooling/scripts/large-tools.js';

const { Miniflare, convertV4MiniflareOptions } = largeLibrary('miniflare');
const [{ text: script }] = buildSync({
  entryPoints: [fileURLToPath(new URL('worker.js', import.meta.url))],
  bundle: true,
  format: 'esm',
  conditions: ['workerd', 'worker'],
  write: false,
}).outputFiles;

const common = {
  script,
  modules: true,
  compatibilityDate: '2026-01-01',
  unsafeDirectSockets: [{ host: '127.0.0.1' }],
};
const workers =
  process.argv[2] === 'D1'
    ? ['a', 'b', 'c'].map((name) => ({ ...common, name, d1Databases: { DB: 'shared' } }))
    : [{ ...common, name: 'a', durableObjects: { HOLDER: { className: 'Holder', useSQLite: true } } }];
// With `cf`, it would fetch a sample of that object from Cloudflare.
const miniflare = new Miniflare(convertV4MiniflareOptions({ host: '127.0.0.1', cf: false, workers }));
const urls = await Promise.all(workers.map(({ name }) => miniflare.unsafeGetDirectURL(name)));
console.log(`listening on ${urls.map(({ port }) => port).join()}.`);
