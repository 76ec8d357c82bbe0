import { type Duration, within, wrongKind } from '@ids/internal';
import { StoreError } from '../errors/store-error.ts';
import type { Store } from './store.ts';

/** The options of a store that is reached over a network. */
export interface RemoteStoreOptions {
  /** How long to wait for an answer before throwing `StoreError`. Defaults to `'5s'`. */
  timeout?: Duration;
}

const METHODS = ['get', 'add', 'replace', 'delete', 'list'] as const;
const OPTIONAL_METHODS = ['countAttempts', 'deleteKeys'] as const;

type OptionalMethod = (...args: never[]) => Promise<unknown>;

/** Optional methods that this file has made. They cannot be replaced, so a second guard would add only its cost. */
const guardedMethods = /* @__PURE__ */ new WeakSet<OptionalMethod>();

/** The same store, failing with `StoreError` alone. */
export function guardStore(store: Store, timeout?: number): Store {
  if (!METHODS.every((name) => typeof store?.[name] === 'function')) {
    throw wrongKind('store', 'a store, such as memoryStore() or sqliteStore(db)', store);
  }
  const late = (): Error => new StoreError(`The store did not answer in ${timeout} ms`);
  async function attempt<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await (timeout ? within(timeout, work(), late) : work());
    } catch (cause) {
      throw cause instanceof StoreError ? cause : new StoreError(undefined, { cause });
    }
  }
  const guarded: Store = {
    get: (key) => attempt(() => store.get(key)),
    add: (key, value, ttl, group) => attempt(() => store.add(key, value, ttl, group)),
    replace: (key, expected, value, ttl) => attempt(() => store.replace(key, expected, value, ttl)),
    delete: (key) => attempt(() => store.delete(key)),
    list: (group) => attempt(() => store.list(group)),
  };
  // Not enumerable, so that a wrapper which spreads the store and changes the five methods is not bypassed.
  for (const name of OPTIONAL_METHODS) {
    const method: OptionalMethod | undefined = store[name];
    if (!method) continue;
    const value: OptionalMethod =
      guardedMethods.has(method) && !timeout ? method : (...args) => attempt(() => method.apply(store, args));
    guardedMethods.add(value);
    Object.defineProperty(guarded, name, { value });
  }
  return guarded;
}
