// Prints the bundle size of each import, and fails when one is over its budget.
import { measureSizes } from './bundles.js';
import { table } from './rows.js';

const results = await measureSizes();
console.log(table('size', results));
for (const { name, bytes, budget } of results.filter((result) => result.bytes > result.budget)) {
  console.error(`${name} is ${bytes - budget} bytes over its budget`);
  process.exitCode = 1;
}
