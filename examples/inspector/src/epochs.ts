// A Snowflake or Sonyflake is a bare number, and does not say from when it counts.
import { type ReadOptions, unwrapId } from '@ids/cli/readings';
import { DISCORD_EPOCH, TWITTER_EPOCH } from '@ids/snowflake';

/** The defaults of @ids/snowflake. */
export const SNOWFLAKE: ReadOptions = { as: 'snowflake', epoch: Date.UTC(2020, 0) };
export const SONYFLAKE: ReadOptions = { as: 'sonyflake', epoch: Date.UTC(2014, 8), layout: 'sony' };

/** An epoch of NaN is the user's to fill in. */
export const EPOCHS: Record<string, ReadOptions | undefined> = {
  'Unknown, so guess': undefined,
  Discord: { as: 'snowflake', epoch: DISCORD_EPOCH },
  Twitter: { as: 'snowflake', epoch: TWITTER_EPOCH },
  Mastodon: { as: 'mastodon' },
  'Snowflake, 2020': SNOWFLAKE,
  'Snowflake, another date': { ...SNOWFLAKE, epoch: Number.NaN },
  'Sonyflake, 2014': SONYFLAKE,
  'Sonyflake, 2025': { ...SONYFLAKE, epoch: Date.UTC(2025, 0) },
  'Sonyflake, infocyph': { ...SONYFLAKE, epoch: Date.UTC(2020, 0), layout: 'infocyph' },
  'Sonyflake, another date': { ...SONYFLAKE, epoch: Number.NaN },
};

export function isNumber(text: string): boolean {
  try {
    return /^\d{1,20}$/.test(unwrapId(text));
  } catch {
    // A spreadsheet has dropped its digits.
    return false;
  }
}
