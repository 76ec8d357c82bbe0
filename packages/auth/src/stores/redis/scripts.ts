import { LUA_NOW } from '@ids/internal';

/**
 * Reads are scripts too, so that no client caches them or sends them to a replica. A client that is itself connected
 * to a replica gets an error, from deleting a key that never exists.
 */
const read = (command: string): string => `
local probe = redis.pcall('DEL', KEYS[1] .. ':none')
if type(probe) == 'table' and string.find(probe.err or '', 'READONLY') then return probe end
return redis.call(${command})`;

/**
 * A write whose `condition` holds. After a lost reply, ioredis sends a command again, which would then seem to have
 * lost a race. So it gets a second key, a receipt that lasts as long as the caller waits. With a receipt, even a call
 * that changes nothing writes, so that WAIT covers an earlier call whose change it found.
 */
const writeIf = (condition: string, command: string): string => `
local result = 0
if KEYS[2] and redis.call('GET', KEYS[2]) == '1' then result = 1
elseif ${condition} then
  redis.call(${command})
  result = 1
end
if KEYS[2] and (result == 1 or ARGV[2] == 'confirm') then redis.call('SET', KEYS[2], result, 'PX', ARGV[1]) end
return result`;

export const GET = /* @__PURE__ */ read("'GET', KEYS[1]");
const SET = "'SET', KEYS[1], ARGV[3], 'PX', ARGV[4]";
export const ADD = /* @__PURE__ */ writeIf("redis.call('EXISTS', KEYS[1]) == 0", SET);
export const REPLACE = /* @__PURE__ */ writeIf("redis.call('GET', KEYS[1]) == ARGV[5]", SET);
export const DELETE = /* @__PURE__ */ writeIf("redis.call('EXISTS', KEYS[1]) == 1", "'DEL', KEYS[1]");
export const NOTHING = /* @__PURE__ */ writeIf('false', "'PING'");

// A group is a sorted set of keys, scored by the latest time at which each can expire.
export const MEMBERS = /* @__PURE__ */ read("'ZRANGE', KEYS[1], 0, -1");
export const LEAVE = "return redis.call('ZREM', KEYS[1], ARGV[1])";
export const JOIN = `${LUA_NOW}redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - 1)
redis.call('ZADD', KEYS[1], now + ARGV[2], ARGV[1])
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`;

/**
 * Takes the amount, the limit, the present, the end and the ttl of a new window, and an id of the call. The value
 * keeps that id, so that a command which is sent again after a lost reply counts once. A rejection writes nothing.
 */
export const COUNT = `
local value, count, ends, ttl = redis.call('GET', KEYS[1]), 0, ARGV[4], {'PX', ARGV[5]}
if value then
  local found, open, rest = value:match('^{"v":1,"count":(%d+),"endsAt":(%d+)(.*)')
  if not found then return {} end
  local before, call = rest:match('"before":(%d+),"call":(.*)}')
  if call == ARGV[6] then return {before, open} end
  if open + 0 > ARGV[3] + 0 then count, ends, ttl = found + 0, open, {'KEEPTTL'} end
end
if count < ARGV[2] + 0 then
  local counted = math.min(count + ARGV[1], ARGV[2])
  redis.call('SET', KEYS[1], string.format('{"v":1,"count":%d,"endsAt":%s,"before":%d,"call":%s}', counted, ends, count, ARGV[6]), unpack(ttl))
end
return {count, ends}`;

/** From INFO, since managed servers often forbid CONFIG. */
export const EVICTION_POLICY = "return string.match(redis.call('INFO', 'memory'), 'maxmemory_policy:(%S+)')";
