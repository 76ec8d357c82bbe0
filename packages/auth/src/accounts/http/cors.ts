/** Lets the listed front ends send cookies and read the answer. */
export function allowOrigins(request: Request, { headers }: Response, origins: string[]): void {
  if (origins.length === 1) return;
  headers.append('Vary', 'Origin');
  const origin = request.headers.get('origin');
  if (origin === null || !origins.includes(origin)) return;
  headers.set('Access-Control-Allow-Origin', origin);
  headers.set('Access-Control-Allow-Credentials', 'true');
  if (request.method !== 'OPTIONS') return headers.set('Access-Control-Expose-Headers', 'Retry-After');
  headers.set('Access-Control-Allow-Methods', 'GET, POST');
  headers.set('Access-Control-Allow-Headers', 'Authorization, Content-Type, X-Auth, X-AuthExpected');
  headers.set('Access-Control-Max-Age', '600');
}
