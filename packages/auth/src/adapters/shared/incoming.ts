import type { IncomingMessage } from 'node:http';
import type { RequestLike } from '../../http/request.ts';

export type Incoming = Pick<IncomingMessage, 'method' | 'headers' | 'socket'>;

/** A request of node:http, Express or Fastify's `raw`, as `authenticate` and `checkOrigin` take it. */
export function toRequest(request: Incoming): RequestLike {
  const {
    method = '',
    headers,
    socket,
    url = '/',
    originalUrl = url,
  } = request as Incoming & { url?: string; originalUrl?: string };
  const host = headers.host ?? headers[':authority'] ?? '';
  const scheme = socket && 'encrypted' in socket ? 'https' : 'http';
  return {
    method,
    // With no host, a parser would take the start of the path for one.
    url: `${scheme}://${host}${host && originalUrl.startsWith('/') ? originalUrl : '/'}`,
    headers: { get: (name) => headers[name.toLowerCase()]?.toString() ?? null },
  };
}
