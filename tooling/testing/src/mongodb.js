import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { freePort, HOST, startProgram, startServer } from './servers.js';

/** Debian has no package of MongoDB, so its path may be given. */
function findMongod() {
  const { MONGOD_PATH, PATH } = process.env;
  const paths = MONGOD_PATH ? [MONGOD_PATH] : PATH.split(delimiter).map((folder) => join(folder, 'mongod'));
  const path = paths.find(existsSync);
  if (path) return path;
  throw new Error(
    `mongod is not ${MONGOD_PATH ? `at ${MONGOD_PATH}` : 'on the PATH'}. Install MongoDB, and set MONGOD_PATH ` +
      'to its mongod program; see docs/contributing.md',
  );
}

/** A MongoDB on loopback, in a temporary folder, with no password. Add a database's name to its `url`. */
export async function startMongoDb(...settings) {
  const program = findMongod();
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'ids-mongodb-'));
  const args = [
    `--dbpath=${folder}`,
    `--bind_ip=${HOST}`,
    `--port=${port}`,
    '--nounixsocket',
    '--wiredTigerCacheSizeGB=0.25',
    ...settings,
  ];
  try {
    const server = await startServer(port, folder, () =>
      startProgram(program, args, /Waiting for connections/),
    );
    return { ...server, url: `mongodb://${HOST}:${port}/` };
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
}
