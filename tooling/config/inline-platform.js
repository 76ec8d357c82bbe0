import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';

/**
 * An esbuild plugin that gives each module its own copy of the portable platform file, whose unused imports are then
 * dropped. Metro does not tree-shake, so through one shared file every id would bring the hashes that few need.
 */
export const inlinePlatform = {
  name: 'inline-platform',
  setup(build) {
    // The copy has its importer's path, so that `keepImports` links from there.
    build.onResolve({ filter: /^#platform$/ }, ({ importer }) => {
      const path = relative('.', importer).replaceAll('\\', '/');
      if (path.startsWith('src/')) return { path, namespace: 'platform' };
    });
    build.onLoad({ filter: /^/, namespace: 'platform' }, () => ({
      contents: readFileSync('src/platform/portable.ts', 'utf8'),
      resolveDir: resolve('src/platform'),
      loader: 'ts',
    }));
  },
};
