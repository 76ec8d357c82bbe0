import { runModule } from '@ids/testing';
import { expect, test } from 'vitest';

const BUILDS = ['node/*.js', 'node/*.cjs', 'portable/*.js', 'portable/*.cjs'];

test.each(BUILDS)('in %s, ids from the root, the v7 subpath and TypeID are in one order', (files) => {
  const output = runModule(`
    const load = async (name) => ((all) => all.default ?? all)(await import('./dist/' + '${files}'.replace('*', name)));
    const [root, { v4 }, { v7 }, { parseTypeId, typeid }] = await Promise.all(['index', 'v4', 'v7', 'typeid'].map(load));
    Date.now = () => 1_700_000_000_000;
    const makers = [root.v7, v7, () => parseTypeId(typeid()).uuid];
    const ids = Array.from({ length: 300 }, (_, at) => makers[at % 3]());
    console.log(ids.join() === ids.toSorted().join(), root.version(v4()));`);
  expect(output).toBe('true 4');
});

test('a reset through the root reaches the subpaths', () => {
  const output = runModule(`
    import { resetRandom } from '@ids/random';
    import { nanoid } from '@ids/random/nanoid';
    import { v4 } from '@ids/uuid/v4';
    nanoid() + v4();
    crypto.getRandomValues = (pool) => pool.fill(0);
    resetRandom();
    console.log(nanoid(), v4());`);
  expect(output).toBe(`${'A'.repeat(21)} 00000000-0000-4000-8000-000000000000`);
});
