import { asError } from '@ids/internal';
import type { PlainResponse } from '../../http/plain.ts';
import { type AdapterOptions, responseTo } from '../shared/guard.ts';
import type { Incoming } from '../shared/incoming.ts';

// The parts that we need of Fastify's two objects, whatever the server's and the route's types.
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
export function append(reply: FastifyReply, headers: Iterable<[string, string]>): void {
  for (const [name, value] of headers) reply.header(name, value);
}

export function sendPlain(reply: FastifyReply, { status, headers, body }: PlainResponse): void {
  append(reply, headers);
  reply.code(status as never);
  (reply as { send(text?: string): unknown }).send(body || undefined);
}

const sendResponse = async (reply: FastifyReply, response: Response): Promise<void> =>
  sendPlain(reply, { status: response.status, headers: [...response.headers], body: await response.text() });

/** Rejects with an error that is the app's to handle. */
const answer = async (reply: FastifyReply, error: unknown, options: AdapterOptions): Promise<void> =>
  sendResponse(reply, responseTo(error, options));

/** A rejection never calls `done`. After an async hook, some versions run the handler if the client hangs up. */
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
