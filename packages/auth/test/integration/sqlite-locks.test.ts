// What a store acknowledges after it has met another connection's lock must be in the file.
import { join } from 'node:path';
import { testFolder } from '@ids/testing/folder';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { largeLibrary } from '../../../../tooling/scripts/large-tools.js';
import { storeContract } from '../../src/stores/contract.ts';
import { sqliteStore } from '../../src/stores/sqlite/index.ts';
import { CONNECT } from './connect.js';
import { startHost } from './hosts.ts';

const MINUTE = 60_000;
const IMPATIENT = 'PRAGMA busy_timeout = 20';
const KEYS = 'SELECT key FROM ids_auth_entries ORDER BY key';

describe.each(['sqlite', 'node:sqlite', 'bun:sqlite', 'libsql'])('%s', (name) => {
  test.each(['WAL', 'DELETE'])('loses nothing to the lock of another process, in %s mode', async (mode) => {
    const path = join(testFolder(), 'store.db');
    const other = new Database(path).exec(`PRAGMA journal_mode = ${mode}; CREATE TABLE notes (text)`);
    const { store, rows, stop } = await startHost(name, path);
    onTestFinished(() => stop().then(() => other.close()));
    const saved = (sql) => other.prepare(sql).pluck().all();
    const addNote = () => rows("INSERT INTO notes VALUES ('note')");
    const ourWrite = () => store.add('refused', 'x', MINUTE);

    async function failsDuring(lock, call) {
      await rows(IMPATIENT);
      other.exec(lock);
      await expect(call()).rejects.toThrow(/locked|unavailable/);
      other.exec('COMMIT');
    }

    const cases = [
      ['BEGIN IMMEDIATE', ourWrite],
      ['BEGIN IMMEDIATE', addNote],
      // Without WAL, a reader holds up a commit, and a writer holds up a read.
      ...(mode === 'WAL'
        ? []
        : [
            ['BEGIN; SELECT * FROM notes', ourWrite],
            ['BEGIN EXCLUSIVE', () => store.get('old')],
          ]),
    ];
    for (const [lock, call] of cases) {
      await store.add('old', 'x', MINUTE);
      await failsDuring(lock, call);
      expect([await store.delete('old'), await store.add('new', 'x', MINUTE)]).toEqual([true, true]);
      await addNote();
      expect([saved(KEYS), saved('SELECT text FROM notes')]).toEqual([['new'], ['note']]);

      await failsDuring(lock, call);
      expect(await store.get('new')).toBe('x');
      other.exec('DELETE FROM ids_auth_entries; DELETE FROM notes');
      expect(await store.get('new')).toBeUndefined();
    }
  });
});

