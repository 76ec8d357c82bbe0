import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { runModule } from '@ids/testing';
import { testFolder } from '@ids/testing/folder';
import { afterEach, expect, inject, test, vi } from 'vitest';
import { createRandom, nanoid, randomBytes, randomInt, resetRandom } from '../src/index.ts';
import { fileSource } from '../src/node.ts';
import { pooledWord } from '../src/pool/index.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  resetRandom();
});

test('a source that throws harms neither the import, nor factories, nor later calls', () => {
  const output = runModule(`
    const real = globalThis.crypto;
    let source = { getRandomValues() { throw new Error('too early'); } };
    Object.defineProperty(globalThis, 'crypto', { get: () => source });
    const { nanoid, createUid, customAlphabet } = await import('@ids/random');
    const { createCuid2 } = await import('@ids/random/cuid2');
    const makers = [nanoid, createUid().generate, customAlphabet('abcdef'), createCuid2()];
    for (const make of makers) try { make(); } catch (error) { console.log(error.message); }
    source = real;
    console.log(makers.every((make) => make() !== make()));
  `);
  expect(output).toBe(`${'too early\n'.repeat(4)}true`);
});

test.each([
  ['is missing', 'v8.startupSnapshot = undefined'],
  ['throws', "v8.startupSnapshot = { isBuildingSnapshot() { throw new Error('not implemented'); } }"],
])('ids are made, and resets work, where the snapshot API %s', (_, change) => {
  const output = runModule(`
    import v8 from 'node:v8';
    import { nanoid, resetRandom } from '@ids/random';
    ${change};
    const first = nanoid();
    resetRandom();
    crypto.getRandomValues = (pool) => pool.fill(0);
    console.log(first.length, nanoid());
  `);
  expect(output).toBe(`21 ${'A'.repeat(21)}`);
});

test('no id is made in a snapshot that could not reset the pool', () => {
  const output = runModule(`
    import v8 from 'node:v8';
    import { nanoid } from '@ids/random';
    v8.startupSnapshot = { isBuildingSnapshot: () => true, addSerializeCallback() { throw new Error('no callbacks'); } };
    for (const _ of [1, 2]) try { console.log(nanoid()); } catch (error) { console.log(error.message); }
  `);
  expect(output).toBe('no callbacks\nno callbacks');
});

test('with no secure source, the error names the fix', () => {
  vi.stubGlobal('crypto', undefined);
  resetRandom();
  expect(() => nanoid()).toThrow(/getRandomValues needs a polyfill/);
  expect(() => randomBytes(1)).toThrow(/getRandomValues needs a polyfill/);
});

test('pooled words are handed out once', () => {
  const output = runModule(`
    import { pooledWord } from '@ids/random/pool';
    import nodeCrypto from 'node:crypto';
    let next = 0;
    nodeCrypto.randomFillSync = (pool) => pool.set(pool.map(() => next++));
    console.log(new Set(Array.from({ length: 50_000 }, pooledWord)).size);
  `);
  expect(output).toBe('50000');
});

test('on Node, ids share a draw and secrets do not', () => {
  const output = runModule(`
    import { nanoid, randomBytes, randomString } from '@ids/random';
    import nodeCrypto from 'node:crypto';
    const { randomFillSync } = nodeCrypto;
    let draws = 0;
    nodeCrypto.randomFillSync = (array) => ++draws && randomFillSync(array);
    for (let count = 0; count < 100; count++) nanoid();
    console.log(draws, randomBytes(8) && randomString({ length: 8 }) && draws);
  `);
  expect(output).toBe('1 3');
});

test('a source that replaced the built-in one sees the first id of every task, and on Node every id', async () => {
  resetRandom();
  const draws = vi.spyOn(crypto, 'getRandomValues');
  for (const make of [nanoid, () => nanoid(5), pooledWord, () => randomInt(0, 8)]) {
    make();
    if (inject('platform') === 'portable') await setImmediate();
    draws.mockClear();
    make();
    expect(draws).toHaveBeenCalled();
  }
});

test('on Node, a nanoid is 126 bits of the pool that no other id gets, and a reset drops those already spelt', () => {
  const output = runModule(`
    import { nanoid, resetRandom } from '@ids/random';
    import { pooledWord } from '@ids/random/pool';
    import nodeCrypto from 'node:crypto';
    let next = 0;
    nodeCrypto.randomFillSync = (pool) => new Uint8Array(pool.buffer).fill(0).fill(0x80, next, next + 1);
    const marked = (ids) => ids.filter((id) => /[^A]/.test(id)).length;
    const counts = new Set();
    for (next = 0; next < 16384; next += 61) {
      resetRandom();
      counts.add(marked(Array.from({ length: 1024 }, () => nanoid())));
    }
    nanoid();
    resetRandom();
    nodeCrypto.randomFillSync = (pool) => pool.fill(-1);
    console.log(Math.max(...counts), nanoid(), pooledWord());
  `);
  expect(output).toBe(`1 ${'_'.repeat(21)} -1`);
});

test('a reset in the CJS copy drops the pool of the ESM copy', () => {
  const output = runModule(`
    import { createRequire } from 'node:module';
    import { nanoid } from '@ids/random';
    nanoid();
    createRequire(process.cwd() + '/')('@ids/random').resetRandom();
    crypto.getRandomValues = (pool) => pool.fill(0);
    console.log(nanoid());
  `);
  expect(output).toBe('A'.repeat(21));
});

test('a file source gives each byte once, then fails', () => {
  const folder = testFolder();
  const source = fileSource(join(folder, 'bytes'));
  const { randomInt } = createRandom(source);
  expect(() => randomInt(0, 256)).toThrow('ENOENT');
  writeFileSync(join(folder, 'bytes'), Uint8Array.of(7, 200));
  expect([randomInt(0, 256), randomInt(0, 256)]).toEqual([7, 200]);
  expect(() => randomInt(0, 256)).toThrow('ran out');
  source.close();
  source.close();
  expect(() => randomInt(0, 256)).toThrow('closed');
});
