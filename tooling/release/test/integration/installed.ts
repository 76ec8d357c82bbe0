import { afterAll, expect, inject } from 'vitest';
import { read } from '../../src/packages.js';
import { npmInstall, run, Scratch, writeFiles } from '../../src/projects.js';

/** A project with these files, every packed package and any others. It is removed after the file's tests. */
export function installedProject(files, ...others) {
  const scratch = new Scratch();
  afterAll(() => scratch.remove());
  const project = scratch.project(files);
  npmInstall(project, ...Object.values(inject('tarballs')), ...others);
  return project;
}

/** Has each named package do its job in the project, by import and by require. */
export function expectJobs(project, jobs, scope = '@ids') {
  for (const load of ['import', 'require']) {
    const script = `(async () => { for (const job of ${JSON.stringify(jobs)}) await require('./jobs.cjs')[job]((name) => ${load}('${scope}/' + name)); console.log('done'); })()`;
    writeFiles(project, { 'jobs.cjs': read('src/jobs.cjs'), 'main.cjs': script });
    // Without the flag, Node would hide a CJS build that requires an ES module.
    expect(run(project, process.execPath, ['--no-experimental-require-module', 'main.cjs'])).toBe('done');
  }
}
