import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { findProgram, freePort, HOST, serverFolder, startProgram, startServer } from './servers.js';

/** A MariaDB on loopback, in a temporary folder, with the database `test`, and the user `root` with no password. */
export async function startMariaDb(...settings) {
  const [install, program] = ['mariadb-install-db', 'mariadbd'].map((name) =>
    findProgram(name, 'mariadb-server', ['/usr/sbin']),
  );
  const [folder, options] = serverFolder('mysql');
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, '--innodb-log-file-size=16M'];
  execFileSync(install, [...common, '--auth-root-authentication-method=normal'], options);
  const port = await freePort();
  const args = [
    ...common,
    `--bind-address=${HOST}`,
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
    '--innodb-flush-log-at-trx-commit=2',
    ...settings,
  ];
  return startServer(port, folder, async () => {
    const end = await startProgram(program, args, /ready for connections/, options);
    return (signal = 'SIGTERM') => end(signal);
  });
}
