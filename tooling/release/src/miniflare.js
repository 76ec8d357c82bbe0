// Serves a Worker under workerd: `miniflare.js <its bundle> <Miniflare's options as JSON> [a migration for D1]`.
import { readFileSync } from 'node:fs';
import { largeLibrary } from '../../scripts/large-tools.js';

const [bundle, options, migration] = process.argv.slice(2);
const { Miniflare, convertV4MiniflareOptions } = largeLibrary('miniflare');

const miniflare = new Miniflare(
  convertV4MiniflareOptions({
    host: '127.0.0.1',
    // Otherwise it would fetch a sample of that object from Cloudflare.
    cf: false,
    modules: true,
    script: readFileSync(bundle, 'utf8'),
    ...JSON.parse(options),
  }),
);
await miniflare.ready;
if (migration) await (await miniflare.getD1Database('DB')).exec(readFileSync(migration, 'utf8'));
console.log('listening');
