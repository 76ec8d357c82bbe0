import type { IncomingMessage, ServerResponse } from 'node:http';
import { isStaticFile, type PlainResponse } from '../../http/plain.ts';
import { type Handler, type MountOptions, mount } from '../shared/accounts.ts';
import { headersOf, holdNoStore } from '../shared/outgoing.ts';
import { middleware, type Next } from './middleware.ts';

/** A cookie or a `Vary` that earlier middleware set stays, and its headers for a CDN go. */
function send(response: ServerResponse, reply: PlainResponse): void {
  const headers = headersOf(response);
  response.statusCode = reply.status;
  for (const [name, value] of reply.headers) {
    if (name === 'set-cookie' || name === 'vary') headers.append(name, value);
    else headers.set(name, value);
  }
  if (!isStaticFile(reply)) holdNoStore(response).applyTo(headers);
  response.end(reply.body ?? undefined);
}

/**
 * Middleware for Express and node:http that answers the requests under `basePath`, and passes the others on.
 * A body parser may come before it.
 * @example app.use(nodeAccounts(accounts));
 */
export function nodeAccounts<Request extends IncomingMessage = IncomingMessage>(
  accounts: Handler,
  options: MountOptions<Request> = {},
): (request: Request, response: ServerResponse, next?: Next) => Promise<void> {
  const handle = mount(accounts, options, 'nodeAccounts');
  const isOurs = ({ url = '', originalUrl = url }: IncomingMessage & { originalUrl?: string }): boolean =>
    originalUrl.startsWith(`${accounts.basePath}/`);
  const serve = middleware(async (request, response) => {
    if (!isOurs(request)) return true;
    send(response, await handle(request as Request, request));
  });
  return (request, response, next) => serve(request, response, next ?? (() => response.writeHead(404).end()));
}
