import type { AuthorizationServer } from 'oauth4webapi';
import { readSecureUrl } from '../http/secure-url.ts';
import { type Connection, unavailable } from './connection.ts';

/** Endpoints seldom move. Keys are not part of this, and are fetched again as they change. */
const KEPT_MS = 86_400_000;

interface DiscoveryOptions {
  url?: string;
  /** Whether the issuer that the document names is the right one. */
  isExpected?(issuer: string): boolean;
}

/**
 * Gives the provider's metadata, which is fetched once a day. A failure is not kept.
 * @param address The issuer, under which the document is unless `url` says otherwise.
 */
export function discovery(
  connection: Connection,
  address: string,
  { url, isExpected = (issuer) => issuer === address }: DiscoveryOptions = {},
): () => Promise<AuthorizationServer> {
  let kept: { server: AuthorizationServer; at: number } | undefined;
  let running: Promise<AuthorizationServer> | undefined;

  async function discover(): Promise<AuthorizationServer> {
    const { oauth, http } = await connection.toolkit();
    const response = await (url
      ? connection.fetch(url, { headers: { accept: 'application/json' } })
      : oauth.discoveryRequest(new URL(address), http));
    const server: AuthorizationServer = Object(await response.json().catch(() => {}));
    try {
      if (!response.ok) throw new Error(`the answer has the status ${response.status}`);
      if (typeof server.issuer !== 'string' || !isExpected(server.issuer))
        throw new Error(
          `it names no issuer, or another${server.issuer === `${address}/` ? ', which ends in a slash' : ''}`,
        );
      for (const name of ['authorization_endpoint', 'token_endpoint', 'jwks_uri'] as const)
        readSecureUrl(server[name], name);
    } catch (error) {
      throw unavailable(`Discovery at ${url ?? address}: ${(error as Error).message}`);
    }
    kept = { server, at: Date.now() };
    return server;
  }

  return async () => {
    if (kept && Math.abs(Date.now() - kept.at) < KEPT_MS) return kept.server;
    // On Workers a fetch ends with the request that began it, so others must not wait for it.
    if ('WebSocketPair' in globalThis) return discover();
    running ??= discover().finally(() => {
      running = undefined;
    });
    return running;
  };
}
