// Every package is built twice, for Node and for everything else; docs/architecture.md says why in these shapes.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { inlinePlatform } from './inline-platform.js';
import { keepImports } from './keep-imports.js';
import { restoreConst } from './restore-const.js';
import { scriptTag } from './script-tag.js';

const INTERNAL = /^@ids\/internal$/;
/** These have no CJS build to require, so ours bundles them. */
const ESM_ONLY = /^@noble\/|^get-east-asian-width$/;

/**
 * esbuild exports through getters, which Jest can neither mock nor spy on. `__esModule` stops a compiled
 * `import * as` from copying the object, and `default` keeps a compiled default import working beside it.
 */
const PLAIN_EXPORTS = `module.exports = { ...module.exports };
Object.defineProperties(module.exports, { __esModule: { value: true }, default: { value: module.exports } });`;

const read = (path) => readFileSync(path, 'utf8');
const only = (entries, test) => Object.fromEntries(Object.entries(entries).filter(([name]) => test(name)));

/** The source file of each entry. Unless `sources` says otherwise, `./guid` is src/guid/index.ts or src/guid.ts. */
function entriesOf(manifest, sources) {
  const sourceOf = (name) =>
    sources[name] ?? (existsSync(`src/${name}/index.ts`) ? `src/${name}/index.ts` : `src/${name}.ts`);
  return Object.fromEntries(
    Object.keys(manifest.exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => subpath.slice(2) || 'index')
      .map((name) => [name, sourceOf(name)]),
  );
}

function settings(manifest, platform, format) {
  return {
    format,
    outDir: `dist/${platform}`,
    platform: platform === 'node' ? 'node' : 'neutral',
    target: 'es2022',
    sourcemap: true,
    splitting: false,
    removeNodeProtocol: false,
    external: [/^node:/, 'server-only', ...Object.keys(manifest.optionalDependencies ?? {})],
    noExternal: format === 'cjs' ? [INTERNAL, ESM_ONLY] : [INTERNAL],
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    plugins: platform === 'node' ? [restoreConst] : [],
    footer: format === 'cjs' ? { js: PLAIN_EXPORTS } : undefined,
    esbuildOptions(options) {
      // React Native's Babel preset refuses them.
      options.supported = { 'class-static-blocks': false };
    },
    silent: true,
  };
}

/** One file an entry, since each further file costs Node milliseconds to load. */
function filePerEntry(base, entries, { fromRoot, sharedEntry }, root = 'index') {
  const fileOf = (name) => `${name}.${base.format === 'cjs' ? 'cjs' : 'js'}`;
  // One entry holds what the others must not copy.
  const [holder, held] = sharedEntry ? [sharedEntry, [entries[sharedEntry]]] : [root, fromRoot];
  const others = only(entries, (name) => name !== holder);
  const esbuildPlugins = [keepImports(Object.fromEntries(held.map((file) => [file, fileOf(holder)])))];
  return [
    { ...base, entry: { [holder]: entries[holder] } },
    ...(Object.keys(others).length > 0 ? [{ ...base, entry: others, esbuildPlugins }] : []),
  ];
}

/** One file a module, since a bundler can drop an unused class only with its whole file. */
function filePerModule(base, entries, nodeOnly, { inlinesPlatform }) {
  const nameOf = (file) => Object.keys(entries).find((name) => entries[name] === file) ?? file.slice(4, -3);
  const unbuilt = inlinesPlatform ? 'src/platform/' : 'src/platform/node';
  const files = readdirSync('src', { recursive: true })
    .map((file) => posix.join('src', file.replaceAll('\\', '/')))
    .filter((file) => file.endsWith('.ts') && !file.startsWith(unbuilt) && !nodeOnly.includes(file))
    // What is in a folder named browser is embedded as text, and never imported.
    .filter((file) => !file.includes('/browser/'));
  return {
    ...base,
    entry: Object.fromEntries(files.map((file) => [nameOf(file), file])),
    esbuildPlugins: [
      ...(inlinesPlatform ? [inlinePlatform] : []),
      keepImports(Object.fromEntries(files.map((file) => [file, `${nameOf(file)}.js`]))),
    ],
    // What the modules use of @ids/internal and Noble goes into shared chunks.
    splitting: true,
    treeshake: { moduleSideEffects: false },
  };
}

