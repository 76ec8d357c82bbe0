import { execFileSync } from 'node:child_process';

/** Runs an ES module in a fresh process, in the package under test, and returns what it printed. */
export function runModule(source, nodeArguments = []) {
  return execFileSync(process.execPath, [...nodeArguments, '--input-type=module', '--eval', source], {
    encoding: 'utf8',
  }).trim();
}
