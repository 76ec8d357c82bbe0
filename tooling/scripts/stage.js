// Fills the folder that is packed for the package in the working directory. Its README's links must lead somewhere
// once it is installed, so the pages that it links to come along.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { readManifest, root } from './workspace.js';

const LOCAL_LINK = /\[([^\]\n]*(?:\[[^\]\n]*\][^\]\n]*)?)\]\((?!https?:|#)([^)#\s]+)(#[^)\s]+)?\)/g;

const folder = `packages/${basename(process.cwd())}`;
const { publishConfig, scripts, imports, devDependencies, ...manifest } = readManifest(folder);
const staged = join(root, folder, publishConfig.directory);

const read = (page) => readFileSync(join(root, page), 'utf8');
const targetOf = (page, path) => posix.join(posix.dirname(page), path);
const linksOf = (page) => [...read(page).matchAll(LOCAL_LINK)].map((link) => targetOf(page, link[2]));

/** Where each file goes in the package, by its path in the repository. */
const places = new Map([[`${folder}/README.md`, 'README.md']]);
for (const page of linksOf(`${folder}/README.md`))
  places.set(page, page.replace(/^packages\/(.+)\/README/, 'docs/packages/$1'));
for (const image of [...places.keys()].flatMap(linksOf).filter((path) => /\.(svg|png)$/.test(path)))
  places.set(image, image);

/** A link to what stays behind becomes its path. */
const relink = (page) =>
  read(page).replace(LOCAL_LINK, (_, text, path, anchor = '') => {
    const target = targetOf(page, path);
    if (!places.has(target)) return `${text} (\`${target}\` in the repository)`;
    return `[${text}](${posix.relative(posix.dirname(places.get(page)), places.get(target))}${anchor})`;
  });

function write(path, content) {
  mkdirSync(dirname(join(staged, path)), { recursive: true });
  writeFileSync(join(staged, path), content);
}

rmSync(staged, { recursive: true, force: true });
write('package.json', JSON.stringify(manifest, null, 2));
for (const [file, place] of places)
  write(place, file.endsWith('.md') ? relink(file) : readFileSync(join(root, file)));
for (const path of ['LICENSE', `${folder}/CHANGELOG.md`, `${folder}/dist`])
  cpSync(join(root, path), join(staged, basename(path)), { recursive: true });
