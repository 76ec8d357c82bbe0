import type { IncomingMessage } from 'node:http';
import { readChunks } from '../../http/body.ts';
import type { PlainRequest } from '../../http/plain.ts';
import { type Parsed, rewrittenBody, toFetchRequest } from './fetch-request.ts';
import { toRequest } from './incoming.ts';

/** What is left of a body that is too large is drained, so that a response can still be sent. */
async function readBody(request: Parsed, limit: number): Promise<string | undefined> {
  if (!request.readableEnded)
    return readChunks(request.iterator({ destroyOnReturn: false }), limit).finally(() => request.resume());
  const body = rewrittenBody(request);
  return readChunks([typeof body === 'string' ? new TextEncoder().encode(body) : body], limit);
}

/** A path with a dot segment or an odd character is normalised as Fetch would do it. */
function pathOf({ url = '/', originalUrl = url }: Parsed): string {
  const plain = /^\/[\w/-]*(?=\?|$)/.exec(originalUrl)?.[0];
  return plain ?? new URL(`http://localhost${originalUrl.startsWith('/') ? originalUrl : '/'}`).pathname;
}

/** A request of node:http or Express for the accounts handler, whether or not a parser has read its body. */
export const toPlainRequest = (request: IncomingMessage): PlainRequest => ({
  method: request.method ?? 'GET',
  headers: toRequest(request).headers,
  path: pathOf(request),
  readText: (limit) => readBody(request, limit),
  toFetch: () => toFetchRequest(request),
});
