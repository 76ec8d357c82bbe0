import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { read } from './packages.js';

const anchorsOf = (path) =>
  read(path)
    .match(/(?<=^#+ ).+/gm)
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

/** The links of a page that lead to no file or heading within the folder. */
export const brokenLinks = (folder, page) =>
  [...read(folder, page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
    .filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const path = join(folder, target);
      return target.startsWith('..') || !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    })
    .map(([link]) => `${page}: ${link}`);
