// The one table of fields that all dialects draw on. A field is a number that can be taken
// from a value; the piece that shows it both writes and reads it.
import { DAY_SECONDS, dayOf, weekOf, type WeekRule } from '../base/gregorian.ts';
import type { DateTime } from '../time/date-time.ts';

export interface Field {
  /** Its place in what a scan has read. */
  readonly slot: number;
  /** What an error calls it. */
  readonly label: string;
  readonly of: (value: DateTime, weeks: WeekRule) => number;
}

export const FIELDS: Field[] = [];

function field(label: string, of: Field['of']): Field {
  const made = { slot: FIELDS.length, label, of };
  FIELDS.push(made);
  return made;
}

const lastTwo = (year: number) => Math.abs(year) % 100;
const daysSince = (weekday: number) => (value: DateTime) => (value.dayOfWeek + 7 - weekday) % 7;
/** Weeks that are counted from the year's first Sunday or Monday, with a week 0 before it. */
const weekFromFirst = (weekday: number) => (value: DateTime) =>
  Math.floor((value.dayOfYear + 6 - daysSince(weekday)(value)) / 7);

export const YEAR = field('a year', (value) => value.year);
export const YEAR_OF_ERA = field('a year', ({ year }) => (year < 1 ? 1 - year : year));
export const SHORT_YEAR = field('a two-digit year', (value) => lastTwo(value.year));
export const CENTURY = field('a century', (value) => Math.trunc(value.year / 100));
export const ERA = field('an era', (value) => +(value.year > 0));
export const QUARTER = field('a quarter', (value) => value.quarter);
export const MONTH = field('a month', (value) => value.month);
export const DAY = field('a day', (value) => value.day);
export const DAY_OF_YEAR = field('a day of the year', (value) => value.dayOfYear);
export const DAY_OF_YEAR_FROM_0 = field(
  'a day of the year',
  (value) => value.epochDay - dayOf(value.year, 1, 1),
);
export const JULIAN_DAY = field('a Julian day', (value) => value.julianDay);

export const ISO_WEEK = field('a week', (value) => value.weekOfYear);
export const ISO_WEEK_YEAR = field('a year', (value) => value.yearOfWeek);
export const SHORT_ISO_WEEK_YEAR = field('a two-digit year', (value) => lastTwo(value.yearOfWeek));
export const WEEK = field('a week', (value, weeks) => weekOf(value.epochDay, weeks).week);
export const WEEK_YEAR = field('a year', (value, weeks) => weekOf(value.epochDay, weeks).year);
export const SHORT_WEEK_YEAR = field('a two-digit year', (value, weeks) =>
  lastTwo(weekOf(value.epochDay, weeks).year),
);
export const SUNDAY_WEEK = field('a week', weekFromFirst(7));
export const MONDAY_WEEK = field('a week', weekFromFirst(1));
export const WEEK_OF_MONTH = field('a week of the month', (value, [first, minimal]) =>
  Math.floor((value.day - daysSince(first)(value) + 13 - minimal) / 7),
);

export const WEEKDAY = field('a weekday', (value) => value.dayOfWeek);
export const WEEKDAY_FROM_SUNDAY = field('a weekday', daysSince(7));
export const LOCAL_WEEKDAY = field('a weekday', (value, [first]) => daysSince(first)(value) + 1);
export const LOCAL_WEEKDAY_FROM_0 = field('a weekday', (value, [first]) => daysSince(first)(value));
export const WEEKDAY_IN_MONTH = field('a count of weekdays', (value) => Math.ceil(value.day / 7));

export const DAYS_IN_MONTH = field('the length of the month', (value) => value.daysInMonth);
export const LEAP_YEAR = field('a leap year flag', (value) => +value.inLeapYear);
export const DAYLIGHT = field('a daylight saving flag', (value) => +value.inDaylightSaving);
/** Swatch's thousandths of a day, at UTC+1. */
export const BEATS = field('a count of beats', (value) =>
  Math.floor(((((value.epochSeconds % DAY_SECONDS) + 90_000) % DAY_SECONDS) * 10) / 864),
);

export const MERIDIEM = field('am or pm', (value) => +(value.hour > 11));
export const HOUR = field('an hour', (value) => value.hour);
export const HOUR_TO_24 = field('an hour', (value) => value.hour || 24);
export const HOUR_TO_12 = field('an hour', (value) => value.hour % 12 || 12);
export const HOUR_TO_11 = field('an hour', (value) => value.hour % 12);
export const MINUTE = field('a minute', (value) => value.minute);
export const SECOND = field('a second', (value) => value.second);
export const NANOS = field('a fraction of a second', (value) => value.subsecond);
export const MILLISECOND_OF_DAY = field(
  'milliseconds',
  (value) => value.secondOfDay * 1000 + value.millisecond,
);

export const OFFSET = field('an offset', (value) => value.offsetSeconds);
export const EPOCH = field('a timestamp', (value) => value.epochSeconds);
