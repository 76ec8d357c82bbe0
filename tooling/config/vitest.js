import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const shared = {
  setupFiles: [fileURLToPath(new URL('./setup.js', import.meta.url))],
  // Siblings load as they are built.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  coverage: { include: ['src/**/*.ts'], reporter: ['text-summary', 'html'] },
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Files run side by side, so the default second may pass before a server has had its turn.
  expect: { poll: { timeout: 20_000 } },
  // Vitest would use only one of two cores.
  maxWorkers: Math.max(2, availableParallelism() - 1),
};

/** These start no server, but take too long for `npm test`. */
const SCENARIOS = 'test/scenarios/*.test.ts';

const PORTABLE_POOL = fileURLToPath(new URL('../../packages/random/dist/portable/pool.js', import.meta.url));

/** Gives the package under test, and @ids/internal, each its own file of that platform, and that platform's pool. */
const choosePlatform = (platform) => ({
  name: 'choose-platform',
  enforce: 'pre',
  resolveId(id, importer) {
    if (id === '#platform') return importer.replace(/(.*)\/(src|test)\/.*/, `$1/src/platform/${platform}.ts`);
    if (id === '@ids/random/pool' && platform === 'portable') return PORTABLE_POOL;
  },
});

/**
 * The vitest settings of the package in the working directory. `--mode portable` runs the same suite on the
 * portable source. `--mode conformance` runs test/conformance/, whose suites read outside files, on each platform.
 * `--mode integration` runs test/integration/, whose suites need system packages or a long time.
 */
export function packageTests({ mode }) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const platforms = manifest.imports || manifest.exports?.['.']?.node ? ['node', 'portable'] : ['node'];
  const project = (platform, test) => ({
    plugins: [choosePlatform(platform)],
    test: { ...shared, name: platform, provide: { platform }, ...test },
  });
  if (mode === 'integration') {
    // Two packages share two cores, so a test of a minute's work can take several.
    return project('node', {
      include: ['test/integration/*.test.ts', SCENARIOS],
      maxWorkers: 2,
      testTimeout: 480_000,
    });
  }
  // Only the integration tests install anything. With extra certificates, each Node that a test starts takes twice as long to start.
  delete process.env.NODE_EXTRA_CA_CERTS;
  if (mode === 'portable') return project(mode, { include: ['test/*.test.ts', SCENARIOS], pool: 'threads' });
  if (mode !== 'conformance') return project('node', { include: ['test/*.test.ts'], pool: 'threads' });
  const include = ['test/conformance/*.test.ts'];
  return { test: { projects: platforms.map((platform) => project(platform, { include })) } };
}
