import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const HOST = '127.0.0.1';

/** The path of a program, or an error that says how to install it. */
export function findProgram(name, debianPackage, firstFolders = []) {
  const folders = [...firstFolders, ...process.env.PATH.split(delimiter)];
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!path) throw new Error(`${name} is missing. Install it with: sudo apt-get install ${debianPackage}`);
  return path;
}

/** The path of a program that Debian has no package of. It is in that environment variable, or on the PATH. */
export function findNamedProgram(variable, product, name) {
  const { [variable]: given, PATH } = process.env;
  const path = (given ? [given] : PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
  if (path) return path;
  throw new Error(
    `${name} is not ${given ? `at ${given}` : 'on the PATH'}. Install ${product}, and set ${variable} to its ${name} program; see docs/contributing.md`,
  );
}

async function listen(server) {
  await once(server.listen(0, HOST), 'listening');
  return server.address().port;
}

export async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}

/** A temporary folder, and the options to run a program in it. A server that will not run as root runs as `user`. */
export function serverFolder(user) {
  const folder = mkdtempSync(join(tmpdir(), `ids-${user ?? 'server'}-`));
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' } };
  if (user && process.getuid?.() === 0) {
    [options.uid, options.gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, user])));
    chownSync(folder, options.uid, options.gid);
  }
  return [folder, options];
}

/** Starts a program and waits until it prints `ready`. Gives the function that ends it with a signal. */
export async function startProgram(program, args, ready, options = {}) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  // Its output closes only when its own children are gone too.
  const ended = once(child, 'close');
  let log = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-10_000);
        if (ready.test(log)) resolve();
      });
    }
    ended.then(() => reject(new Error(`${program} ended:\n${log}`)), reject);
  });
  return async (signal = 'SIGINT') => {
    child.kill(signal);
    await ended;
  };
}

/** A server that can be killed and started again on the same folder, which `stop` removes. */
export async function startServer(port, folder, start) {
  let end = await start();
  return {
    port,
    kill: () => end('SIGKILL'),
    async restart() {
      end = await start();
    },
    async stop() {
      await end();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A way to a loopback port that can be cut. Traffic then waits with no error, as on a broken network. */
export async function startProxy(target) {
  const pairs = [];
  let isCut = false;
  const server = createServer((near) => {
    const far = connect(target, HOST);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('error', () => to.destroy());
      pairs.push([from, to]);
      if (!isCut) from.pipe(to);
    }
  });
  return {
    port: await listen(server),
    cut() {
      isCut = true;
      for (const [from, to] of pairs) from.unpipe(to);
    },
    mend() {
      isCut = false;
      for (const [from, to] of pairs) from.pipe(to);
    },
    stop() {
      server.close();
      for (const [from] of pairs) from.destroy();
    },
  };
}
