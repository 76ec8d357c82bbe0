// A cluster client routes by key, and WAIT has none. This finds the connection to a key's primary.

import { toUtf8 } from '../text/utf8.ts';
import { isIoredis, type RedisClient } from './redis.ts';

/** One connection of either package. */
export interface Connection {
  on(event: 'connect', listener: () => void): unknown;
  /** ioredis. */
  call?(...words: string[]): Promise<unknown>;
  options?: { host?: string; port?: number; keyPrefix?: string };
  /** redis. */
  sendCommand(words: string[]): Promise<unknown>;
}

interface IoredisCluster {
  slots: (string[] | undefined)[];
  nodes(role: 'master'): Connection[];
}

interface NodeRedisCluster {
  slots: ({ master: unknown } | undefined)[];
  nodeClient(node: unknown): Connection | Promise<Connection>;
}

export const isCluster = (client: RedisClient): boolean => 'slots' in client;

/** The CRC-16/XMODEM of the key, or of its part in braces, as the Redis Cluster specification has it. */
function slotOf(key: string): number {
  let crc = 0;
  for (const byte of toUtf8(/\{([^}]*)\}/.exec(key)?.[1] || key)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0);
  }
  return crc & 0x3fff;
}

export async function primaryOf(client: RedisClient, key: string): Promise<Connection> {
  const slot = slotOf(key);
  let connection: Connection | undefined;
  if (isIoredis(client)) {
    const cluster = client as unknown as IoredisCluster;
    connection = cluster
      .nodes('master')
      .find(({ options }) => `${options?.host}:${options?.port}` === cluster.slots[slot]?.[0]);
  } else {
    const cluster = client as unknown as NodeRedisCluster;
    connection = await cluster.nodeClient(cluster.slots[slot]?.master);
  }
  if (!connection) throw new Error(`The cluster has no primary for slot ${slot}`);
  return connection;
}

/** As hash tags, the numbers below this reach every slot. */
const MAX_TAGS = 110_000;

/** One hash tag for each shard that the client knows, or just one if it is not a cluster's. */
export function hashTagsOfShards(client: RedisClient): string[] {
  if (!isCluster(client)) return ['0'];
  const { slots } = client as unknown as IoredisCluster | NodeRedisCluster;
  const primaries = Array.from<(typeof slots)[number], unknown>(slots, (slot) =>
    Array.isArray(slot) ? slot[0] : slot?.master,
  );
  const missing = new Set(primaries.filter(Boolean));
  const tags: string[] = [];
  for (let tag = 0; missing.size > 0 && tag < MAX_TAGS; tag++)
    if (missing.delete(primaries[slotOf(String(tag))])) tags.push(String(tag));
  return tags;
}

export const sendOn = (connection: Connection, words: string[]): Promise<unknown> =>
  connection.call ? connection.call(...words) : connection.sendCommand(words);
