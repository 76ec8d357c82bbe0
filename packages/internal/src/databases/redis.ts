import { wrongKind } from '../checks/check.ts';

/** A connected client or cluster of the `redis` or the `ioredis` package. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

/** Runs a Lua script on one key, or on keys of one hash tag, which is what a Redis Cluster can do. */
export type RunScript = (
  script: string,
  keys: string | string[],
  ...args: (string | number)[]
) => Promise<unknown>;

/** The prelude of a script that needs the server's clock, in Unix milliseconds. */
export const LUA_NOW = `local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
`;

export const isIoredis = (client: RedisClient): boolean => 'defineCommand' in client;

export function scriptRunner(client: RedisClient): RunScript {
  if (typeof client?.eval !== 'function') throw wrongKind('client', 'a redis or ioredis client', client);
  const loose = client as { eval(...args: unknown[]): Promise<unknown> };
  const countsKeys = isIoredis(client);
  return (script, given, ...args) => {
    const keys = typeof given === 'string' ? [given] : given;
    return countsKeys
      ? loose.eval(script, keys.length, ...keys, ...args)
      : loose.eval(script, { keys, arguments: args.map(String) });
  };
}
