import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, freePort, HOST, serverFolder, startProgram, startServer } from './servers.js';

/** A PostgreSQL on loopback, in a temporary folder, with the user `postgres` and no password. */
export async function startPostgres({ isolation = 'read committed' } = {}) {
  // Debian keeps the server's programs off the PATH.
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
  const initdb = findProgram(
    'initdb',
    'postgresql',
    versions.map((version) => `/usr/lib/postgresql/${version}/bin`),
  );
  const [folder, options] = serverFolder('postgres');
  execFileSync(initdb, ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options);
  const port = await freePort();
  const args = [
    '-D',
    folder,
    '-h',
    HOST,
    '-p',
    port,
    '-k',
    folder,
    '-F',
    '-c',
    `default_transaction_isolation=${isolation}`,
  ];
  return startServer(port, folder, () =>
    startProgram(join(dirname(initdb), 'postgres'), args, /ready to accept/, options),
  );
}

/** A PostgreSQL behind a PgBouncer in transaction mode, with fewer connections than a pool has. */
export async function startPgBouncer() {
  const program = findProgram('pgbouncer', 'pgbouncer', ['/usr/sbin']);
  const postgres = await startPostgres();
  const [folder, options] = serverFolder('postgres');
  const port = await freePort();
  const settings = `[databases]
postgres = host=${HOST} port=${postgres.port} user=postgres
[pgbouncer]
listen_addr = ${HOST}
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
`;
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);
  const bouncer = await startServer(port, folder, () =>
    startProgram(program, ['pgbouncer.ini'], /process up/, options),
  );
  return { port, stop: () => bouncer.stop().then(postgres.stop) };
}
