// WAIT speaks only for the writes of the connection that it is sent on, and holds up all that is queued behind it.
import { checkInteger } from '../checks/check.ts';
import { pause } from '../time/timeout.ts';
import { type RedisClient, type RunScript, scriptRunner } from './redis.ts';
import { type Connection, isCluster, primaryOf, sendOn } from './redis-cluster.ts';

/** The longest that one WAIT may hold up the connection's reads. */
const WAIT_MS = 50;

interface Watch {
  /** How often the connection has been made anew. A new one has no writes, so WAIT would confirm at once. */
  connects: number;
  /** The WAIT command in flight, which all writers on the connection share. */
  waiting?: Promise<unknown>;
}

const watches = /* @__PURE__ */ new WeakMap<Connection, Watch>();

function watchOf(connection: Connection): Watch {
  const known = watches.get(connection);
  if (known) return known;
  const watch = { connects: 0 };
  connection.on('connect', () => watch.connects++);
  watches.set(connection, watch);
  return watch;
}

/** Call it as soon as a write has been answered. */
async function confirm(connection: Connection, replicas: number, deadline: number): Promise<void> {
  const watch = watchOf(connection);
  const { connects } = watch;
  // Answers come in order, so a WAIT that is still out was sent after the write. But one whose answer came in the
  // same packet may not have been noticed yet.
  await watch.waiting?.catch(() => {});
  for (;;) {
    watch.waiting ??= sendOn(connection, ['WAIT', String(replicas), String(WAIT_MS)]).finally(() => {
      watch.waiting = undefined;
    });
    const count = Number(await watch.waiting);
    if (watch.connects !== connects)
      throw new Error('The connection was lost before a replica confirmed the write');
    if (count >= replicas) return;
    if (performance.now() + WAIT_MS * 2 > deadline)
      throw new Error(`${count} of ${replicas} replicas confirmed the write`);
  }
}

const isRedirection = (error: unknown): boolean => /^(MOVED|ASK|TRYAGAIN) /.test((error as Error)?.message);

/** A runner of scripts that write. With `replicas`, it rejects unless that many have the write within `timeout`. */
export function writingScriptRunner(
  client: RedisClient,
  replicas: number | undefined,
  timeout: number,
): RunScript {
  const run = scriptRunner(client);
  if (checkInteger(replicas ?? 0, 'replicas', 0, 1000) === 0) return run;
  const single = client as unknown as Connection;
  if (typeof single.on !== 'function' || 'getSentinelNode' in client || 'totalClients' in client)
    throw new TypeError(
      'replicas needs a client or a cluster of redis or ioredis, not a pool of connections',
    );

  async function runOnPrimary(
    deadline: number,
    ...[script, keys, ...args]: Parameters<RunScript>
  ): Promise<[Connection, unknown]> {
    for (;;) {
      // This also brings the client's map of the cluster up to date, and shows the keys with any prefix that it adds.
      const fullKeys = ((await run('return KEYS', keys)) as unknown[]).map(String);
      const primary = await primaryOf(client, fullKeys[0]);
      const added = (primary.call && primary.options?.keyPrefix) || '';
      const words = [
        'EVAL',
        script,
        fullKeys.length,
        ...fullKeys.map((key) => key.slice(added.length)),
        ...args,
      ];
      try {
        return [primary, await sendOn(primary, words.map(String))];
      } catch (error) {
        if (!isRedirection(error) || performance.now() > deadline) throw error;
        await pause(WAIT_MS);
      }
    }
  }

  return async (...call) => {
    const deadline = performance.now() + timeout;
    const [connection, result] = isCluster(client)
      ? await runOnPrimary(deadline, ...call)
      : [single, await run(...call)];
    await confirm(connection, replicas as number, deadline);
    return result;
  };
}
