/** The parts of a Fetch `Request` that we read. Any `Request` is one. */
export interface RequestLike {
  readonly method: string;
  readonly url: string;
  readonly headers: { get(name: string): string | null };
}

export function checkRequest(request: RequestLike): RequestLike {
  if (typeof request?.headers?.get === 'function') return request;
  throw new TypeError('request must be a Fetch Request; for node:http and Express, use @ids/auth/node');
}

export const isSafeMethod = ({ method }: Pick<RequestLike, 'method'>): boolean =>
  method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
