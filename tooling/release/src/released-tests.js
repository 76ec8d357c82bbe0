// Runs a release's own tests, in a tree where its entries lead to today's packages.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { read, root } from './packages.js';
import { attempt, writeFiles } from './projects.js';

/** Release f881916 kept these among its integration tests, although they start no server. */
const WITHOUT_SERVERS = /^integration\/accounts-(faults|races|model|rules)\.test\.ts$/;

const CHEAP_HASHES = fileURLToPath(new URL('./cheap-hashes.js', import.meta.url));

const testFilesOf = (folder) =>
  readdirSync(join(folder, 'test'), { recursive: true })
    .filter((file) => /^(scenarios\/)?[^/]+\.test\.ts$/.test(file) || WITHOUT_SERVERS.test(file))
    .map((file) => `test/${file}`);

/** A digest of a test file, the parts of its package's helpers and private modules that it uses, and the data that it reads. */
async function digestOf(folder, file, setup) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, file)],
    absWorkingDir: folder,
    packages: 'external',
    bundle: true,
    write: false,
    format: 'esm',
    minifyWhitespace: true,
    tsconfigRaw: '{}',
    logLevel: 'silent',
  });
  const [{ text }] = outputFiles;
  const hash = createHash('sha256').update(
    `${basename(folder)}/${file}${read(setup)}${read(folder, file)}${text}`,
  );
  for (const [path] of text.matchAll(/fixtures\/[\w.-]+|\.\.\/\.\.\/docs\/[\w./-]+/g))
    hash.update(readFileSync(join(folder, path.startsWith('fixtures') ? 'test' : '', path)));
  return hash.digest('hex');
}

/** Gives the results of each file, by its path in the package. */
function runFiles(folder, files, setup) {
  const test = {
    include: files,
    setupFiles: [setup, CHEAP_HASHES],
    provide: { platform: 'node' },
    server: { deps: { external: [join(root, 'packages')] } },
    pool: 'threads',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  };
  writeFiles(folder, { 'vitest.config.js': `export default ${JSON.stringify({ test })};` });
  const args = [
    join(root, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
    '--outputFile=out.json',
  ];
  // With extra certificates, each Node that a test starts takes twice as long to start.
  const { stdout, stderr } = attempt(folder, process.execPath, args, { NODE_EXTRA_CA_CERTS: undefined });
  if (!existsSync(join(folder, 'out.json'))) throw new Error(`Vitest gave no results:\n${stdout}${stderr}`);
  return new Map(
    JSON.parse(read(folder, 'out.json')).testResults.map(({ name, message, assertionResults }) => {
      const file = relative(folder, name);
      const whole = message ? [{ fullName: 'as a whole', status: 'failed', failureMessages: [message] }] : [];
      const results = [...whole, ...assertionResults].map(({ fullName, status, failureMessages }) => ({
        name: `${basename(folder)}/${file}: ${fullName}`,
        status,
        failure: failureMessages[0],
      }));
      return [file, results];
    }),
  );
}

const resultsByDigest = new Map();

/** The result of each test of the package in `folder`. A file that is the same in several releases runs only once. */
export async function resultsOf(tree, folder) {
  const setup = ['setup.js', 'seed.js'].map((file) => join(tree, 'tooling/config', file)).find(existsSync);
  const digests = new Map();
  for (const file of testFilesOf(folder)) digests.set(file, await digestOf(folder, file, setup));
  const due = [...digests.keys()].filter((file) => !resultsByDigest.has(digests.get(file)));
  const ran = due.length > 0 && runFiles(folder, due, setup);
  for (const file of due) {
    if (!ran.get(file)?.length) throw new Error(`No test of ${file} ran`);
    resultsByDigest.set(digests.get(file), ran.get(file));
  }
  return [...digests.values()].flatMap((digest) => resultsByDigest.get(digest));
}
