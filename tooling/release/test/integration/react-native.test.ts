import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { METRO_FILES, METRO_PACKAGES, metroBundle } from '../../src/metro.js';
import { PACKAGES, read } from '../../src/packages.js';
import { run } from '../../src/projects.js';
import { RECIPES } from '../../src/recipes.js';
import { ID_JOBS, smokeFiles } from '../../src/smoke.js';
import { installedProject } from './installed.ts';

const jobs = [...ID_JOBS, 'bson'];
const specifiers = PACKAGES.filter(({ name }) => name !== 'auth' && name !== 'cli')
  .flatMap(({ entries }) => entries.map(({ specifier }) => specifier))
  .filter((specifier) => !specifier.endsWith('/node'));

/** Hermes alone has no secure source, so this hands out bytes that Node drew. It loads after our packages. */
const polyfill = `
  const digits = '${randomBytes(100_000).toString('hex')}';
  let at = 0;
  globalThis.crypto = {
    getRandomValues(array) {
      const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
      if (at + bytes.length * 2 > digits.length) throw new Error('The test needs more random bytes');
      for (let index = 0; index < bytes.length; index++) bytes[index] = parseInt(digits.slice(at, (at += 2)), 16);
      return array;
    },
  };`;

const project = installedProject(
  {
    ...METRO_FILES,
    ...smokeFiles(jobs),
    'everything.js': `${specifiers.map((specifier) => `import '${specifier}';`).join('\n')} print('loaded');`,
    'polyfill.js': polyfill,
    'smoke.js': `import { smoke } from './suite.mjs'; import './polyfill.js';
      smoke().then(print, (error) => print(error.stack));`,
    'ids.js': RECIPES['ids.js'],
    'native.js': `const RNGetRandomValues = { getRandomBase64: (length) => '${randomBytes(30_000).toString('base64')}'.slice(0, Math.ceil(length / 3) * 4) };
      globalThis.RN$Bridgeless = true;
      globalThis.nativeModuleProxy = { RNGetRandomValues };`,
    // React Native's own start-up code needs a whole phone.
    'no-phone.config.js': `const config = require('./metro.config.js');
      module.exports = { ...config, serializer: { ...config.serializer, getModulesRunBeforeMainModule: () => [] } };`,
    'recipe.js': "import './native.js'; import { newId } from './ids.js'; print(newId());",
    'subpaths.js': `import { nanoid } from '@ids/random/nanoid'; import { v4 } from '@ids/uuid/v4'; import { v7 } from '@ids/uuid/v7';
      import './polyfill.js'; print(v4(), v7(), nanoid());`,
    'ours.js': "import { v7 } from '@ids/uuid/v7'; print(v7());",
    'peer.js': "import { v7 } from 'uuid'; print(v7());",
    'bare.js': "import { v4 } from '@ids/uuid'; try { v4(); } catch (error) { print(error.message); }",
  },
  ...METRO_PACKAGES,
  'react-native-get-random-values@2.0.0',
  'hermes-engine-cli@0.12.0',
  'uuid@14.0.3',
);

const inHermes = (name, ...flags) =>
  run(project, 'node_modules/hermes-engine-cli/linux64-bin/hermes', [
    '-w',
    metroBundle(project, name, ...flags).path,
  ]);

test('Metro bundles every entry but those of auth and cli, and Hermes loads them', () => {
  expect(inHermes('everything')).toBe('loaded');
});

test('the ids, encodings and BSON work in Hermes', () => {
  expect(inHermes('smoke')).toBe(jobs.join());
});

test('the small subpaths work in Hermes, and bring no hash function', () => {
  expect(inHermes('subpaths')).toMatch(/^[\da-f-]{14}4[\da-f-]{21} [\da-f-]{14}7[\da-f-]{21} [\w-]{21}$/);
  expect(read(project, 'subpaths.bundle.js')).not.toMatch(/digestInto/);
});

test("v7 from its subpath is smaller than the uuid package's", () => {
  expect(metroBundle(project, 'ours').bytes).toBeLessThan(metroBundle(project, 'peer').bytes);
});

test('without a polyfill, the error names the fix', () => {
  expect(inHermes('bare')).toBe('crypto.getRandomValues needs a polyfill');
});

test("the recipe works with the real polyfill, over a stand-in for the phone's side of it", () => {
  expect(inHermes('recipe', '--config', 'no-phone.config.js')).toMatch(/^[\da-f-]{14}7[\da-f-]{21}$/);
});
