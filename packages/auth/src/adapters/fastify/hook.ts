import { asError } from '@ids/internal';
import { type AdapterOptions, responseTo } from '../shared/guard.ts';
import type { Incoming } from '../shared/incoming.ts';

// The little that we need of Fastify's two objects, whatever the server's and the route's types.
export interface FastifyRequest {
  raw: Incoming;
  body?: unknown;
}

export interface FastifyReply {
  raw?: object;
  request?: FastifyRequest;
  header(name: string, value: string): unknown;
  code(status: never): unknown;
  send(...payload: never): unknown;
}

/** A `preHandler` hook. */
export type FastifyHook = (
  request: FastifyRequest,
  reply: FastifyReply,
  done: (error?: Error) => void,
) => void;

/** Fastify itself appends to Set-Cookie, and replaces the others. */
export function append(reply: FastifyReply, headers: Headers): void {
  for (const [name, value] of headers) reply.header(name, value);
}

export async function sendResponse(reply: FastifyReply, response: Response): Promise<void> {
  append(reply, response.headers);
  reply.code(response.status as never);
  (reply as { send(text?: string): unknown }).send((await response.text()) || undefined);
}

/** Rejects with an error that is the app's to handle. */
const answer = async (reply: FastifyReply, error: unknown, options: AdapterOptions): Promise<void> =>
  sendResponse(reply, responseTo(error, options));

/** A refusal never calls `done`. After an async hook, some versions run the handler if the client hangs up. */
export function hook(
  options: AdapterOptions,
  check: (request: FastifyRequest, reply: FastifyReply) => Promise<void>,
): FastifyHook {
  return (request, reply, done) => {
    check(request, reply).then(
      () => done(),
      (error) => answer(reply, error, options).catch((thrown) => done(asError(thrown))),
    );
  };
}
