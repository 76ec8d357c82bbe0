import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findNamedProgram, freePort, HOST, startProgram, startServer } from './servers.js';

/** A MongoDB on loopback, in a temporary folder, with no password. Add a database's name to its `url`. */
export async function startMongoDb(...settings) {
  const program = findNamedProgram('MONGOD_PATH', 'MongoDB', 'mongod');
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
