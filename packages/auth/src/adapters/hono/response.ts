// Hono has no hook for a response that is about to leave, so we stand in each way that one gets out.
import { warnOnce } from '@ids/internal';
import type { Context } from 'hono';
import { CredentialHeaders, carriesCredential } from '../shared/credential-headers.ts';
import { holdHeaders, type Outgoing } from '../shared/outgoing.ts';

const BUILDERS = ['body', 'html', 'json', 'newResponse', 'redirect', 'text'] as const;

/** How long a lone handler may go on working before we take it that it has answered without `c`. */
const PATIENCE_MS = 1000;

const held = /* @__PURE__ */ new WeakMap<Context, CredentialHeaders>();

/** A copy, since the handler's own may be immutable, or shared with other requests. */
function withHeaders(response: Response, ours: CredentialHeaders): Response {
  if (!ours.applyTo(new Headers(response.headers))) return response;
  const copy = new Response(response.body, response);
  ours.applyTo(copy.headers);
  return copy;
}

/** After any middleware, what Hono sends is `c.res`. */
function holdOnResult(c: Context, ours: CredentialHeaders, onDelivery: () => void): void {
  const prototype = Object.getPrototypeOf(c);
  const write = (response: Response | undefined): boolean => Reflect.set(prototype, 'res', response, c);
  function read(): Response {
    const response: Response = Reflect.get(prototype, 'res', c);
    if (!c.finalized) {
      ours.applyTo(response.headers);
      return response;
    }
    onDelivery();
    const complete = withHeaders(response, ours);
    // Hono would merge the earlier response's headers into the new one.
    if (complete !== response) for (const each of [undefined, complete]) write(each);
    return complete;
  }
  Object.defineProperty(c, 'res', { get: read, set: write, configurable: true });
}

/** With no middleware, Hono sends what the handler returns, so `c.json` and its like must add the headers. */
function holdOnBuilders(c: Context, ours: CredentialHeaders, onDelivery: () => void): void {
  const complete = (response: Response): Response => withHeaders(response, ours);
  for (const name of BUILDERS) {
    const build = c[name] as (...args: unknown[]) => Response | Promise<Response>;
    const wrapped: typeof build = (...args) => {
      onDelivery();
      const built = build(...args);
      return built instanceof Promise ? built.then(complete) : complete(built);
    };
    Object.assign(c, { [name]: wrapped });
  }
}

/** A Worker drops its timers with the request, unless it is asked to wait. Elsewhere Hono's getter throws. */
function keepAlive(c: Context, work: Promise<void>): void {
  try {
    c.executionCtx.waitUntil(work);
  } catch {
    // The timer runs without it.
  }
}

/**
 * A lone handler's own Response never passes through `c`, and Hono does not say when a handler has returned. So we
 * warn unless the function that this gives is called soon.
 */
function expectDelivery(c: Context): () => void {
  const routes = c.req.matchedRoutes;
  let onDelivery = (): void => {};
  if (routes.length > 1) return onDelivery;
  const watching = new Promise<void>((resolve) => {
    const timer = setTimeout(() => {
      warnOnce(
        `The handler of ${routes[0]?.path} has not answered through c, and Hono sends a bare Response without our cookies; return c.json() or its like, or put guard.sameOrigin() before the handler`,
      );
      resolve();
    }, PATIENCE_MS);
    onDelivery = () => resolve(clearTimeout(timer));
  });
  keepAlive(c, watching);
  return onDelivery;
}

/** Makes sure that the headers are on the response when it leaves. */
export function send(c: Context, headers: Headers, yields?: boolean): void {
  if (!carriesCredential(headers)) return;
  // On Node's server there is a later point, which every response passes.
  const outgoing = (c.env as { outgoing?: Outgoing } | undefined)?.outgoing;
  const isOnNode = typeof outgoing?.writeHead === 'function';
  if (isOnNode) holdHeaders(outgoing, headers, yields);

  const known = held.get(c);
  const ours = known ?? new CredentialHeaders();
  ours.add(headers, yields);
  if (known) return;
  held.set(c, ours);
  const onDelivery = isOnNode ? () => {} : expectDelivery(c);
  holdOnResult(c, ours, onDelivery);
  holdOnBuilders(c, ours, onDelivery);
}
