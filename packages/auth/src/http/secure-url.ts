import { checkString } from '@ids/internal';

const isLoopback = ({ hostname }: URL): boolean => /^((.+\.)?localhost|127(\.\d+){3}|\[::1])$/.test(hostname);

/** An https address, or an http one that never leaves the machine. */
export function readSecureUrl(text: unknown, name: string): URL {
  const url = URL.canParse(checkString(text, name)) ? new URL(text as string) : undefined;
  if (!url || url.username || url.password || url.hash)
    throw new TypeError(`${name} must be a URL with no user or fragment, such as https://app.example.com`);
  if (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url))) return url;
  throw new TypeError(`${name} must be https, or http on localhost, got ${url.protocol}//${url.host}`);
}

export function readSecureOrigin(text: unknown, name: string): URL {
  rejectWildcard(text, name);
  const url = readSecureUrl(text, name);
  if (url.href === `${url.origin}/`) return url;
  throw new TypeError(`${name} must be a scheme and a host with no path, such as ${url.origin}`);
}

/** An origin is compared exactly, so a wildcard would match nothing. */
export function rejectWildcard(text: unknown, name: string): void {
  if (typeof text === 'string' && text.includes('*'))
    throw new TypeError(
      `${name} must be a scheme and a host, with no wildcard. For a preview deployment, read its origin from the environment`,
    );
}

/** The origin of a packaged app or a browser extension, such as `capacitor://localhost`. A URL parser gives `null` for it. A mistyped `https` is none. */
export const appOriginOf = (text: unknown): string | undefined =>
  typeof text === 'string'
    ? /^(?!(?:[htps]+|wss?|ftp|file):)([a-z][a-z\d+.-]*:\/\/[\w.-]+(?::\d+)?)\/?$/.exec(text)?.[1]
    : undefined;
