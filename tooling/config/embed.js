// `import text from './script.ts?embed'` gives that file, bundled and minified for a browser, as a string.
// So a server can send it on any host, with no file system and no bundler of its own.
import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const SUFFIX = /\?embed$/;

async function asModule(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: ['es2022', 'safari15'],
    write: false,
  });
  return `export default ${JSON.stringify(outputFiles[0].text)};`;
}

const fileOf = (specifier, importer) => resolve(dirname(importer), specifier.replace(SUFFIX, ''));

/** Other plugins would take a path that ends in `.css` for a style sheet. */
const END = '.js';

export const embedInBuild = {
  name: 'embed',
  setup(esbuild) {
    esbuild.onResolve({ filter: SUFFIX }, ({ path, importer }) => ({
      path: relative('.', fileOf(path, importer)) + END,
      namespace: 'embed',
    }));
    esbuild.onLoad({ filter: /./, namespace: 'embed' }, async ({ path }) => ({
      contents: await asModule(path.slice(0, -END.length)),
    }));
  },
};

const PREFIX = '\0embed:';

export const embedInTests = {
  name: 'embed',
  enforce: 'pre',
  resolveId: (id, importer) => (SUFFIX.test(id) ? PREFIX + fileOf(id, importer) + END : undefined),
  load: (id) => (id.startsWith(PREFIX) ? asModule(id.slice(PREFIX.length, -END.length)) : undefined),
};
