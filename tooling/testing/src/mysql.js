import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findNamedProgram, freePort, HOST, serverFolder, startProgram, startServer } from './servers.js';

/** A MySQL on loopback, in a temporary folder, with the database `test`, and the user `root` with no password. */
export async function startMySql(...settings) {
  const program = findNamedProgram('MYSQLD_PATH', 'MySQL 8', 'mysqld');
  // Debian's mysqld is MariaDB.
  if (/MariaDB/.test(execFileSync(program, ['--version'])))
    throw new Error(`${program} is MariaDB. Set MYSQLD_PATH to the mysqld of MySQL 8`);
  const [folder, options] = serverFolder();
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    '--innodb-redo-log-capacity=16M',
    '--innodb-flush-log-at-trx-commit=2',
    '--innodb-doublewrite=OFF',
    '--performance-schema=OFF',
    '--skip-log-bin',
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  execFileSync(program, [...common, '--initialize-insecure'], { ...options, stdio: 'pipe' });
  writeFileSync(join(folder, 'start.sql'), 'CREATE DATABASE IF NOT EXISTS test;\n');
  const port = await freePort();
  const args = [
    ...common,
    `--bind-address=${HOST}`,
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
    `--init-file=${join(folder, 'start.sql')}`,
    '--mysqlx=OFF',
    ...settings,
  ];
  return startServer(port, folder, async () => {
    const end = await startProgram(program, args, /ready for connections/, options);
    return (signal = 'SIGTERM') => end(signal);
  });
}
