// Stores in other processes and runtimes, behind one face.
import { fileURLToPath } from 'node:url';
import { startProgram } from '@ids/testing';
import { largeTool } from '../../../../tooling/scripts/large-tools.js';

function hostAt(port, stop) {
  const url = `http://127.0.0.1:${port}`;
  // A connection that is kept alive may be closed by the host just as it is used again.
  const run = async (...order) =>
    (
      await fetch(url, { method: 'POST', body: JSON.stringify(order), headers: { connection: 'close' } })
    ).json();
  const remote =
    (method) =>
    (...args) =>
      run(method, ...args).then(({ value, error }) => (error ? Promise.reject(new Error(error)) : value));
  const store = Object.fromEntries(
    ['get', 'add', 'replace', 'delete', 'list'].map((name) => [name, remote(name)]),
  );
  return { url, run, store, rows: remote('rows'), users: remote('users'), stop };
}

async function start(program, file, ...args) {
  let ports;
  const ready = {
    test(log) {
      ports = /listening on ([\d,]+)\./.exec(log)?.[1].split(',');
      return ports !== undefined;
    },
  };
  const path = fileURLToPath(new URL(`hosts/${file}`, import.meta.url));
  const end = await startProgram(program, [path, ...args.map(String)], ready, {
    env: { ...process.env, DO_NOT_TRACK: '1' },
  });
  return ports.map((port) => hostAt(port, () => end('SIGTERM')));
}

export async function startHost(name, address) {
  const program = /^bun/i.test(name)
    ? largeTool('bun')
    : name === 'node:sqlite'
      ? largeTool('node')
      : process.execPath;
  return (await start(program, 'process.js', name, address))[0];
}

/** Three hosts that share a database. PGlite and a Durable Object live in one, which then serves all three. */
export async function startHosts(name, address) {
  const isWorker = name === 'D1' || name === 'Durable Object';
  const hosts = isWorker
    ? await start(largeTool('node'), 'miniflare.js', name)
    : await Promise.all((name === 'pglite' ? [1] : [1, 2, 3]).map(() => startHost(name, address)));
  return [0, 1, 2].map((at) => hosts[at] ?? hosts[0]);
}
