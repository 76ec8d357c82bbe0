/// <reference path="../../../types/next.d.ts" />
// Next.js gives components and actions no Request and no Response. These stand in for them.
import { cookies, headers } from 'next/headers.js';
import type { RequestLike } from '../../http/request.ts';
import { ownPath, pathOfUrl } from '../../http/return-to.ts';

const PATH_HEADER = 'x-auth-path';

/** The jar knows of a login that this request has just made, but only the header keeps two cookies of one name. */
async function cookieHeader(sent: Headers): Promise<string> {
  const pairs = (sent.get('cookie') ?? '').split(';').map((pair) => pair.trim());
  const current = (await cookies()).getAll().flatMap(({ name, value }) => {
    const pair = `${name}=${encodeURIComponent(value)}`;
    return pairs.includes(pair) ? pairs.filter((each) => each.startsWith(`${name}=`)) : pair;
  });
  return current.join('; ');
}

/** The request being served. Its method is unknown, so it counts as unsafe when it has an `Origin`, or may change something. */
export async function currentRequest(mayChange: boolean): Promise<RequestLike> {
  const sent = await headers();
  const cookie = await cookieHeader(sent);
  // A page on another site cannot set these without our consent, and a reverse proxy does.
  const forwarded = (name: string): string | undefined =>
    sent.get(`x-forwarded-${name}`)?.split(',')[0].trim();
  return {
    method: mayChange || sent.has('origin') ? 'POST' : 'GET',
    url: `${forwarded('proto') ?? 'http'}://${forwarded('host') ?? sent.get('host')}/`,
    headers: { get: (name) => (name.toLowerCase() === 'cookie' ? cookie : sent.get(name)) },
  };
}

/** The request's headers for the proxy to pass on, with its path, which Next.js does not tell a page. */
export function withPath(request: Request): Headers {
  const passed = new Headers(request.headers);
  passed.set(PATH_HEADER, pathOfUrl(request.url) ?? '');
  return passed;
}

/** The path of the page being served, if the proxy has run. Without the proxy a client could name any path of ours, which is harmless. */
export const currentPath = async (): Promise<string | undefined> =>
  ownPath((await headers()).get(PATH_HEADER));

/** Hands our own `Set-Cookie` headers to Next.js, which takes them only as fields. */
export async function setCookies(from: Headers): Promise<void> {
  const jar = await cookies();
  for (const line of from.getSetCookie()) {
    const [[name, value], ...rest] = line.split('; ').map((part) => part.split(/=(.*)/));
    const attributes = new Map(rest.map(([key, text]) => [key, text]));
    const [maxAge, expires] = [attributes.get('Max-Age'), attributes.get('Expires')];
    jar.set(name, value, {
      path: attributes.get('Path'),
      domain: attributes.get('Domain'),
      sameSite: attributes.get('SameSite')?.toLowerCase(),
      secure: attributes.has('Secure'),
      partitioned: attributes.has('Partitioned'),
      httpOnly: attributes.has('HttpOnly'),
      maxAge: maxAge === undefined ? undefined : Number(maxAge),
      expires: expires === undefined ? undefined : new Date(expires),
    });
  }
}
