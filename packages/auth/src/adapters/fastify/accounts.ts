import type { IncomingMessage } from 'node:http';
import { isStaticFile } from '../../http/plain.ts';
import { type Handler, type MountOptions, mount } from '../shared/accounts.ts';
import { holdNoStore, type Outgoing } from '../shared/outgoing.ts';
import { type FastifyReply, type FastifyRequest, sendPlain } from './hook.ts';

/** The parts that we need of a Fastify instance. */
interface Instance<Request> {
  prefix: string;
  addHook(name: 'onClose', hook: () => Promise<void>): void;
  removeAllContentTypeParsers(): void;
  addContentTypeParser(
    type: string,
    parse: (request: unknown, payload: unknown, done: (error: null) => void) => void,
  ): void;
  all(path: string, handler: (request: Request, reply: FastifyReply) => Promise<unknown>): void;
}

/**
 * A Fastify plugin that answers the requests under `basePath`. Your body parsers stay as they are, and
 * `app.close()` waits for mail in flight.
 * @example app.register(fastifyAccounts(accounts));
 */
export function fastifyAccounts<Request extends FastifyRequest = FastifyRequest & { ip: string }>(
  accounts: Handler,
  options: MountOptions<Request> = {},
): (instance: object) => Promise<void> {
  const handle = mount(accounts, options, 'fastifyAccounts');
  return async (instance) => {
    const app = instance as Instance<Request>;
    const prefix = app.prefix.replace(/\/$/, '');
    if (!`${accounts.basePath}/`.startsWith(`${prefix}/`))
      throw new TypeError(`basePath must be the whole path, so it must start with the prefix ${prefix}`);
    app.addHook('onClose', async () => accounts.drain?.());
    // Within this plugin alone, the body is left for the handler to read.
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, _payload, done) => done(null));
    app.all(`${accounts.basePath.slice(prefix.length)}/*`, async (request, reply) => {
      const response = await handle(request, request.raw as IncomingMessage);
      if (reply.raw && !isStaticFile(response)) holdNoStore(reply.raw as Outgoing);
      sendPlain(reply, response);
      return reply;
    });
  };
}
