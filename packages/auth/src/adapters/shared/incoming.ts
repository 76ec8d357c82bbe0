import type { IncomingMessage } from 'node:http';
import type { RequestLike } from '../../http/request.ts';

export type Incoming = Pick<IncomingMessage, 'method' | 'headers' | 'socket'>;

/** A request of node:http, Express or Fastify's `raw`, as `authenticate` and `checkOrigin` take it. */
export function toRequest({ method = '', headers, socket }: Incoming): RequestLike {
  const scheme = socket && 'encrypted' in socket ? 'https' : 'http';
  return {
    method,
    url: `${scheme}://${headers.host ?? headers[':authority'] ?? ''}/`,
    headers: { get: (name) => headers[name.toLowerCase()]?.toString() ?? null },
  };
}
