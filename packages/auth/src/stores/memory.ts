import { checkExtraArguments, warnOnce } from '@ids/internal';
import type { Store } from './store.ts';

interface Entry {
  value: string;
  expiresAt: number;
  group: string | undefined;
  timer?: ReturnType<typeof setTimeout>;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** Deno would ask for permission to read the environment. */
const isInNext = (): boolean =>
  typeof process === 'object' && !('Deno' in globalThis) && Boolean(process.env?.NEXT_RUNTIME);

/**
 * A store for development and tests: other processes do not see it, and a restart empties it.
 * It frees expired entries, and keeps no process alive. `size` is the number of entries that it holds.
 */
export function memoryStore(): Store & { readonly size: number };
export function memoryStore(...extras: unknown[]): Store & { readonly size: number } {
  checkExtraArguments(extras, 'memoryStore');
  if (isInNext())
    warnOnce(
      'memoryStore does not work in Next.js, where the proxy, pages and route handlers each get their own and reject sessions from the others; use sqliteStore, redisStore or postgresStore',
    );
  const entries = new Map<string, Entry>();
  const groups = new Map<string | undefined, Set<string>>();

  function remove(key: string, entry: Entry): void {
    clearTimeout(entry.timer);
    entries.delete(key);
    const members = groups.get(entry.group);
    if (members?.delete(key) && members.size === 0) groups.delete(entry.group);
  }

  function live(key: string): Entry | undefined {
    const entry = entries.get(key);
    if (!entry || entry.expiresAt > Date.now()) return entry;
    remove(key, entry);
  }

  function watch(key: string, entry: Entry): void {
    clearTimeout(entry.timer);
    entry.timer = setTimeout(
      () => live(key) && watch(key, entry),
      Math.min(entry.expiresAt - Date.now(), LONGEST_TIMER),
    );
    try {
      entry.timer.unref?.();
    } catch {
      // Some hosts have the method, but it only throws.
    }
  }

  return {
    get size() {
      return entries.size;
    },
    get: async (key) => live(key)?.value,
    async add(key, value, ttl, group) {
      if (live(key)) return false;
      const entry = { value, expiresAt: Date.now() + ttl, group: group?.name };
      entries.set(key, entry);
      if (group) groups.set(group.name, (groups.get(group.name) ?? new Set<string>()).add(key));
      watch(key, entry);
      return true;
    },
    async replace(key, expected, value, ttl) {
      const entry = live(key);
      if (entry?.value !== expected) return false;
      watch(key, Object.assign(entry, { value, expiresAt: Date.now() + ttl }));
      return true;
    },
    async delete(key) {
      const entry = live(key);
      if (entry) remove(key, entry);
      return entry !== undefined;
    },
    list: async (group) =>
      [...(groups.get(group) ?? [])].flatMap((key) => {
        const entry = live(key);
        return entry ? { key, value: entry.value } : [];
      }),
  };
}
