export const MAX_COOKIE_BYTES = 4096;

/** A response that carries a credential must never be kept by a shared cache. */
export function privateHeaders(cookies: string[] = []): Headers {
  return new Headers([
    ['Cache-Control', 'no-store'],
    ...cookies.map((cookie): [string, string] => ['Set-Cookie', cookie]),
  ]);
}
