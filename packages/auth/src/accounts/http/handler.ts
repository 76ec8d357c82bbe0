import { asError, checkOptions, warnOnce, wrongKind } from '@ids/internal';
import { foreignOrigin, isFromOurOrigin } from '../../http/origin.ts';
import type { Outcome } from '../flows/steps.ts';
import type { Parts } from '../parts.ts';
import { Refusal } from '../refusal.ts';
import type { Accounts, HandleOptions } from '../types.ts';
import { Visit } from '../visit.ts';
import { answerError, answerOutcome } from './answers.ts';
import { readFields } from './body.ts';
import { Call } from './call.ts';
import { allowOrigins } from './cors.ts';
import type { Route } from './route.ts';
import { createRoutes } from './routes.ts';

const MAX_USER_AGENT_LENGTH = 256;

function readArguments(request: Request, options: HandleOptions) {
  if (typeof request?.headers?.get !== 'function' || !('body' in request))
    throw wrongKind(
      'request',
      'a Fetch Request; for Express or Fastify, use nodeAccounts or fastifyAccounts',
      request,
    );
  const { address, waitUntil } = checkOptions(options ?? {}, 'handle', ['address', 'waitUntil']);
  if (address !== false && (typeof address !== 'string' || address === ''))
    throw wrongKind('address', "the client's IP address, or false to have no limits by client", address);
  if (waitUntil !== false && typeof waitUntil !== 'function')
    throw wrongKind('waitUntil', "your host's function, or false on a server that stays up", waitUntil);
  return { address, waitUntil };
}

/** Cookies and passkeys belong to one host, and our redirects lead to `origin`, so the user would seem signed out. */
function warnOfOtherHost(headers: Headers, origins: readonly string[]): void {
  const page = headers.get('origin') ?? 'null';
  if (page !== 'null' && !origins.includes(page))
    warnOnce(
      `The accounts handler was called under another name than its origin, where a sign-in does not last. Open the app at ${origins[0]}, or change origin`,
    );
}

async function readPost(call: Call, { page, isJsonOnly }: Route): Promise<void> {
  const { request, context } = call;
  const { method, headers } = request;
  // The request's own URL comes from its Host header, so ours stands in.
  if (!isFromOurOrigin({ method, headers, url: context.origins[0] }, context.origins)) throw foreignOrigin();
  warnOfOtherHost(headers, context.origins);
  call.fields = await readFields(request);
  if (call.fields.isForm) call.page = page;
  call.returnTo = call.fields.returnTo();
  if (call.fields.isForm && isJsonOnly)
    throw new Refusal('bad_request', 'This route answers with data, so it needs JSON and not a form');
}

/** @param begin Called once the request has been read, so that a slow client cannot hold up a shutdown. */
async function run(call: Call, route: Route | undefined, begin: () => void): Promise<Response> {
  const { method } = call.request;
  if (method === 'OPTIONS') return new Response(null, { status: 204 });
  if (!route)
    throw new Refusal(
      'bad_request',
      `There is no such route under ${call.context.basePath}, or its feature is not set up`,
      404,
    );
  if (method !== route.method) throw new Refusal('bad_request', `This route needs ${route.method}`, 405);
  if (route.isCallback) call.page = route.page;
  else if (method === 'POST') await readPost(call, route);
  begin();
  const outcome = (await route.run(call)) as Outcome;
  if (outcome.status === 'signed_in') await call.endReplaced(outcome.token ? 'authorization' : 'cookie');
  return answerOutcome(call, route, outcome);
}

export function createHandler(parts: Parts): Accounts['handle'] {
  const routes = createRoutes(parts);
  const prefix = `${parts.basePath}/`;

  return async (request, options) => {
    const { address, waitUntil } = readArguments(request, options);
    const userAgent = request.headers.get('user-agent')?.slice(0, MAX_USER_AGENT_LENGTH);
    const visit = new Visit(parts.onEvent, address, userAgent);
    const call = new Call({ visit, ...parts }, request);
    const { pathname } = new URL(request.url);
    const route = pathname.startsWith(prefix) ? routes.get(pathname.slice(prefix.length)) : undefined;

    let end: (work?: Promise<void>) => void = () => {};
    const begin = () =>
      parts.pendingWork.add(
        new Promise<void>((resolve) => {
          end = resolve;
        }),
      );
    const response = await run(call, route, begin).catch((thrown) => {
      visit.report(thrown);
      return answerError(call, asError(thrown));
    });
    response.headers.set('Cache-Control', 'no-store');
    if (route && response.status === 405) response.headers.set('Allow', route.method);
    for (const cookie of call.cookies) response.headers.append('Set-Cookie', cookie);
    allowOrigins(request, response, parts.origins);

    if (visit.hasWorkLeft) {
      const work = visit.finish();
      end(work);
      // The change is made, so the answer must still go out.
      if (waitUntil) void visit.tidy((async () => waitUntil(work))());
    }
    end();
    return response;
  };
}
