import { read, root } from './packages.js';

const pages = ['docs/recipes.md', 'docs/sign-in.md', 'docs/admin.md', 'docs/workers.md']
  .map((page) => read(root, page))
  .join('');

/** The whole files that the manual shows, by name. */
export const RECIPES = Object.fromEntries(
  [...pages.matchAll(/^```\w+ file=(\S+)\n([\s\S]*?)^```/gm)].map(([, name, code]) => [name, code]),
);
