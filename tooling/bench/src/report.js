// Runs the named parts, or all, and rewrites their figures in docs/performance.md and the chart beside it.
// With a pattern, as in `speed:uuid`, only the rows that match are measured and rewritten.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { largeTool } from '../../scripts/large-tools.js';
import { measureSizes } from './bundles.js';
import { drawChart } from './chart.js';
import { sideBySide, table, withRows } from './rows.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const readJson = (relative) => JSON.parse(readFileSync(path(relative), 'utf8'));
const PAGE = path('../../../docs/performance.md');

const versionOf = (node) => String(execFileSync(node, ['--print', 'process.versions.node'])).trim();

function run(suite, node = process.execPath, pattern = '') {
  const label = `Node ${versionOf(node).split('.')[0]}`;
  console.error(`${suite} on ${label}`);
  const output = execFileSync(node, [path('main.js'), suite, pattern, '--json'], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return {
    label,
    results: output
      .trim()
      .split('\n')
      .map((each) => JSON.parse(each)),
  };
}

const onBothNodes = (suite, pattern) =>
  [process.execPath, largeTool('node')].map((node) => run(suite, node, pattern));

const PARTS = {
  machine() {
    const peers = Object.keys(readJson('../package.json').devDependencies).filter(
      (name) => !name.startsWith('@ids/'),
    );
    return [
      `- Machine: ${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}.`,
      `- Node: ${versionOf(process.execPath)}, and ${versionOf(largeTool('node'))} where a table has both.`,
      `- MongoDB's documents: ${process.env.BSON_BENCH_DIR ? 'the flat, deep and full ones of its driver benchmark' : 'made up, in the shapes of its driver benchmark'}.`,
      `- Versions: ${peers.map((name) => `${name} ${readJson(`../node_modules/${name}/package.json`).version}`).join(', ')}.`,
    ].join('\n');
  },
  speed: (pattern) => sideBySide('speed', onBothNodes('speed', pattern)),
  bun() {
    const bun = largeTool('bun');
    const version = String(execFileSync(bun, ['--version'])).trim();
    return `Bun ${version}:\n\n${table('speed', run('speed', bun, '^(v4|v7|nanoid)$').results)}`;
  },
  size: async () => table('size', await measureSizes()),
  browser() {
    const { results } = run('browser');
    return `Chromium ${results[0].version}:\n\n${table('browser', results)}`;
  },
  metro: () => table('metro', run('metro').results),
  memory: (pattern) => sideBySide('memory', onBothNodes('memory', pattern)),
  startup: (pattern) => sideBySide('startup', onBothNodes('startup', pattern)),
  scaling: () => table('scaling', run('scaling').results),
  throttle: () => table('throttle', run('throttle').results),
  accounts: () => table('accounts', run('accounts').results),
  revocation: () => table('revocation', run('revocation').results),
  moving: () => table('moving', run('moving').results),
  workers: () => table('workers', run('workers').results),
  stores: () => table('stores', run('stores').results),
};

for (const argument of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const [name, pattern] = argument.split(/:(.*)/);
  if (!Object.hasOwn(PARTS, name)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}`);
  if (pattern && PARTS[name].length === 0) throw new Error(`${name} takes no pattern`);
  const measured = await PARTS[name](pattern);
  const between = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8');
  const content = pattern ? withRows(between.exec(page)[0], measured) : measured;
  writeFileSync(
    PAGE,
    page.replace(between, () => `${content}\n`),
  );
  if (name === 'speed') writeFileSync(path('../../../docs/performance.svg'), drawChart(content));
}
