import { join } from 'node:path';
import { createAuth } from '@ids/auth';
import { freePort, startPostgres, startProgram } from '@ids/testing';
import { expect, onTestFinished, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { root } from '../../src/packages.js';
import { attempt, run, writeFiles } from '../../src/projects.js';
import { RECIPES } from '../../src/recipes.js';
import { installedProject } from './installed.ts';

const APP_SECRET = 'made-up-secret-'.repeat(4);

/** What the recipes promise of their types. */
const TYPES = `
  import { ulid } from '@ids/ulid';
  import { typeid } from '@ids/uuid/typeid';
  import { Order } from './schemas.js';
  import { orders } from './tables.js';
  const order = Order.parse({});
  export const good: typeof orders.$inferInsert = { id: order.id, buyer: order.customer };
  // @ts-expect-error a ULID is no UUID
  export const mixed: typeof orders.$inferInsert = { ...good, id: order.event };
  // @ts-expect-error nor is one that is made here
  export const made: typeof orders.$inferInsert = { ...good, id: ulid() };
  // @ts-expect-error a team is no user
  export const team: typeof orders.$inferInsert = { buyer: typeid('team') };`;

const project = installedProject(
  {
    ...RECIPES,
    'package.json': '{ "private": true, "type": "module" }',
    'types.ts': TYPES,
    'babel.config.json': '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }',
    'kit.config.js': `import adapter from '@sveltejs/adapter-node'; import { sveltekit } from '@sveltejs/kit/vite';
      export default { plugins: [sveltekit({ adapter: adapter() })] };`,
    // With no store, the server takes a login that was made here.
    'auth.ts': RECIPES['auth.ts'].replace(', store: memoryStore()', ''),
    'src/app.html': '<!doctype html><head>%sveltekit.head%</head><div>%sveltekit.body%</div>',
    'src/routes/+server.js': `export const fallback = ({ locals }) =>
      new Response(locals.identity ?? 'nobody', { headers: { 'cache-control': 'public, max-age=60' } });`,
  },
  ...[
    'zod@4.6.7',
    'drizzle-orm@0.45.4',
    'pg@8',
    '@types/pg@8',
    '@types/node@20',
    'mongoose@9.13.6',
    '@types/express@5',
  ],
  ...[
    '@sveltejs/kit@3.5.3',
    '@sveltejs/adapter-node@6.0.6',
    '@sveltejs/vite-plugin-svelte@7',
    'svelte@5',
    'vite@8',
  ],
  ...['vitest@4.1.12', '@babel/plugin-transform-modules-commonjs@7'],
);

/** Runs a module in the project, on a Node that reads TypeScript, and gives the value of its `result`. */
function resultOf(code) {
  writeFiles(project, { 'main.js': `${code}; console.log(JSON.stringify(result));` });
  return JSON.parse(run(project, largeTool('node'), ['main.js']));
}

test('they compile with no cast, and keep kinds of id apart', () => {
  const compiledElsewhere = /^(nest|trpc|h3|ws|worker|drizzle\.config|migrations\/.*)\./;
  const files = [...Object.keys(RECIPES), 'types.ts'].filter(
    (name) => name.endsWith('.ts') && !compiledElsewhere.test(name),
  );
  const flags =
    '--noEmit --strict --skipLibCheck --target es2022 --module esnext --moduleResolution bundler'.split(' ');
  expect(run(project, join(root, 'node_modules/.bin/tsc'), [...flags, ...files])).toBe('');
  expect(Object.values(RECIPES).join('')).not.toMatch(/(?<!\*) as (?!uuid)/);
});

test('Zod', () => {
  const { good, refused, properties } = resultOf(`
    import { objectId } from '@ids/objectid'; import { ulid } from '@ids/ulid'; import { v4, v7 } from '@ids/uuid';
    import { typeid } from '@ids/uuid/typeid'; import { jsonSchema, Order } from './schemas.ts';
    const bad = { id: v4(), event: '8'.repeat(26), product: 'z'.repeat(24), customer: 'user_1' };
    const result = {
      good: Order.safeParse({ id: v7(), event: ulid(), product: objectId(), customer: typeid('user') }).success,
      refused: [...new Set(Order.safeParse(bad).error.issues.map(({ path }) => path[0]))],
      properties: jsonSchema.properties,
    }`);
  expect([good, refused]).toEqual([true, ['id', 'event', 'product', 'customer']]);
  expect(properties).toMatchObject({
    id: { type: 'string', format: 'uuid' },
    event: { type: 'string', format: 'ulid' },
    product: { type: 'string', minLength: 24, maxLength: 24 },
    customer: { type: 'string', pattern: expect.stringContaining('^user_') },
  });
});

test('Drizzle', async () => {
  const { port, stop } = await startPostgres();
  onTestFinished(stop);
  const found = resultOf(`
    import { uuidTime, v7 } from '@ids/uuid'; import { drizzle } from 'drizzle-orm/node-postgres';
    import { orders, ordersBetween, users } from './tables.ts';
    const db = drizzle('postgres://postgres@127.0.0.1:${port}');
    await db.execute('CREATE TABLE users (id text PRIMARY KEY); CREATE TABLE orders (id uuid PRIMARY KEY, buyer text REFERENCES users)');
    const [{ id: buyer }] = await db.insert(users).values({}).returning();
    await db.insert(orders).values([{ buyer }, ...[2001, 2000, 1000, 999].map((msecs) => ({ id: v7({ msecs }), buyer }))]);
    const times = async (from, to) => (await ordersBetween(db, new Date(from), new Date(to))).map(({ id }) => +uuidTime(id));
    const result = [buyer, await times(1000, 2000), await times(3000, Date.now())];
    await db.$client.end()`);
  expect(found).toEqual([expect.stringMatching(/^user_\w{26}$/), [1000, 2000], [expect.any(Number)]]);
});

test.each([
  ['sql', 'pool', 'table.schema'],
  [
    'drizzle',
    'drizzle(pool)',
    "'CREATE TABLE users (id text PRIMARY KEY, email text NOT NULL UNIQUE, hash text, credentials text, version integer NOT NULL)'",
  ],
])('the users table in %s keeps the contract', async (kind, client, schema) => {
  const { port, stop } = await startPostgres();
  onTestFinished(stop);
  const passed = resultOf(`
    import { usersContract } from '@ids/auth/testing'; import { drizzle } from 'drizzle-orm/node-postgres';
    import pg from 'pg'; import * as table from './users-${kind}.ts';
    const pool = new pg.Pool({ connectionString: 'postgres://postgres@127.0.0.1:${port}' });
    await pool.query(${schema});
    let result = 0;
    for (const { run } of usersContract()) await run(table.usersOn(${client})).then(() => result++);
    await pool.end()`);
  expect(passed).toBe(9);
});

test('Mongoose', () => {
  const links = resultOf(`
    import { Link } from './models.ts';
    const result = [new Link(), new Link()];
    await result[0].validate()`);
  expect(links).toEqual(
    Array(2).fill({ _id: expect.stringMatching(/^.{14}7.{21}$/), slug: expect.stringMatching(/^.{10}$/) }),
  );
  expect(links[0].slug).not.toBe(links[1].slug);
});

test('SvelteKit', async () => {
  const [node, port] = [largeTool('node'), await freePort()];
  const origin = `http://127.0.0.1:${port}`;
  run(project, node, ['node_modules/vite/bin/vite.js', 'build', '--config', 'kit.config.js'], { APP_SECRET });
  const env = { ...process.env, APP_SECRET, HOST: '127.0.0.1', PORT: port, ORIGIN: origin };
  const stop = await startProgram(node, ['build'], /Listening/, { cwd: project, env });
  onTestFinished(() => stop('SIGKILL'));

  const login = await createAuth({ secret: APP_SECRET, now: () => Date.now() - 8 * 86_400_000 }).login('ann');
  const cookie = login.headers.getSetCookie()[0].split(';')[0];
  async function answer(method, headers) {
    const response = await fetch(origin, { method, headers });
    const isPrivate = response.headers.get('cache-control').includes('no-store');
    return [await response.text(), response.headers.getSetCookie().length, isPrivate];
  }
  expect(await answer('GET')).toEqual(['nobody', 0, false]);
  expect(await answer('GET', { cookie })).toEqual(['ann', 2, true]);
  expect(await answer('POST', { cookie, origin, 'sec-fetch-site': 'same-origin' })).toEqual([
    'ann',
    0,
    false,
  ]);
  expect(
    await answer('POST', { cookie, origin: 'https://other.example', 'content-type': 'application/json' }),
  ).toEqual(['nobody', 0, false]);
});

test.each([
  [
    'Jest',
    () => largeTool('jest'),
    ['--json', '--no-watchman', '--no-cache', '--rootDir=.', 'order.test.js'],
  ],
  ['Vitest', () => 'node_modules/.bin/vitest', ['run', '--reporter=json', 'order.spec.js']],
])('%s', (_, program, args) => {
  const { stdout, stderr } = attempt(project, program(), args);
  expect(JSON.parse(stdout), stdout + stderr).toMatchObject({ success: true, numPassedTests: 2 });
});
