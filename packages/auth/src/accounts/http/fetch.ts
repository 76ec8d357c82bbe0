// The handler for the Fetch API.
import { pause, wrongKind } from '@ids/internal';
import { readText } from '../../http/body.ts';
import { clientLeft, HANDLE_PLAIN, type PlainRequest } from '../../http/plain.ts';
import type { Accounts } from '../types.ts';
import { warnOfProxy } from './client-details.ts';
import type { PlainHandler } from './handler.ts';

/** A request's URL is normalised already, so it needs no parser. */
const PATH = /^[^/]*\/\/[^/]*([^?#]*)/;

const CLOSE_MS = 50;

/** Next.js takes its own `basePath` off the start of a route handler's URL. That is the start of ours. */
function pathOf(request: Request, basePath: string): string {
  const path = PATH.exec(request.url)?.[1] ?? '';
  if (!('nextUrl' in request)) return path;
  const cut = [...basePath.matchAll(/\//g)].find(({ index }) => path.startsWith(`${basePath.slice(index)}/`));
  return basePath.slice(0, cut?.index ?? 0) + path;
}

function fromFetch(request: Request, basePath: string): PlainRequest {
  if (typeof request?.headers?.get !== 'function' || !('body' in request))
    throw wrongKind(
      'request',
      'a Fetch Request; for Express or Fastify, use nodeAccounts or fastifyAccounts',
      request,
    );
  return {
    method: request.method,
    headers: request.headers,
    path: pathOf(request, basePath),
    readText(limit) {
      if (request.bodyUsed) throw new TypeError('handle needs a request whose body has not been read');
      return readText(request, limit);
    },
    toFetch: () => request,
  };
}

/** A socket loses its IP address a moment before its host notices that it has closed. */
async function isAborted({ signal }: Request): Promise<boolean> {
  if (!signal?.aborted) await pause(CLOSE_MS);
  return signal?.aborted;
}

export function fetchHandler(handlePlain: PlainHandler, basePath: string): Accounts['handle'] {
  return async (request, options) => {
    const plain = fromFetch(request, basePath);
    warnOfProxy(plain, options?.address);
    const hasLeft = options && options.address === undefined && (await isAborted(request));
    const { body, ...init } = hasLeft ? clientLeft() : await handlePlain(plain, options);
    return new Response(body, init);
  };
}

/** Lets the Node and Fastify mounts skip the Fetch objects. */
export const withPlainForm = (handle: Accounts['handle'], handlePlain: PlainHandler): Accounts['handle'] =>
  Object.assign(handle, { [HANDLE_PLAIN]: handlePlain });
