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
  const url = readSecureUrl(text, name);
  if (url.href === `${url.origin}/`) return url;
  throw new TypeError(`${name} must be a scheme and a host with no path, such as ${url.origin}`);
}
