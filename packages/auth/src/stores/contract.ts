import { createToken } from '@ids/token';
import { same, winners } from './contract-checks.ts';
import { MAX_KEYS, type Store } from './store.ts';

/** One rule of the store contract. */
export interface ContractTest {
  name: string;
  /** Rejects when the store breaks the rule. It uses keys of its own, which expire within a minute. */
  run(store: Store): Promise<void>;
}

const MINUTE = 60_000;
const BRIEF = 50;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function rule(name: string, check: (store: Store, key: string) => Promise<void>): ContractTest {
  return { name, run: (store) => check(store, `contract:${createToken(16)}`) };
}

/**
 * The rules that every store must keep, for any test runner.
 * @example for (const { name, run } of storeContract()) test(name, () => run(myStore));
 */
export function storeContract(): ContractTest[] {
  return [
    rule('a missing key has no value, and cannot be replaced or deleted', async (store, key) => {
      same('replace', await store.replace(key, '', 'a', MINUTE), false);
      same('delete', await store.delete(key), false);
      same('get', await store.get(key), undefined);
      same('list', await store.list(key), []);
    }),

    rule('a value comes back exactly', async (store, key) => {
      for (const [at, value] of ['', '007', `'"\\;--%s{x}\r\n é🔑 `, 'x'.repeat(0x10_0000)].entries()) {
        same('add', await store.add(key + at, value, MINUTE), true);
        same('get', await store.get(key + at), value);
      }
    }),

    rule('keys and values differ by case', async (store, key) => {
      await store.add(`${key}a`, 'a', MINUTE);
      same('get', await store.get(`${key}A`), undefined);
      same('replace', await store.replace(`${key}a`, 'A', 'b', MINUTE), false);
    }),

    rule('keys, values and groups differ by trailing spaces and by accents', async (store, key) => {
      await store.add(key, 'e', MINUTE, { name: key, ttl: MINUTE });
      same('get', await store.get(`${key} `), undefined);
      same('add', await store.add(`${key} `, 'e', MINUTE), true);
      for (const other of ['e ', 'é']) same('replace', await store.replace(key, other, 'b', MINUTE), false);
      for (const other of [`${key} `, key.toUpperCase()]) same('list', await store.list(other), []);
    }),

    rule('a write that leaves the value as it was is still told apart', async (store, key) => {
      await store.add(key, 'a', MINUTE);
      same('adds of the same value', await winners(() => store.add(key, 'a', MINUTE)), 0);
      same('replaces with the same value', await winners(() => store.replace(key, 'a', 'a', MINUTE)), 20);
    }),

    rule('adds that race a delete, or for an expired key, do not fail', async (store, key) => {
      await store.add(key, 'a', BRIEF);
      await pause(BRIEF * 3);
      same('racing adds', await winners(() => store.add(key, 'b', MINUTE)), 1);
      for (let round = 0; round < 5; round++) {
        const [, added] = await Promise.all([store.delete(key), winners(() => store.add(key, 'c', MINUTE))]);
        same('adds that won', added, (await store.get(key)) === undefined ? 0 : 1);
        await store.add(key, 'b', MINUTE);
      }
    }),

    rule(
      'countAttempts, if there is one, is exact and shares its values with the other methods',
      async (store, key) => {
        if (!store.countAttempts) return;
        const count = (amount: number, limit: number, now = 1000) =>
          store.countAttempts?.(key, { amount, limit, now, endsAt: now + MINUTE });
        same('racing counts', await winners(async () => ((await count(1, 7))?.count ?? 7) < 7), 7);
        same('a count that passes the limit', await count(5, 9, 2000), { count: 7, endsAt: 1000 + MINUTE });
        same('a rejected count', await count(1, 3), { count: 9, endsAt: 1000 + MINUTE });
        const text = (await store.get(key)) ?? '';
        same('get', text.match(/^.*?"endsAt":\d+/)?.[0], `{"v":1,"count":9,"endsAt":${1000 + MINUTE}`);
        await store.replace(key, text, '{"v":1,"count":2,"endsAt":5000}', MINUTE);
        same('a count of a written value', (await count(1, 9, 4999))?.count, 2);
        same('a count in a new window', (await count(1, 9, 5000))?.count, 0);
        await store.replace(key, (await store.get(key)) ?? '', '{"v":2}', MINUTE);
        same('a count of another value', [await count(1, 9), await store.get(key)], [undefined, '{"v":2}']);
      },
    ),

    rule('deleteKeys, if there is one, removes exactly the entries that it is given', async (store, key) => {
      if (!store.deleteKeys) return;
      const ended = [`${key}a`, `${key}'"\\,{%}`, `${key}last`];
      const kept = [`${key}A`, `${key}a `, `${key}ab`];
      for (const each of [...ended, ...kept]) await store.add(each, 'a', MINUTE, { name: key, ttl: MINUTE });
      const missing = Array.from({ length: MAX_KEYS - 4 }, (_, at) => key + at);
      const keys = [ended[0], ...missing, ...ended];
      await Promise.all([store.deleteKeys(keys), store.deleteKeys([...keys].reverse())]);
      for (const each of ended) same('get', await store.get(each), undefined);
      same('list', (await store.list(key)).map((entry) => entry.key).sort(), kept);
      await store.deleteKeys([kept[0]]);
      same('get', await store.get(kept[0]), undefined);
    }),

    rule('replace needs the present value, even to set it again', async (store, key) => {
      await store.add(key, 'a', MINUTE);
      same('add', await store.add(key, 'b', MINUTE), false);
      same('replace', await store.replace(key, 'b', 'c', MINUTE), false);
      same('replace', await store.replace(key, 'a', 'a', MINUTE), true);
      same('replace', await store.replace(key, 'a', 'c', MINUTE), true);
      same('get', await store.get(key), 'c');
    }),

    rule('one of many racing calls wins', async (store, key) => {
      same('racing adds', await winners(() => store.add(key, 'a', MINUTE)), 1);
      same('racing replaces', await winners((index) => store.replace(key, 'a', `${index}`, MINUTE)), 1);
      same('racing deletes', await winners(() => store.delete(key)), 1);
      same('get', await store.get(key), undefined);
    }),

    rule('an expired entry is absent', async (store, key) => {
      await store.add(key, 'a', BRIEF);
      await store.add(`${key}listed`, 'a', BRIEF, { name: key, ttl: MINUTE });
      await pause(BRIEF * 3);
      same('get', await store.get(key), undefined);
      same('list', await store.list(key), []);
      same('replace', await store.replace(key, 'a', 'b', MINUTE), false);
      same('delete', await store.delete(key), false);
      same('add', await store.add(key, 'c', MINUTE), true);
    }),

    rule('replace sets a new ttl, which may be years', async (store, key) => {
      await store.add(key, 'a', BRIEF * 20, { name: key, ttl: MINUTE });
      await store.replace(key, 'a', 'b', MINUTE * 1e7);
      await pause(BRIEF * 22);
      same('list', await store.list(key), [{ key, value: 'b' }]);
      await store.replace(key, 'b', 'c', BRIEF);
      await pause(BRIEF * 3);
      same('get', await store.get(key), undefined);
    }),

    rule('a group lists its own live entries, and outlasts its shortest', async (store, key) => {
      for (const name of 'abc') await store.add(key + name, name, MINUTE, { name: key, ttl: MINUTE });
      await store.add(`${key}other`, 'x', MINUTE, { name: `${key}other`, ttl: MINUTE });
      await store.add(`${key}brief`, 'x', BRIEF, { name: key, ttl: BRIEF });
      await store.delete(`${key}b`);
      await pause(BRIEF * 3);
      const listed = (await store.list(key)).map((entry) => `${entry.key}=${entry.value}`);
      same('list', listed.sort(), [`${key}a=a`, `${key}c=c`]);
    }),
  ];
}
