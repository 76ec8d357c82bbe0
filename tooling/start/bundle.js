import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { COMMAND, readManifest, root } from '../scripts/workspace.js';

/** No package is built yet, so `@ids/uuid/guid` is read from its source. */
const siblingSources = {
  name: 'sibling-sources',
  setup({ onResolve }) {
    onResolve({ filter: /^@ids\// }, ({ path }) => {
      const [, folder, entry = 'index'] = path.split('/');
      const source = join(root, 'packages', folder, 'src', entry);
      return { path: existsSync(source) ? join(source, 'index.ts') : `${source}.ts` };
    });
  },
};

await build({
  entryPoints: [join(root, 'packages/cli/src/bin.ts')],
  outfile: join(root, COMMAND),
  bundle: true,
  platform: 'node',
  format: 'esm',
  plugins: [siblingSources],
  // The id packages bundle Noble, and so have it only among the tools that this install leaves out.
  nodePaths: [join(root, 'tooling/start/node_modules')],
  define: { PACKAGE_VERSION: JSON.stringify(readManifest('packages/cli').version) },
  // Commander is CommonJS, and requires Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
