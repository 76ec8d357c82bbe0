// The manual's recipes for migration tools, which must leave our tables and their rows alone.
import { join } from 'node:path';
import { startPostgres, startProgram } from '@ids/testing';
import { expect, onTestFinished, test } from 'vitest';
import { largeTool } from '../../../scripts/large-tools.js';
import { root } from '../../src/packages.js';
import { run, writeFiles } from '../../src/projects.js';
import { RECIPES } from '../../src/recipes.js';
import { installedProject } from './installed.ts';

const ON_SQLITE = `
  import { sqliteStore, sqliteUsers } from '@ids/auth/sqlite'; import { DatabaseSync } from 'node:sqlite';
  const db = new DatabaseSync(process.env.DATABASE_URL.replace('file:', ''));
  export const [pool, store, users] = [{ end: () => db.close() }, sqliteStore(db, { createTables: false }), sqliteUsers(db, { createTable: false })];`;

/** Prisma 6 takes an adapter in place of the URL, and then needs no native engine. */
const prismaConfig = (change) =>
  `import { PrismaLibSQL } from '@prisma/adapter-libsql';\n${change(RECIPES['prisma.config.ts'])}`
    .replace(/datasource: (.*),/, "engine: 'js', adapter: async () => new PrismaLibSQL($1),")
    .replace('experimental: {', '$& adapter: true,')
    .replaceAll("'public.", "'");

const project = installedProject(
  {
    ...RECIPES,
    'package.json': '{ "private": true, "type": "module" }',
    'on-sqlite.js': ON_SQLITE,
    'unfiltered.config.ts': RECIPES['drizzle.config.ts'].replace(/tablesFilter.*/, ''),
    'prisma.config.ts': prismaConfig((text) => text),
    'careless.config.ts': prismaConfig((text) => text.replace(/tables: .*/, '')),
    'prisma/schema.prisma': `generator client {\n provider = "prisma-client"\n output = "../client"\n engineType = "client"\n}
      datasource db {\n provider = "sqlite"\n url = env("DATABASE_URL")\n}`,
    'offline.cjs': `require('node:net').Socket.prototype.connect = () => { throw new Error('This test needs no network'); };`,
  },
  // Prisma's install script would download its engines.
  '--ignore-scripts',
  ...['drizzle-kit@0.31.11', 'drizzle-orm@0.45.4', 'kysely@0.29.10', 'pg@8', '@types/pg@8', '@types/node@20'],
  ...['prisma@6.19.3', '@prisma/adapter-libsql@6.19.3'],
);

/** An app on the recipe's store and users table. Each of its calls is a process, on a Node that reads TypeScript. */
function appOn(DATABASE_URL, database = 'database.ts') {
  function resultOf(code) {
    const main = `import { createApiKeys } from '@ids/auth'; import { usersContract } from '@ids/auth/testing';
      import { pool, store, users } from './${database}';
      const keys = createApiKeys({ store, prefix: 'sk' });
      ${code}; console.log(result); await pool.end();`;
    writeFiles(project, { 'main.js': main });
    return run(project, largeTool('node'), ['main.js'], { DATABASE_URL });
  }
  return {
    resultOf,
    issueKey: () =>
      resultOf(
        "for (const { run } of usersContract()) await run(users); const result = (await keys.issue('ann')).key",
      ),
    ownerOf: (key) =>
      resultOf(
        `const result = await keys.verify('${key}').then(({ owner }) => owner, ({ message }) => message)`,
      ),
  };
}

async function postgresUrl() {
  const { port, stop } = await startPostgres();
  onTestFinished(stop);
  return `postgres://postgres@127.0.0.1:${port}/postgres`;
}

test('they compile', () => {
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --module esnext --moduleResolution bundler';
  const files = ['drizzle.config.ts', 'migrations/0001-auth.ts'];
  expect(run(project, join(root, 'node_modules/.bin/tsc'), [...flags.split(' '), ...files])).toBe('');
});

test('drizzle-kit', async () => {
  const DATABASE_URL = await postgresUrl();
  const app = appOn(DATABASE_URL);
  const kit = (...args) => run(project, 'node_modules/.bin/drizzle-kit', args, { DATABASE_URL });
  kit('generate', '--name=users');
  kit('generate', '--custom', '--name=auth');
  writeFiles(project, { 'drizzle/0001_auth.sql': run(project, process.execPath, ['print-schema.js']) });
  kit('migrate');
  const key = app.issueKey();
  kit('push', '--force');
  expect(app.ownerOf(key)).toBe('ann');
  kit('push', '--force', '--config=unfiltered.config.ts');
  expect(app.ownerOf(key)).toMatch('is missing; run schemaSql');
});

test('Kysely', async () => {
  const app = appOn(await postgresUrl());
  const migrated = app.resultOf(`
    import { Kysely, PostgresDialect } from 'kysely'; import { Migrator } from 'kysely/migration';
    import * as auth from './migrations/0001-auth.ts';
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    const { error, results } = await new Migrator({ db, provider: { getMigrations: async () => ({ auth }) } }).migrateToLatest();
    const result = error ?? results[0].status`);
  expect([migrated, app.ownerOf(app.issueKey())]).toEqual(['Success', 'ann']);
});

test('Prisma', async () => {
  const urlOf = (name) => `file:${join(project, name)}`;
  const CLI = ['--require=./offline.cjs', 'node_modules/prisma/build/index.js'];
  const envFor = (name) => ({ DATABASE_URL: urlOf(name), CHECKPOINT_DISABLE: '1' });
  const schema = RECIPES['print-schema.js'].replace('/postgres', '/sqlite');
  writeFiles(project, {
    'prisma/migrations/0_auth/migration.sql': run(project, process.execPath, [
      '--input-type=module',
      '--eval',
      schema,
    ]),
  });
  run(project, process.execPath, [...CLI, 'migrate', 'deploy'], envFor('dev.db'));
  run(
    project,
    process.execPath,
    [...CLI, 'migrate', 'dev', '--name=users', '--skip-generate'],
    envFor('dev.db'),
  );
  run(project, process.execPath, [...CLI, 'migrate', 'deploy'], envFor('app.db'));

  const app = appOn(urlOf('app.db'), 'on-sqlite.js');
  const key = app.issueKey();
  // With this engine, the command does not end by itself.
  async function push(config) {
    const args = [...CLI, 'db', 'push', '--skip-generate', '--accept-data-loss', `--config=${config}`];
    const stop = await startProgram(process.execPath, args, /in sync with/, {
      cwd: project,
      env: envFor('app.db'),
    });
    await stop('SIGKILL');
    return app.ownerOf(key);
  }
  expect(await push('prisma.config.ts')).toBe('ann');
  expect(await push('careless.config.ts')).toMatch('is missing; run schemaSql');
});
