// Finds a request's route, runs it, and leaves its deferred work with the host.
import { checkOptions, warnOnce, wrongKind } from '@ids/internal';
import { foreignOrigin, isFromOurOrigin } from '../../http/origin.ts';
import { isStaticFile, type PlainRequest, type PlainResponse } from '../../http/plain.ts';
import { isSafeMethod } from '../../http/request.ts';
import type { Core } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import { RequestContext } from '../core/request-context.ts';
import type { Route } from '../features/feature.ts';
import { localPath } from '../features/fields.ts';
import type { HandleOptions } from '../types.ts';
import { readFields } from './body.ts';
import type { BrowserState } from './browser-state.ts';
import { checkAddress, clientOf } from './client-details.ts';
import { allowOrigins } from './cors.ts';
import { Exchange } from './exchange.ts';
import type { ReadyPages } from './ready-pages.ts';
import { type NamedRoute, type Outcome, outcomeResponse } from './responses.ts';

export type PlainHandler = (request: PlainRequest, options: HandleOptions) => Promise<PlainResponse>;

function readOptions(options: HandleOptions) {
  const { address, waitUntil } = checkOptions(options ?? {}, 'handle', ['address', 'waitUntil']);
  const ipAddress = checkAddress(address);
  if (waitUntil !== false && typeof waitUntil !== 'function')
    throw wrongKind('waitUntil', "your host's function, or false on a server that stays up", waitUntil);
  return { address: ipAddress, waitUntil };
}

/** Cookies and passkeys belong to one host, and our redirects lead to `origin`, so the user would seem signed out. */
function warnOfOtherHost({ headers }: PlainRequest, origins: readonly string[]): void {
  const page = headers.get('origin') ?? 'null';
  if (page !== 'null' && !origins.includes(page))
    warnOnce(
      `The accounts handler was called under another name than its origin, where a sign-in does not last. Open the app at ${origins[0]}, or change origin`,
    );
}

async function readPost(exchange: Exchange, request: PlainRequest, { page }: Route): Promise<void> {
  const { origins } = exchange.core;
  if (!isFromOurOrigin(exchange, origins)) throw foreignOrigin();
  warnOfOtherHost(request, origins);
  const fields = await readFields(request);
  exchange.fields = fields;
  if (fields.isForm) exchange.page = page;
  exchange.returnTo = localPath(fields, 'returnTo');
}

/** A host may add a slash to the end of every path, as Next.js does with `trailingSlash`. */
const routeTable = (basePath: string, routes: Record<string, Route>): Map<string, NamedRoute> =>
  new Map(
    Object.entries(routes).flatMap(([name, route]) =>
      ['', '/'].map((end) => [`${basePath}/${name}${end}`, { ...route, name }] as const),
    ),
  );

async function runRoute(exchange: Exchange, route: Route, pages: ReadyPages | undefined): Promise<Outcome> {
  try {
    const { fields } = exchange;
    if (fields.isForm && route.returnsData && !pages?.isOwnForm(fields))
      throw new AccountsError('bad_request', 'This route answers with data, so it needs JSON and not a form');
    const result = await route.run(exchange.context, exchange);
    if (result.status === 'signed_in') await exchange.deliver(result.session);
    return { result };
  } catch (error) {
    exchange.context.report(error);
    return { error };
  }
}

export function createHandler(
  core: Core,
  state: BrowserState,
  routes: Record<string, Route>,
  pages?: ReadyPages,
): PlainHandler {
  const byPath = routeTable(core.basePath, routes);
  const notFound = `There is no such route under ${core.basePath}, or its feature is not set up`;

  /** Reads the request, and gives the work that answers it. */
  async function prepare(
    exchange: Exchange,
    request: PlainRequest,
    route: NamedRoute | undefined,
  ): Promise<() => Promise<PlainResponse>> {
    const page = isSafeMethod(request) ? pages?.find(request.path) : undefined;
    if (page) return () => page(exchange);
    if (!route) throw new AccountsError('bad_request', notFound, 404);
    if (request.method !== route.method)
      throw new AccountsError('bad_request', `This route needs ${route.method}`, 405);
    if (route.isCallback) exchange.page = route.page;
    else if (route.method === 'POST') await readPost(exchange, request, route);
    const run = () => runRoute(exchange, route, pages);
    if (pages && exchange.page) return () => pages.respond(exchange, route, run);
    return async () => outcomeResponse(exchange, route, await run());
  }

  return async (request, options) => {
    const { address, waitUntil } = readOptions(options);
    const context = new RequestContext(core.onEvent, address, clientOf(request));
    const exchange = new Exchange(core, state, context, request);
    const route = byPath.get(request.path);

    let response: PlainResponse = { status: 204, headers: [], body: null };
    let done: (() => void) | undefined;
    try {
      if (request.method !== 'OPTIONS') {
        const work = await prepare(exchange, request, route);
        // Only now, so that a client which never sends its body cannot hold up a shutdown.
        done = core.pendingWork.begin();
        response = await work();
      }
    } catch (error) {
      context.report(error);
      response = outcomeResponse(exchange, route, { error });
    }
    if (!isStaticFile(response)) response.headers.push(['cache-control', 'no-store']);
    for (const cookie of exchange.cookies) response.headers.push(['set-cookie', cookie]);
    allowOrigins(request, response, core.origins);

    if (context.hasWorkLeft) {
      const work = context.finish().then(done ?? core.pendingWork.begin());
      // The change is made, so the response must still go out.
      if (waitUntil) void context.bestEffort((async () => waitUntil(work))());
    } else done?.();
    return response;
  };
}
