// The handler for the Fetch API.
import { wrongKind } from '@ids/internal';
import { readText } from '../../http/body.ts';
import { HANDLE_PLAIN, type PlainRequest } from '../../http/plain.ts';
import type { Accounts } from '../types.ts';
import type { PlainHandler } from './handler.ts';

/** A request's URL is normalised already, so it needs no parser. */
const PATH = /^[^/]*\/\/[^/]*([^?#]*)/;

function fromFetch(request: Request): PlainRequest {
  if (typeof request?.headers?.get !== 'function' || !('body' in request))
    throw wrongKind(
      'request',
      'a Fetch Request; for Express or Fastify, use nodeAccounts or fastifyAccounts',
      request,
    );
  return {
    method: request.method,
    headers: request.headers,
    path: PATH.exec(request.url)?.[1] ?? '',
    readText(limit) {
      if (request.bodyUsed) throw new TypeError('handle needs a request whose body has not been read');
      return readText(request, limit);
    },
    toFetch: () => request,
  };
}

export function fetchHandler(handlePlain: PlainHandler): Accounts['handle'] {
  return async (request, options) => {
    const { body, ...init } = await handlePlain(fromFetch(request), options);
    return new Response(body, init);
  };
}

/** Lets the Node and Fastify mounts skip the Fetch objects. */
export const withPlainForm = (handle: Accounts['handle'], handlePlain: PlainHandler): Accounts['handle'] =>
  Object.assign(handle, { [HANDLE_PLAIN]: handlePlain });
