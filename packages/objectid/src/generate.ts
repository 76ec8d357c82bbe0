import { refuseDocument, systemClock, type Time, toMillis } from '@ids/internal';
import { pooledWord, resetCount } from '@ids/random/pool';
import { formatObjectId, LAST_MILLIS, type ObjectIdHex } from './text.ts';

export const COUNTER_VALUES = 0x100_0000;

/** Gives ids of 4 bytes of seconds, 5 random bytes that it keeps, and a 3-byte counter with a random start. */
function sequence(words: () => number): (millis: number) => ObjectIdHex {
  const state = { b: 0, c: 0, used: 0, resets: -1 };
  return (millis) => {
    // A full lap of the counter can take under a second, and the ids would repeat; new random bytes prevent that.
    if (state.used === COUNTER_VALUES || state.resets !== resetCount()) {
      Object.assign(state, { b: words(), c: words(), used: 0, resets: resetCount() });
    }
    const { b, c } = state;
    return formatObjectId((millis / 1000) | 0, b, (c & ~0xff_ffff) | ((c + state.used++) & 0xff_ffff));
  };
}

export function generator(now: () => number, words: () => number): (time?: Time) => ObjectIdHex {
  const live = sequence(words);
  const dated = sequence(words);
  return (time) => {
    if (time === undefined) return live(toMillis(now(), 0, LAST_MILLIS));
    refuseDocument(time, 'objectId');
    return dated(toMillis(time, 0, LAST_MILLIS));
  };
}

/**
 * A new ObjectId as 24 hex digits, for now or for the second in which `time` falls.
 * @throws RangeError for a time before 1970 or after 2106.
 * @example objectId() // '507f1f77bcf86cd799439011'
 */
export const objectId: (time?: Time) => ObjectIdHex = /* @__PURE__ */ generator(systemClock, pooledWord);
