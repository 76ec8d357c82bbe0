import { expect, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { PACKAGES, read } from '../../src/packages.js';
import { attempt } from '../../src/projects.js';
import { ID_JOBS } from '../../src/smoke.js';
import { installedProject } from './installed.ts';

const jobs = [...ID_JOBS, 'token', 'bson'];
// The adapter for Next.js cannot load without it.
const specifiers = PACKAGES.flatMap(({ entries }) => entries.map(({ specifier }) => specifier)).filter(
  (specifier) => specifier !== '@ids/auth/next',
);

/** As a user writes it, with `import`, which Babel compiles. */
const mocked = (specifier) => `
  import * as ids from '${specifier}';
  jest.mock('${specifier}');
  test('every export of ${specifier} is there, and every function a mock', () => {
    const real = jest.requireActual('${specifier}');
    expect(Object.keys(real).length).toBeGreaterThan(0);
    for (const [name, value] of Object.entries(real))
      expect([name, typeof ids[name], jest.isMockFunction(ids[name])]).toEqual([name, typeof value, typeof value === 'function']);
  });`;

const spied = `
  import whole from '@ids/uuid';
  import * as uuid from '@ids/uuid';
  import { newOrder } from './order.js';
  test('a spy reaches the code under test', () => {
    jest.spyOn(uuid, 'v4').mockReturnValueOnce('fixed');
    expect([newOrder().id, uuid.validate(newOrder().id), uuid.validate(whole.v7())]).toEqual(['fixed', true, true]);
  });
  test.each(${JSON.stringify(specifiers)})('every function of %s takes a spy', (specifier) => {
    const ids = require(specifier);
    for (const name of Object.keys(ids).filter((each) => typeof ids[each] === 'function')) {
      const spy = jest.spyOn(ids, name).mockReturnValue('spied');
      expect(ids[name]()).toBe('spied');
      spy.mockRestore();
    }
  });`;

const project = installedProject(
  {
    'jobs.cjs': read('src/jobs.cjs'),
    'babel.config.json': '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }',
    'order.js': "import { v4 } from '@ids/uuid'; export const newOrder = () => ({ id: v4() });",
    'jobs.test.js': `test.each(${JSON.stringify(jobs)})('%s', (job) => require('./jobs.cjs')[job]((name) => require('@ids/' + name)));`,
    'spied.test.js': spied,
    ...Object.fromEntries(specifiers.map((specifier, at) => [`mocked-${at}.test.js`, mocked(specifier)])),
  },
  '@babel/plugin-transform-modules-commonjs@7',
  'react@19',
);

test.each(['node', 'jsdom'])(
  'Jest runs, mocks and spies on every entry, in the environment %s',
  (environment) => {
    const args = ['--env', environment, '--json', '--no-watchman', '--no-cache', '--runInBand'];
    const { testResults, numPassedTests } = JSON.parse(attempt(project, largeTool('jest'), args).stdout);
    expect(testResults.map(({ message }) => message).join('')).toBe('');
    expect(numPassedTests).toBe(jobs.length + 1 + specifiers.length * 2);
  },
);
