// pnpm bench [speed | memory | startup | scaling | stores | throttle | accounts | revocation | moving | browser | metro | workers] [pattern] [--json]
import { parseArgs } from 'node:util';
import { heading, line, ROWS } from './rows.js';

const FILES = {
  speed: 'speed',
  memory: 'footprint',
  startup: 'footprint',
  scaling: 'scaling',
  stores: 'stores',
  throttle: 'throttle',
  accounts: 'accounts',
  revocation: 'revocation',
  moving: 'moving',
  browser: 'browser',
  metro: 'metro',
  workers: 'workers',
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { json: { type: 'boolean' } } });
const named = Object.hasOwn(FILES, positionals[0]) ? positionals.shift() : undefined;
const filter = new RegExp(positionals[0] ?? '', 'i');

// The others need other programs and minutes, so they run only by name.
for (const suite of named
  ? [named]
  : positionals[0]
    ? ['speed']
    : ['speed', 'memory', 'startup', 'scaling']) {
  const { [suite]: run } = await import(`./suites/${FILES[suite]}.js`);
  if (!values.json) console.log(`\n${heading(suite)}`);
  for await (const result of run(filter))
    console.log(values.json ? JSON.stringify(result) : line(ROWS[suite][1](result)));
}
