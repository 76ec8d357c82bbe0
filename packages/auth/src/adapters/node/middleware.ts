import type { IncomingMessage, ServerResponse } from 'node:http';
import { asError, pause } from '@ids/internal';
import { errorResponse } from '../../http/error-response.ts';
import { type AdapterOptions, responseTo } from '../shared/guard.ts';

export type Next = (error?: unknown) => void;

/** Middleware for Express and Connect. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: Next) => Promise<void>;

export async function answer(response: ServerResponse, reply: Response): Promise<void> {
  response.statusCode = reply.status;
  for (const [name, value] of reply.headers) response.setHeader(name, value);
  response.end(await reply.text());
}

/** What `check` gives, or nothing once its rejection has been answered. */
export async function orAnswer<Result>(
  response: ServerResponse,
  options: AdapterOptions,
  check: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await check();
  } catch (error) {
    await answer(response, responseTo(error, options));
  }
}

/** Knows whether anyone waits for it. `await` calls `then` on a subclass, and not on a plain promise. */
class WatchedPromise<Value> extends Promise<Value> {
  isWatched = false;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Next = Value, Recovered = never>(
    onValue?: ((value: Value) => Next | PromiseLike<Next>) | null,
    onError?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.isWatched = true;
    return super.then(onValue, onError);
  }
}

/** With nobody to hand the error to, a rejection would end the process. */
async function answerUnhandled(response: ServerResponse, error: Error): Promise<void> {
  const reply = errorResponse(error);
  if (!reply) console.error(error);
  if (response.headersSent) response.destroy();
  else await answer(response, reply ?? new Response(null, { status: 500 }));
}

/** A callback that takes no error would run the protected handler, so a failure goes to whoever awaits the guard. */
function withPlainCallback(admitted: Promise<unknown>, response: ServerResponse, next: Next): Promise<void> {
  const result: WatchedPromise<void> = new WatchedPromise((resolve, reject) => {
    admitted
      .then(
        (isAdmitted) => (isAdmitted ? next() : undefined),
        async (thrown) => {
          await pause(0);
          if (result.isWatched) throw asError(thrown);
          await answerUnhandled(response, asError(thrown));
        },
      )
      .then(resolve, reject);
  });
  return result;
}

export function middleware(
  admits: (request: IncomingMessage, response: ServerResponse) => Promise<unknown>,
): Middleware {
  return (request, response, next) => {
    // Tracers wrap Express's `next` in a function that looks like a plain callback. The router leaves its own here.
    const fail = next.length > 0 ? next : (request as { next?: Next }).next;
    if (typeof fail !== 'function') return withPlainCallback(admits(request, response), response, next);
    return admits(request, response).then(
      (isAdmitted) => (isAdmitted ? next() : undefined),
      (thrown) => fail(asError(thrown)),
    );
  };
}
