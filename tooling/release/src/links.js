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

const linksOf = (folder, page) =>
  [...read(folder, page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([link, file, anchor]) => ({
    link,
    target: file ? join(dirname(page), file) : page,
    anchor,
  }));

/** The files that a page links to, by their paths within the folder. */
export const linkedFiles = (folder, page) => linksOf(folder, page).map(({ target }) => target);

/** The links of a page that lead to no file or heading within the folder. */
export const brokenLinks = (folder, page) =>
  linksOf(folder, page)
    .filter(({ target, anchor }) => {
      const path = join(folder, target);
      return target.startsWith('..') || !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    })
    .map(({ link }) => `${page}: ${link}`);
