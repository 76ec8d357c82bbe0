import type { PlainRequest, PlainResponse } from '../../http/plain.ts';

/** Lets the listed front ends send cookies and read the response. */
export function allowOrigins(request: PlainRequest, { headers }: PlainResponse, origins: string[]): void {
  if (origins.length === 1) return;
  headers.push(['vary', 'Origin']);
  const origin = request.headers.get('origin');
  if (origin === null || !origins.includes(origin)) return;
  headers.push(['access-control-allow-origin', origin], ['access-control-allow-credentials', 'true']);
  if (request.method !== 'OPTIONS')
    return void headers.push(['access-control-expose-headers', 'Retry-After']);
  headers.push(
    ['access-control-allow-methods', 'GET, POST'],
    ['access-control-allow-headers', 'Authorization, Content-Type, X-Auth, X-AuthExpected'],
    ['access-control-max-age', '600'],
  );
}
