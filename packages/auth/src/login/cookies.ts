import { checkBoolean, checkChoice, checkOptions, checkRecord, checkString } from '@ids/internal';
import { parse, serialize } from 'cookie';
import type { Credential } from './backend.ts';

/** How the two cookies are set. */
export interface CookieOptions {
  /** The `HttpOnly` cookie. Defaults to `__Host-auth`; `__Secure-auth` with a domain or path; `auth` unless secure. */
  name?: string;
  /** The cookie from which script reads the CSRF token. Defaults to `name` and `Twin`. */
  twinName?: string;
  /** False is the one switch for local http. */
  secure?: boolean;
  /** Defaults to `'lax'`. */
  sameSite?: 'lax' | 'strict' | 'none';
  /** Shares the login with subdomains, any of which can then overwrite it. */
  domain?: string;
  /** Defaults to `'/'`. */
  path?: string;
  /** For an app in another site's frame: the browser keeps a separate login for each such site. It needs `secure`. */
  partitioned?: boolean;
}

interface Cookies {
  /** The values of the cookies with our name. */
  read(header: string | null): string[];
  set(credential: Credential<unknown>): string[];
  clear(): string[];
}

/** Each one costs a signature check or a round trip. */
const MAX_CANDIDATES = 32;

function readOptions(options: CookieOptions) {
  const {
    secure = true,
    sameSite = 'lax',
    domain,
    path = '/',
    partitioned = false,
  } = checkOptions(checkRecord(options, 'cookie'), 'cookie', [
    'name',
    'twinName',
    'secure',
    'sameSite',
    'domain',
    'path',
    'partitioned',
  ]);
  const isHostOnly = checkBoolean(secure, 'cookie.secure') && domain === undefined && path === '/';
  const name = options.name ?? (isHostOnly ? '__Host-auth' : secure ? '__Secure-auth' : 'auth');
  const twinName = options.twinName ?? `${name}Twin`;
  if (name === twinName) throw new TypeError('cookie.twinName must differ from cookie.name');
  if (!checkString(path, 'cookie.path').startsWith('/')) throw new TypeError('cookie.path must start with /');

  // Browsers drop such cookies silently.
  for (const each of [checkString(name, 'cookie.name'), checkString(twinName, 'cookie.twinName')]) {
    if (/^__Host-/i.test(each) && !isHostOnly)
      throw new TypeError('A __Host- cookie must be secure, with no domain or path');
    if (/^__Secure-/i.test(each) && !secure) throw new TypeError('A __Secure- cookie must be secure');
  }
  if (checkChoice(sameSite, 'cookie.sameSite', ['lax', 'strict', 'none']) === 'none' && !secure) {
    throw new TypeError("A cookie with sameSite: 'none' must be secure");
  }
  if (checkBoolean(partitioned, 'cookie.partitioned') && !secure)
    throw new TypeError('A partitioned cookie must be secure');
  return { name, twinName, attributes: { secure, sameSite, domain, path, partitioned } };
}

export function createCookies(options: CookieOptions = {}): Cookies {
  const { name, twinName, attributes } = readOptions(options);
  const pair = (token: string, csrfToken: string, maxAge: number | undefined, expires?: Date): string[] => [
    serialize(name, token, { ...attributes, maxAge, expires, httpOnly: true }),
    serialize(twinName, csrfToken, { ...attributes, maxAge, expires }),
  ];
  // Made now, so that a name or domain that no header can hold is rejected at construction.
  // Next.js drops `Max-Age=0` when it rewrites a cookie, hence the date too.
  const cleared = pair('', '', 0, new Date(0));

  return {
    read(header) {
      if (!header) return [];
      // The parser keeps one value for a name, so it gets the pairs one by one.
      const ours = header.split(';').filter((part) => part.includes(name));
      const values = new Set(ours.map((part) => parse(part, { decode: String })[name] ?? ''));
      values.delete('');
      return [...values].slice(-MAX_CANDIDATES);
    },
    set: ({ token, csrfToken, remember, issuedAt, keepUntil }) =>
      pair(token, csrfToken, remember ? Math.ceil((keepUntil - issuedAt) / 1000) : undefined),
    clear: () => cleared,
  };
}
