// A request and a response as plain data. On Node, Fetch objects cost more than the accounts handler's own work, so
// the Node and Fastify mounts use these instead.
import type { RequestLike } from './request.ts';

export interface PlainRequest extends Pick<RequestLike, 'method' | 'headers'> {
  /** Without the query. */
  readonly path: string;
  /** The body, or nothing once it is over `limit` bytes. It rejects for invalid UTF-8. */
  readText(limit: number): Promise<string | undefined>;
  /** The same request for a library that needs Fetch. It has a body only if that has not been read. */
  toFetch(): Request;
}

export interface PlainResponse {
  status: number;
  /** Names are in lower case. */
  headers: [name: string, value: string][];
  body: string | null;
}

/** The key under which `accounts.handle` keeps its plain form. A function that wraps it has none, so it is never bypassed. */
export const HANDLE_PLAIN: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/handle-plain');

/** A closed socket has no IP address, so its request cannot be counted against a limit, and is not run. Nobody reads this. */
export const clientLeft = (): PlainResponse => ({
  status: 400,
  headers: [['cache-control', 'no-store']],
  body: null,
});

/** The style sheet and the script of the ready pages. No cache may keep any other response. */
export const isStaticFile = ({ headers }: Pick<PlainResponse, 'headers'>): boolean =>
  headers.some(([name, value]) => name === 'cache-control' && value.endsWith('immutable'));