/** tsup starts a compiler for each folder that holds an entry, so it gets a stand-in for each, all in one folder. */
function inOneFolder(entries, folder = 'types.tmp') {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: '../tsconfig.json', include: ['*.ts'] }),
  );
  const standIns = Object.entries(entries).map(([name, source]) => {
    writeFileSync(`${folder}/${name}.ts`, `export * from '../${source}';\n`);
    return [name, `${folder}/${name}.ts`];
  });
  return { entry: Object.fromEntries(standIns), tsconfig: `${folder}/tsconfig.json` };
}

/** Both formats share one set of declarations, so a class is the same type under `import` and `require`. */
function declarations(entries) {
  for (const name of Object.keys(entries))
    writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  const compilerOptions = {
    // `npm run typecheck` does the checking.
    noCheck: true,
    baseUrl: '.',
    rootDir: '..',
    paths: { '@ids/internal': ['../internal/src/index.ts'] },
  };
  return {
    ...inOneFolder(entries),
    format: 'cjs',
    dts: { only: true, resolve: [INTERNAL], compilerOptions },
  };
}

function writeLicenceNotices(manifest) {
  const bundled = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter((name) =>
    ESM_ONLY.test(name),
  );
  if (bundled.length === 0) return;
  const licenceOf = (folder) =>
    read(`${folder}/${readdirSync(folder).find((file) => /^license$/i.test(file))}`);
  const notices = bundled.map((name) => `${name}\n\n${licenceOf(`node_modules/${name}`)}`);
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
}

function builds(sources, sharing, withTypes) {
  const manifest = JSON.parse(read('package.json'));
  for (const folder of withTypes ? ['dist'] : ['dist/node', 'dist/portable'])
    rmSync(folder, { recursive: true, force: true });
  mkdirSync('dist', { recursive: true });
  writeLicenceNotices(manifest);

  const entries = entriesOf(manifest, sources);
  const isPortable = (name) => manifest.exports[name === 'index' ? '.' : `./${name}`].node !== undefined;
  const portable = only(entries, isPortable);
  const nodeOnly = Object.values(only(entries, (name) => !isPortable(name)));
  const command = manifest.bin && { bin: 'src/bin.ts' };
  const forNode = settings(manifest, 'node', 'esm');
  forNode.noExternal.push(...(sharing.bundledOnNode ?? []));
  return [
    ...(withTypes ? [declarations(entries)] : []),
    ...filePerEntry(forNode, { ...entries, ...command }, sharing),
    ...filePerEntry(settings(manifest, 'node', 'cjs'), entries, sharing),
    ...(portable.index
      ? [
          {
            ...filePerModule(settings(manifest, 'portable', 'esm'), portable, nodeOnly, sharing),
            plugins: [scriptTag(manifest)],
          },
          ...filePerEntry(settings(manifest, 'portable', 'cjs'), portable, sharing, sharing.portableHolder),
        ]
      : []),
  ];
}

/**
 * The tsup settings of the package in the working directory, derived from its package.json.
 * @param sources The source file of a subpath, where its name does not tell.
 * @param fromRoot Modules with state or a public class, which subpaths import from the root instead of copying.
 * @param sharedEntry In place of that: a subpath with state, which the root and the other subpaths import.
 * @param portableHolder The subpath that holds `fromRoot` in the portable CJS build, so that it loads without the root.
 * @param bundledOnNode Siblings with no state that Node's ESM build copies, since each further file slows a cold start.
 *   List them in scripts/version.js too.
 * @param inlinesPlatform Lets a portable module import only its own part of the platform file, which must have no state.
 * @param esbuildPlugins They come before ours.
 */
export function packageBuild({ sources = {}, fromRoot = [], esbuildPlugins = [], ...sharing } = {}) {
  // Declarations take most of a build's time, and tests need none.
  return ({ env }) =>
    builds(sources, { fromRoot, ...sharing }, !env?.SKIP_TYPES).map((each) => ({
      ...each,
      esbuildPlugins: [...esbuildPlugins, ...(each.esbuildPlugins ?? [])],
    }));
}
