const ISO_DATE =
  /^([+-]\d{6}|\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/**
 * The Unix milliseconds of an ISO 8601 date, which is in UTC unless it says otherwise. `Date.parse` would take
 * local time, guess at other spellings and turn 30 February into March.
 */
export function parseIsoDate(text: string, name: string): number {
  const match = ISO_DATE.exec(text);
  if (!match)
    throw new TypeError(`${name} must be an ISO 8601 date, such as 2025-03-04 or 2025-03-04T12:30:00Z`);
  const [
    ,
    year,
    month,
    day,
    hour = '00',
    minute = '00',
    second = '00',
    fraction = '',
    sign,
    hours,
    minutes = 0,
  ] = match;
  if (/[1-9]/.test(fraction.slice(3))) throw new RangeError(`${name} is finer than a millisecond`);
  const date = new Date(
    `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}Z`,
  );
  if (date.getUTCDate() !== Number(day)) throw new RangeError(`${name} is a day or time that does not exist`);
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 0;
  return date.getTime() - offset * 60_000;
}
