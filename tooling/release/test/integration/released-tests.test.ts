import { afterAll, describe, expect, test } from 'vitest';
import { read } from '../../src/packages.js';
import { Scratch } from '../../src/projects.js';
import { resultsOf } from '../../src/released-tests.js';
import { checkOut, pointAtToday } from '../../src/released-tree.js';

/** For each released commit: patterns of its tests that differ today, and why. */
const RELEASES = JSON.parse(read('releases.json'));

const scratch = new Scratch();
afterAll(() => scratch.remove());

/** A pattern starts with its packages, as in `^auth/` or `^(auth|token)/`. */
const packagesOf = (pattern) => /^\^\(?([\w|]+)\)?\//.exec(pattern)?.[1].split('|') ?? [];

describe.each(Object.keys(RELEASES))(
  "the tests of %s pass on today's packages, but for the listed ones:",
  (commit) => {
    const tree = scratch.project();
    const packages = checkOut(commit, tree);
    pointAtToday(packages);
    const patterns = Object.keys(RELEASES[commit]);

    test('each pattern in the list names its packages', () => {
      const names = packages.map(({ name }) => name);
      expect(patterns.filter((pattern) => !packagesOf(pattern).some((name) => names.includes(name)))).toEqual(
        [],
      );
    });

    test.each(packages.map(({ name, folder }) => [name, folder]))('%s', async (name, folder) => {
      const results = await resultsOf(tree, folder);
      const failed = results.filter(({ status }) => status !== 'passed');
      const excuses = patterns
        .filter((each) => packagesOf(each).includes(name))
        .map((each) => new RegExp(each));
      expect(results.length).toBeGreaterThan(failed.length);
      expect({
        unexcused: failed
          .filter(({ name }) => !excuses.some((excuse) => excuse.test(name)))
          .map(({ name, failure }) => `${name}: ${failure?.slice(0, 400)}`),
        needless: excuses.filter((excuse) => !failed.some(({ name }) => excuse.test(name))),
      }).toEqual({ unexcused: [], needless: [] });
    });
  },
);
