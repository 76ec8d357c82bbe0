// One hash a name. A field is a slot, and its value is "owner expiry mark".
import { LUA_NOW, type RedisClient, scriptRunner } from '@ids/internal';
import { type Claim, type LeasedSnowflake, type LeaseOptions, lease } from './lease.ts';

export type { LeasedSnowflake, LeaseOptions, RedisClient };

const PRELUDE = `${LUA_NOW}
local owner, ttl, mark, slot = ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4])
local function read(at)
  local holder, expiry, used = string.match(redis.call('HGET', KEYS[1], at) or '- 0 0', '(%S+) (%d+) (%d+)')
  return holder, tonumber(expiry), tonumber(used)
end
local function write(at, holder, expiry, used)
  redis.call('HSET', KEYS[1], at, string.format('%s %.0f %.0f', holder, expiry, used))
end
`;

const CLAIM = `${PRELUDE}
for at = slot, tonumber(ARGV[5]) do
  local _, expiry, used = read(at)
  if expiry <= now and used <= tonumber(ARGV[6]) then
    write(at, owner, now + ttl, math.max(used, mark))
    return { at, used }
  end
end
return {}`;

const RENEW = `${PRELUDE}
local holder, _, used = read(slot)
if holder ~= owner then return 0 end
write(slot, owner, now + ttl, math.max(used, mark))
return 1`;

const RELEASE = `${PRELUDE}
if read(slot) == owner then write(slot, '-', 0, mark) end`;

/**
 * A Snowflake generator with a free worker id from Redis, which it renews until `release()`. The server must
 * keep the key `ids:snowflake:<name>`: one that evicts or loses it can lease a worker id twice.
 * @throws LeaseError when every worker id is taken.
 */
export async function leaseSnowflake(
  client: RedisClient,
  options: LeaseOptions = {},
): Promise<LeasedSnowflake> {
  const runScript = scriptRunner(client);
  const run = (script: string, { name, owner, ttl, mark }: Claim, ...rest: number[]): Promise<unknown> =>
    runScript(script, `ids:snowflake:${name}`, owner, ttl, mark, ...rest);
  return lease(
    {
      async claim(claim, slots, latestMark) {
        const [slot, mark] = ((await run(CLAIM, claim, ...slots, latestMark)) as unknown[]).map(Number);
        return slot === undefined ? undefined : { slot, mark };
      },
      renew: async (claim, slot) => Number(await run(RENEW, claim, slot)) === 1,
      async release(claim, slot) {
        await run(RELEASE, claim, slot);
      },
    },
    options,
  );
}
