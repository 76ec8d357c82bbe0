import { read, root } from './packages.js';

const pages = ['frameworks/recipes', 'low-level/storage', 'auth/invitations-and-admin', 'frameworks/workers']
  .map((page) => read(root, `docs/${page}.md`))
  .join('');

/** The whole files that the manual shows, by name. */
export const RECIPES = Object.fromEntries(
  [...pages.matchAll(/^```\w+ file=(\S+)\n([\s\S]*?)^```/gm)].map(([, name, code]) => [name, code]),
);
