import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { CredentialHeaders, carriesCredential, type HeaderList } from './credential-headers.ts';

/** A response of node:http or node:http2. A test's, or a serverless host's, may have only the first two methods. */
export type Outgoing = Pick<ServerResponse, 'getHeader' | 'setHeader'> &
  Partial<Pick<ServerResponse, 'getHeaderNames' | 'removeHeader' | 'writeHead'>>;

type GivenHeaders = OutgoingHttpHeaders | OutgoingHttpHeader[];

export function headersOf(response: Outgoing): HeaderList {
  const valuesOf = (name: string): string[] => [response.getHeader(name) ?? []].flat().map(String);
  return {
    get: (name) => response.getHeader(name)?.toString() ?? null,
    getSetCookie: () => valuesOf('set-cookie'),
    keys: () => response.getHeaderNames?.() ?? [],
    set: (name, value) => response.setHeader(name, value),
    append: (name, value) => response.setHeader(name, [...valuesOf(name), value]),
    delete: (name) => (response.removeHeader ? response.removeHeader(name) : response.setHeader(name, [])),
  };
}

/** `writeHead` takes an object, a list of pairs, or one list of names and values in turn. */
function setGiven(response: Outgoing, given: GivenHeaders = {}): void {
  const flat =
    Array.isArray(given) && Array.isArray(given[0])
      ? given.flat()
      : Array.isArray(given)
        ? given
        : Object.entries(given).flat();
  const seen = new Set<string>();
  for (let at = 0; at < flat.length; at += 2) {
    const name = String(flat[at]);
    const value = flat[at + 1] as string | string[];
    const isRepeated = seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    response.setHeader(name, isRepeated ? [response.getHeader(name) as string, value].flat() : value);
  }
}

const held = /* @__PURE__ */ new WeakMap<Outgoing, CredentialHeaders>();

/** Makes sure that the headers are on the response when it leaves. Node sends every head through `writeHead`. */
export function holdHeaders(
  response: Outgoing,
  headers: Headers,
  yields?: boolean,
): CredentialHeaders | undefined {
  if (carriesCredential(headers)) return hold(response, headers, yields);
}

/** Makes sure that no cache keeps the response, whatever other middleware sets. */
export const holdNoStore = (response: Outgoing): CredentialHeaders =>
  hold(response, [['cache-control', 'no-store']]);

function hold(response: Outgoing, headers: Iterable<[string, string]>, yields?: boolean): CredentialHeaders {
  const known = held.get(response);
  const ours = known ?? new CredentialHeaders();
  ours.add(headers, yields);
  if (known) return ours;
  held.set(response, ours);
  const writeHead = response.writeHead as ((status: number, reason?: string) => ServerResponse) | undefined;
  if (!writeHead) return ours;
  response.writeHead = (status: number, reason?: string | GivenHeaders, given?: GivenHeaders) => {
    const hasReason = typeof reason === 'string';
    setGiven(response, (hasReason ? given : (given ?? reason)) ?? undefined);
    ours.applyTo(headersOf(response));
    return hasReason ? writeHead.call(response, status, reason) : writeHead.call(response, status);
  };
  return ours;
}
