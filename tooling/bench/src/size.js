// Prints the bundle size of each import, and fails when one is over its budget.
import { measureSizes } from './bundles.js';

const rows = await measureSizes();
for (const { name, bytes, budget } of rows) {
  console.log(
    `${name.padEnd(24)} ${String(bytes).padStart(6)} of ${String(budget).padStart(6)} bytes${bytes > budget ? '  OVER BUDGET' : ''}`,
  );
}
if (rows.some(({ bytes, budget }) => bytes > budget)) process.exitCode = 1;
