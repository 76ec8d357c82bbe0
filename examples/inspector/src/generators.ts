import type { ReadOptions } from '@ids/cli/readings';
import { ksuid } from '@ids/ksuid';
import { objectId } from '@ids/objectid';
import { nanoid } from '@ids/random';
import { cuid2 } from '@ids/random/cuid2';
import { createSnowflake, createSonyflake, tbsl } from '@ids/snowflake';
import { ulid } from '@ids/ulid';
import { v1, v4, v6, v7 } from '@ids/uuid';
import { shortUuid } from '@ids/uuid/short';
import { typeid } from '@ids/uuid/typeid';
import { uuidv9 } from '@ids/uuid/v9';
import { SNOWFLAKE, SONYFLAKE } from './epochs.ts';

const snowflake = createSnowflake({ workerId: 0, epoch: SNOWFLAKE.epoch });
const sonyflake = createSonyflake({ machineId: 0, epoch: SONYFLAKE.epoch, layout: SONYFLAKE.layout });

/** How to make each kind, and how to read what was made. */
const GENERATORS: Record<string, [generate: () => string, format: ReadOptions]> = {
  'UUID v4': [v4, { as: 'uuid' }],
  'UUID v7': [v7, { as: 'uuid' }],
  'UUID v1': [v1, { as: 'uuid' }],
  'UUID v6': [v6, { as: 'uuid' }],
  'UUID v9': [() => uuidv9({ version: true }), { as: 'uuidv9' }],
  ULID: [ulid, { as: 'ulid' }],
  TypeID: [() => typeid('user'), { as: 'typeid' }],
  'Short UUID': [shortUuid, { as: 'short', alphabet: 'base58' }],
  KSUID: [ksuid, { as: 'ksuid' }],
  ObjectId: [objectId, { as: 'objectid' }],
  Snowflake: [() => snowflake.nextString(), SNOWFLAKE],
  Sonyflake: [() => sonyflake.nextString(), SONYFLAKE],
  TBSL: [tbsl, { as: 'tbsl' }],
  NanoID: [nanoid, { as: 'nanoid' }],
  Cuid2: [cuid2, { as: 'cuid2' }],
};

export const KINDS = Object.keys(GENERATORS);

const made = new Map<string, ReadOptions>();

export function make(kind: string): string {
  const [generate, format] = GENERATORS[kind];
  const id = generate();
  made.set(id, format);
  return id;
}

/** The format of an id that this page has made. Any other has to be guessed. */
export const formatOfMade = (text: string): ReadOptions | undefined => made.get(text);
