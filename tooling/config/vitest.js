import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const shared = {
  setupFiles: [fileURLToPath(new URL('./seed.js', import.meta.url))],
  // Siblings load as they are built, so the `#platform` alias below is this package's alone.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/**
 * The vitest settings of the package in the working directory. A package with platform files runs its whole
 * suite on each. `--mode conformance` runs test/conformance/, whose suites read outside files, and
 * `--mode integration` runs test/integration/, whose suites need system packages.
 */
export function packageTests({ mode }) {
  const platforms = existsSync('src/platform') ? ['node', 'portable'] : ['node'];
  const project = (platform, test) => ({
    resolve: { alias: { '#platform': resolve(`src/platform/${platform}.ts`) } },
    test: { ...shared, name: platform, ...test },
  });
  if (mode === 'integration') {
    return project('node', { include: ['test/integration/*.test.ts'], fileParallelism: false });
  }
  const include = [mode === 'conformance' ? 'test/conformance/*.test.ts' : 'test/*.test.ts'];
  return { test: { projects: platforms.map((platform) => project(platform, { include })) } };
}
