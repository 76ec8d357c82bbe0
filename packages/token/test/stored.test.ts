import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { createSigner, hashToken, isApiKey } from '../src/index.ts';
import { KINDS, SECRET } from './helpers.ts';

// Users hold tokens like these. Add to the file for a new format; never change what is in it.
const stored = JSON.parse(readFileSync(new URL('./fixtures/stored.json', import.meta.url), 'utf8'));
const ring = { secret: { current: 'k1', keys: { k1: SECRET } } };

test.each(Object.keys(KINDS))('a stored %s token still opens', (name) => {
  const { lone, withKid, content } = stored.tokens[name];
  for (const token of [lone, withKid]) expect({ ...KINDS[name](ring).verify(token) }).toEqual(content);
});

test('a stored signature, token hash and API key still match', () => {
  expect(createSigner({ secret: SECRET, purpose: 'test' }).verify('hello', stored.signature)).toBe(true);
  expect(hashToken(stored.opaque.token, 'reset')).toBe(stored.opaque.hash);
  expect(isApiKey(stored.apiKey.key, 'example')).toBe(true);
  expect(hashToken(stored.apiKey.key, 'example')).toBe(stored.apiKey.hash);
});

test('tokens pass between the two platforms', async () => {
  const platforms = [];
  for (const name of ['node', 'portable']) {
    vi.resetModules();
    const platform = await vi.importActual(`../src/platform/${name}.ts`);
    vi.doMock('#platform', () => platform);
    expect((await import('#platform')).createMac).toBe(platform.createMac);
    platforms.push((await import('./helpers.ts')).KINDS);
  }
  for (const [writer, reader] of [platforms, platforms.toReversed()]) {
    for (const name of Object.keys(KINDS))
      expect({ ...reader[name]().verify(writer[name]().issue()) }).toEqual(stored.tokens[name].content);
  }
});
