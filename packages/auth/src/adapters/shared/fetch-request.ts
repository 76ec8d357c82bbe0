import type { IncomingMessage } from 'node:http';
import { isBytes } from '@ids/internal';

/** With what Express or another framework may have added. */
export type Parsed = IncomingMessage & { originalUrl?: string; body?: unknown };

/** `{ profile: { name } }` came from `profile[name]`, which we write as `profile.name`. */
const formPairs = (value: unknown, name: string): string[][] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, each]) =>
        formPairs(each, Array.isArray(value) ? name : name ? `${name}.${key}` : key),
      )
    : [[name, String(value)]];

/** A body that a parser has consumed, written out again. */
export function rewrittenBody({ body, headers }: Parsed): string | Uint8Array {
  if (typeof body === 'string' || isBytes(body)) return body;
  return /urlencoded/i.test(headers['content-type'] ?? '')
    ? String(new URLSearchParams(formPairs(body ?? {}, '')))
    : JSON.stringify(body ?? {});
}

/** It reads only when asked. What is left when the reader gives up is drained, so that an answer can still be sent. */
function streamOf(request: IncomingMessage): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        chunks ??= request.iterator({ destroyOnReturn: false });
        const { value, done } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel() {
        await chunks?.return?.();
        request.resume();
      },
    },
    { highWaterMark: 0 },
  );
}

/** A request of node:http or Express as a whole Fetch `Request`, whether or not a parser has read its body. */
export function toFetchRequest(request: IncomingMessage): Request {
  const { method = 'GET', headers, socket, url = '/', originalUrl = url, readableEnded } = request as Parsed;
  const claimed = `${socket && 'encrypted' in socket ? 'https' : 'http'}://${headers.host ?? headers[':authority']}`;
  const origin = URL.canParse(claimed) ? new URL(claimed).origin : 'http://localhost';
  const hasBody = method !== 'GET' && method !== 'HEAD';
  return new Request(origin + (originalUrl.startsWith('/') ? originalUrl : '/'), {
    method,
    headers: Object.entries(headers).flatMap(([name, value]): [string, string][] =>
      name.startsWith(':') ? [] : [[name, String(value)]],
    ),
    body: !hasBody ? undefined : readableEnded ? rewrittenBody(request) : streamOf(request),
    duplex: 'half',
  } as RequestInit);
}
