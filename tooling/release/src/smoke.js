// The smoke suite as a project's files: `suite.mjs` exports `smoke`, which gives the names of the jobs that passed.
import { buildSync } from 'esbuild';
import { largeTool } from '../../scripts/large-tools.js';
import { read } from './packages.js';
import { run, writeFiles } from './projects.js';

export const ID_JOBS = ['encoding', 'random', 'uuid', 'objectid', 'ksuid', 'ulid', 'snowflake'];
export const JOBS = [...ID_JOBS, 'token', 'token/public-key', 'bson', 'auth'];
/** The peer that the suite checks public keys against. */
export const ORACLE = 'jose@6';
const SUBPATHS = [
  'random/cuid2',
  'uuid/guid',
  'uuid/short',
  'uuid/v9',
  'uuid/typeid',
  'auth/password',
  'auth/totp',
];

export function smokeFiles(jobs = JOBS) {
  const modules = [...jobs, ...SUBPATHS.filter((name) => jobs.includes(name.split('/')[0]))];
  const specifiers = [
    ...modules.map((name) => [name, `@ids/${name}`]),
    ...(jobs.includes('token/public-key') ? [['jose', 'jose']] : []),
  ];
  return {
    'jobs.cjs': read('src/jobs.cjs'),
    // Every module is imported at the top, where workerd refuses entropy and timers.
    'suite.mjs': `
      import jobs from './jobs.cjs';
      ${specifiers.map(([, from], at) => `import * as module${at} from '${from}';`).join('\n')}
      const modules = { ${specifiers.map(([name], at) => `'${name}': module${at}`)} };
      export async function smoke(names = ${JSON.stringify(jobs)}) {
        const passed = [];
        for (const job of names) passed.push(await jobs[job]((name) => modules[name]).then(() => job));
        return passed.join();
      }`,
  };
}

export const bundle = (project, contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;

/** Bundles a Worker, runs its `test` under workerd, and gives what it printed. */
export function inWorkerd(project, worker) {
  writeFiles(project, {
    'worker.js': bundle(project, worker, { conditions: ['workerd', 'worker'] }),
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "smoke", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))
      ]);`,
  });
  return run(project, largeTool('workerd'), ['test', 'config.capnp']);
}
