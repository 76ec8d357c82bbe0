export type { Bounds, Duration, Time } from '@ids/internal';
export { ClockError, LeaseError } from './errors.ts';
export type { ClockOptions, FlakeGenerator } from './sequence.ts';
export {
  createSnowflake,
  DISCORD_EPOCH,
  parseSnowflake,
  type SnowflakeFormat,
  type SnowflakeOptions,
  type SnowflakeParts,
  snowflakeBounds,
  TWITTER_EPOCH,
} from './snowflake.ts';
export {
  createSonyflake,
  parseSonyflake,
  type SonyflakeFormat,
  type SonyflakeOptions,
  type SonyflakeParts,
  sonyflakeBounds,
} from './sonyflake.ts';
export { createTbsl, isTbsl, parseTbsl, type Tbsl, type TbslOptions, type TbslParts, tbsl } from './tbsl.ts';