describe('a libSQL client that the app shares', () => {
  /** The other connection is libSQL's too, since two copies of SQLite in one process do not see each other's locks. */
  async function shared() {
    const path = join(testFolder(), 'store.db');
    const [ours, theirs] = [CONNECT.libsql(path), CONNECT.libsql(path)];
    onTestFinished(() => [ours, theirs].forEach(({ close }) => void close()));
    const { client } = ours;
    await client.executeMultiple(`PRAGMA journal_mode = WAL; CREATE TABLE notes (text); ${IMPATIENT}`);
    const store = sqliteStore(client);
    await store.add('old', 'x', MINUTE);
    const saved = async (sql) => (await theirs.client.execute(sql)).rows.map((row) => row[0]);
    return { client, store, saved, lock: () => theirs.client.transaction('write') };
  }
  const NOTE = "INSERT INTO notes VALUES ('note')";

  test('is repaired, with a warning, when the app has gone on writing to it', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { client, store, saved, lock } = await shared();
    const held = await lock();
    await expect(client.execute(NOTE)).rejects.toThrow('SQLITE_BUSY');
    await held.commit();
    await client.execute(NOTE);
    // This is the client's bug. Once it is fixed there, the manual's warning can name the version.
    expect(await saved('SELECT text FROM notes')).toEqual([]);
    expect(await store.delete('old')).toBe(true);
    expect(await saved(KEYS)).toEqual([]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('were not saved'), 'IdsWarning']]);
  });

  /** Runs `work` once, just before the store's statement and after all its checks. */
  function beforeNextBatch(client, work) {
    vi.spyOn(client, 'batch').mockImplementationOnce(async (...args) => {
      await work();
      return client.batch(...args);
    });
  }

  test('is repaired when the lock comes just before our statement', async () => {
    const { client, store, saved, lock } = await shared();
    let held;
    beforeNextBatch(client, async () => {
      held = await lock();
    });
    await expect(store.delete('old')).rejects.toThrow('unavailable');
    await held.commit();
    await client.execute(NOTE);
    expect([await saved('SELECT text FROM notes'), await saved(KEYS)]).toEqual([['note'], ['old']]);
  });

  test("saves our write when the app's statement fails just before it", async () => {
    const { client, store, saved, lock } = await shared();
    beforeNextBatch(client, async () => {
      const held = await lock();
      await expect(client.execute(NOTE)).rejects.toThrow('SQLITE_BUSY');
      await held.commit();
    });
    expect([await store.delete('old'), await saved(KEYS)]).toEqual([true, []]);
    // The batch that met the stuck connection, the spy's own call, and the retry.
    expect(client.batch).toHaveBeenCalledTimes(3);
  });

  test("keeps the app's open transaction when our write has to give up", async () => {
    const { client, store, saved } = await shared();
    const transaction = await client.transaction('write');
    await transaction.execute(NOTE);
    await client.execute(IMPATIENT);
    await expect(store.delete('old')).rejects.toThrow('unavailable');
    await transaction.commit();
    expect(await saved('SELECT text FROM notes')).toEqual(['note']);
  });
});

test('on a Database of the libsql package, a write is either saved or rejected', async () => {
  const path = join(testFolder(), 'store.db');
  const Libsql = largeLibrary('libsql');
  const [db, other] = [new Libsql(path, { timeout: 20 }), new Libsql(path)];
  onTestFinished(() => other.close());
  db.exec('PRAGMA journal_mode = WAL; CREATE TABLE notes (text)');
  const store = sqliteStore(db);
  await store.add('old', 'x', MINUTE);

  other.exec('BEGIN IMMEDIATE');
  await expect(store.delete('old')).rejects.toThrow('unavailable');
  other.exec('COMMIT');
  await store.add('new', 'x', MINUTE);
  expect(other.prepare(KEYS).pluck().all()).toEqual(['new', 'old']);
  await Promise.all(storeContract().map(({ run }) => run(store)));

  const apps = db.prepare("INSERT INTO notes VALUES ('note')");
  other.exec('BEGIN IMMEDIATE');
  expect(() => apps.run()).toThrow('locked');
  other.exec('COMMIT');
  for (const call of [store.delete, store.get]) await expect(call('old')).rejects.toThrow('unavailable');
  apps.run();
  expect(await store.delete('old')).toBe(true);
  db.close();
  await expect(store.get('old')).rejects.toThrow('unavailable');
});

test("the Express example's own table loses nothing to a lock", async () => {
  const path = join(testFolder(), 'example.db');
  vi.stubEnv('DATABASE', path);
  onTestFinished(() => vi.unstubAllEnvs());
  const { db, addMember } = await import('../../../../examples/express/database.ts');
  const other = await startHost('sqlite', path);
  onTestFinished(() => other.stop().then(() => db.close()));
  const create = (id) => addMember(id, 'red');
  await db.execute(IMPATIENT);
  await other.rows('BEGIN IMMEDIATE');
  await expect(create('refused')).rejects.toThrow('SQLITE_BUSY');
  await other.rows('COMMIT');
  await create('ann');
  expect(await other.rows('SELECT user_id AS id FROM members')).toEqual([{ id: 'ann' }]);
});
