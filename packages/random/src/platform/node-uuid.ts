import { resetCount } from './node-resets.ts';
import { builtInSource, nodeCrypto } from './node-source.ts';

let bun: { crypto: typeof import('node:crypto'); source: unknown } | false | undefined;

/**
 * A version 4 UUID from the runtime's own generator, where that is quicker than the pool: today, on Bun. It gives
 * nothing elsewhere, while `crypto.getRandomValues` is replaced, and after a `resetRandom()`.
 */
export function runtimeUuid(): string | undefined {
  bun ??= 'Bun' in globalThis && { crypto: nodeCrypto(), source: builtInSource() };
  // Bun keeps random bytes of its own, which a reset cannot drop.
  if (bun && resetCount() === 0 && globalThis.crypto?.getRandomValues === bun.source)
    return bun.crypto.randomUUID();
}
