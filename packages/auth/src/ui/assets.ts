/// <reference path="../../types/embed.d.ts" />
// The style sheet and the script. Each name has a digest of its content, so a browser may keep it for good.
import { hashToken } from '@ids/token';
import type { PlainResponse } from '../http/plain.ts';
import script from './browser/script.ts?embed';
import style from './browser/style.css?embed';

const TYPES = { css: 'text/css', js: 'text/javascript' };
type Kind = keyof typeof TYPES;

let version: string | undefined;

export function assetPath({ basePath }: { basePath: string }, kind: Kind): string {
  version ??= hashToken(hashToken(style) + hashToken(script)).slice(0, 12);
  return `${basePath}/assets/${version}.${kind}`;
}

/** During a rolling deploy, a page may ask for another version. It gets this one, and must not keep it. */
export function findAsset(
  site: { basePath: string },
  path: string,
): (() => Promise<PlainResponse>) | undefined {
  if (!path.startsWith(`${site.basePath}/assets/`)) return;
  const kind = /\/[\da-f]{12}\.(css|js)$/.exec(path)?.[1] as Kind | undefined;
  if (!kind) return;
  const headers: PlainResponse['headers'] = [
    ['content-type', `${TYPES[kind]}; charset=utf-8`],
    ['x-content-type-options', 'nosniff'],
  ];
  // Private, since other middleware may have added a cookie.
  if (path === assetPath(site, kind)) headers.push(['cache-control', 'private, max-age=31536000, immutable']);
  return async () => ({ status: 200, headers, body: kind === 'css' ? style : script });
}
