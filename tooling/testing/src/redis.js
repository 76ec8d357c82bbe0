import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findProgram, freePort, HOST, startProgram, startServer } from './servers.js';

const redisCli = (...words) =>
  execFileSync(findProgram('redis-cli', 'redis-server'), words, { encoding: 'utf8' }).trim();

async function until(isDone) {
  for (const deadline = Date.now() + 60_000; !isDone(); await pause(100)) {
    if (Date.now() > deadline) throw new Error(`Redis never reached ${isDone}`);
  }
}

async function startNode(more) {
  const program = findProgram('redis-server', 'redis-server');
  const folder = mkdtempSync(join(tmpdir(), 'ids-redis-'));
  const port = await freePort();
  const args = [
    '--bind',
    HOST,
    '--port',
    port,
    '--dir',
    folder,
    '--save',
    '',
    '--repl-diskless-sync-delay',
    0,
    ...more,
  ];
  const server = await startServer(port, folder, () => startProgram(program, args, /Ready to accept/));
  const cli = (...words) => redisCli('-h', HOST, '-p', port, ...words);
  return {
    ...server,
    cli,
    /** Waits until a replica is in step. */
    replicated: () => until(() => /state=online,offset=\d+,lag=0/.test(cli('info', 'replication'))),
  };
}

const clusterArguments = async () => [
  ...['--cluster-enabled', 'yes', '--cluster-port', await freePort(), '--cluster-announce-ip', HOST],
  ...['--cluster-node-timeout', 2000, '--cluster-replica-validity-factor', 0],
];

/** A Redis on loopback, in a temporary folder. As a cluster, it is one node that holds every slot. */
export async function startRedis({ cluster = false, durable = false, replicaOf } = {}) {
  const server = await startNode([
    ...(durable ? ['--appendonly', 'yes', '--appendfsync', 'always'] : []),
    ...(cluster ? await clusterArguments() : []),
    ...(replicaOf ? ['--replicaof', HOST, replicaOf.port] : []),
  ]);
  if (cluster) {
    server.cli('cluster', 'addslotsrange', 0, 16383);
    await until(() => server.cli('cluster', 'info').includes('cluster_state:ok'));
  }
  await replicaOf?.replicated();
  return server;
}

/** Cuts a replica off from its primary's writes, while both stay up. Gives the function that mends the link. */
export function cutReplication(primary, replica) {
  replica.cli('config', 'set', 'masterauth', 'not the password');
  primary.cli('client', 'kill', 'type', 'replica');
  return () => replica.cli('config', 'set', 'masterauth', '');
}

/** A primary named `main`, its replica, and a Sentinel on `port`. `failOver` kills the primary, and waits for the promotion. */
export async function startSentinel() {
  const primary = await startRedis();
  const replica = await startRedis({ replicaOf: primary });
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'ids-sentinel-')), await freePort()];
  const settings = [
    `bind ${HOST}`,
    `port ${port}`,
    `dir ${folder}`,
    `sentinel monitor main ${HOST} ${primary.port} 1`,
    'sentinel down-after-milliseconds main 3000',
  ];
  writeFileSync(join(folder, 'sentinel.conf'), settings.join('\n'));
  const sentinel = await startServer(port, folder, () =>
    startProgram(
      findProgram('redis-server', 'redis-server'),
      [join(folder, 'sentinel.conf'), '--sentinel'],
      /\+slave/,
    ),
  );
  const current = () => redisCli('-h', HOST, '-p', port, 'sentinel', 'get-master-addr-by-name', 'main');
  return {
    port,
    primaryPort: primary.port,
    async failOver() {
      await primary.kill();
      await until(() => current().endsWith(`\n${replica.port}`));
    },
    /** Brings the killed primary back, and waits until the Sentinel has made it a replica. */
    async rejoin() {
      await primary.restart();
      await replica.replicated();
    },
    stop: () => Promise.all([sentinel, replica, primary].map((each) => each.stop())),
  };
}

/** Three primaries with a replica each. `failOver` kills the first, whose replica `lag` has cut off before. */
export async function startRedisCluster() {
  const nodes = [];
  while (nodes.length < 6) nodes.push(await startNode(await clusterArguments()));
  const [primaries, replicas] = [nodes.slice(0, 3), nodes.slice(3)];
  const busPort = nodes[0].cli('config', 'get', 'cluster-port').split('\n')[1];
  for (const [at, node] of primaries.entries())
    node.cli('cluster', 'addslotsrange', Math.ceil((at * 16384) / 3), Math.ceil(((at + 1) * 16384) / 3) - 1);
  for (const node of nodes.slice(1)) node.cli('cluster', 'meet', HOST, nodes[0].port, busPort);
  const isHealthy = (node) => node.cli('cluster', 'info').includes('cluster_state:ok');
  await until(() =>
    nodes.every((node) => isHealthy(node) && node.cli('cluster', 'nodes').match(/master/g).length === 6),
  );
  for (const [at, node] of replicas.entries())
    node.cli('cluster', 'replicate', primaries[at].cli('cluster', 'myid'));
  for (const node of primaries) await node.replicated();
  await until(() => nodes.every((node) => node.cli('cluster', 'nodes').match(/slave/g)?.length === 3));

  let mend;
  return {
    ports: nodes.map(({ port }) => port),
    lag() {
      mend = cutReplication(primaries[0], replicas[0]);
    },
    async failOver() {
      await primaries[0].kill();
      await until(() => replicas[0].cli('role').startsWith('master') && nodes.slice(1).every(isHealthy));
      mend();
    },
    /** Brings the killed primary back, as the new one's replica. */
    async rejoin() {
      await primaries[0].restart();
      await replicas[0].replicated();
    },
    stop: () => Promise.all(nodes.map((node) => node.stop())),
  };
}
