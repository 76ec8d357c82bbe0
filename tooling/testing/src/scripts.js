import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Runs an ES module in a fresh process, in the package under test, and returns what it printed. */
export function runModule(source, nodeArguments = []) {
  return execFileSync(process.execPath, [...nodeArguments, '--input-type=module', '--eval', source], {
    encoding: 'utf8',
  }).trim();
}

/** Starts an ES module in a fresh process. `nextLine` gives what it prints, a line at a time. */
export function startModule(source) {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', source], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return { child, nextLine: async () => (await lines.next()).value };
}
