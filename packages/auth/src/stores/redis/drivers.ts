import { isIoredis, type RedisClient, wrongKind } from '@ids/internal';

/** `Bun.redis`, or another `RedisClient` of Bun. */
export interface BunRedisClient {
  send(command: string, args: string[]): Promise<unknown>;
  readonly bufferedAmount: number;
}

/** Speaks as the `redis` package does. */
const fromBun = (client: BunRedisClient): RedisClient => ({
  eval: (script, { keys, arguments: args }: { keys: string[]; arguments: string[] }) =>
    client.send('EVAL', [script, String(keys.length), ...keys, ...args]),
});

/** These identify Upstash's client, and `redis` 3, whose `eval` takes other arguments. */
const OTHERS = ['createScript', 'send_command'];

export function driverOf(client: RedisClient | BunRedisClient): RedisClient {
  const members = Object(client) as Record<string, unknown>;
  if (typeof members.send === 'function' && 'bufferedAmount' in members)
    return fromBun(client as BunRedisClient);
  if (
    typeof members.eval === 'function' &&
    (isIoredis(client as RedisClient) || !OTHERS.some((name) => name in members))
  )
    return client as RedisClient;
  throw wrongKind(
    'client',
    "a connected client, cluster or Sentinel client of redis or ioredis, or Bun's RedisClient",
    client,
  );
}
