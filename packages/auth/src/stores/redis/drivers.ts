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

/** A `Redis` of `@upstash/redis`, which speaks HTTP. */
export interface UpstashClient {
  eval(script: string, keys: string[], args: string[]): Promise<unknown>;
  createScript(...args: never): unknown;
}

/**
 * Upstash's client parses every text that looks like JSON. So the script puts a character before each, which no JSON
 * starts with. It also puts its result in a list, since the client gives null for a request that was aborted.
 */
const marking = (script: string): string => `
local function mark(value)
  if type(value) == 'string' then return '=' .. value end
  if type(value) == 'table' then for at, each in ipairs(value) do value[at] = mark(each) end end
  return value
end
local result = (function() ${script}
end)()
if type(result) == 'table' and result.err then return result end
return {mark(result)}`;

const unmarked = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(unmarked) : typeof value === 'string' ? value.slice(1) : value;

const fromUpstash = (client: UpstashClient): RedisClient => ({
  async eval(script, { keys, arguments: args }: { keys: string[]; arguments: string[] }) {
    const reply = await client.eval(marking(script), keys, args);
    if (!Array.isArray(reply)) throw new Error('The request to Upstash was aborted');
    return unmarked(reply[0]);
  },
});

export function driverOf(client: RedisClient | BunRedisClient | UpstashClient): RedisClient {
  const members = Object(client) as Record<string, unknown>;
  if (typeof members.send === 'function' && 'bufferedAmount' in members)
    return fromBun(client as BunRedisClient);
  if (typeof members.eval === 'function' && 'createScript' in members)
    return fromUpstash(client as UpstashClient);
  // The `eval` of `redis` 3 takes other arguments.
  if (
    typeof members.eval === 'function' &&
    (isIoredis(client as RedisClient) || !('send_command' in members))
  )
    return client as RedisClient;
  throw wrongKind(
    'client',
    "a connected client, cluster or Sentinel client of redis or ioredis, Bun's RedisClient, or Upstash's Redis",
    client,
  );
}
