// The proleptic Gregorian calendar as integer arithmetic. A "day" counts days from 1970-01-01.
import { inRange, mismatch, type Span } from './errors.ts';

export const DAY_SECONDS = 86_400;

/** Instants lie within this of 1970, as in Temporal. */
export const MAX_SECONDS = 8.64e12;
export const JULIAN_DAY_OF_1970 = 2_440_588;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

// prettier-ignore
export const MONTH_NAMES = [
  'January', 'February', 'March', 'April', 'May', 'June',
  'July', 'August', 'September', 'October', 'November', 'December',
];
export const WEEKDAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

// Years are counted from 1 March, which puts the leap day last, and from a far-off multiple of
// 400, which keeps every quotient positive so that `| 0` floors it.
const YEAR_SHIFT = 400_000;
const DAY_SHIFT = 146_816_468;
/** The calendar repeats itself in this many days. */
export const CYCLE_DAYS = 146_097;

export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export const daysInYear = (year: number): number => (isLeapYear(year) ? 366 : 365);

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

export function dayOf(year: number, month: number, day: number): number {
  const years = year + YEAR_SHIFT - (month < 3 ? 1 : 0);
  const centuries = (years / 100) | 0;
  const beforeMonth = ((153 * (month < 3 ? month + 9 : month - 3) + 2) / 5) | 0;
  return years * 365 + (years >> 2) - centuries + (centuries >> 2) + beforeMonth + day - 1 - DAY_SHIFT;
}

export function dateOf(day: number): CivilDate {
  const quarterDays = 4 * (day + DAY_SHIFT) + 3;
  const century = (quarterDays / CYCLE_DAYS) | 0;
  const inCentury = (quarterDays - century * CYCLE_DAYS) | 3;
  const years = (inCentury / 1461) | 0;
  const inYear = (inCentury - years * 1461) >> 2;
  const months = ((5 * inYear + 2) / 153) | 0;
  return {
    year: century * 100 + years - YEAR_SHIFT + (months > 9 ? 1 : 0),
    month: months > 9 ? months - 9 : months + 3,
    day: inYear - (((153 * months + 2) / 5) | 0) + 1,
  };
}

/** 1 is Monday, 7 is Sunday. */
export const weekdayOf = (day: number): number => modulo(day + 3, 7) + 1;

/** The latest day up to `day` that falls on `weekday`. */
export const weekdayOnOrBefore = (day: number, weekday: number): number => day - modulo(day + 4 - weekday, 7);

/** The nth such weekday from `first`, or for a negative n, back from the exclusive `end`. */
export function nthWeekday(first: number, end: number, n: number, weekday: number): number {
  return n > 0
    ? weekdayOnOrBefore(first - 1, weekday) + 7 * n
    : weekdayOnOrBefore(end - 1, weekday) + 7 * (n + 1);
}

/** Months counted from January of the year 0. */
export const monthIndex = ({ year, month }: CivilDate): number => year * 12 + month - 1;

export const firstDayOfMonth = (index: number): number =>
  dayOf(Math.floor(index / 12), modulo(index, 12) + 1, 1);

/** Moves by months; a day that the new month lacks becomes its last. */
export function addMonths(day: number, months: number): number {
  if (!months) return day;
  const date = dateOf(day);
  const index = monthIndex(date) + months;
  return Math.min(firstDayOfMonth(index) + date.day, firstDayOfMonth(index + 1)) - 1;
}

/** How weeks are numbered: the weekday they start on, and the day of January that week 1 holds. */
export type WeekRule = readonly [firstWeekday: number, januaryDay: number];
export const ISO_WEEKS: WeekRule = [1, 4];

export const firstWeekOf = (year: number, rule = ISO_WEEKS): number =>
  weekdayOnOrBefore(dayOf(year, 1, rule[1]), rule[0]);

export function weekOf(day: number, rule = ISO_WEEKS): { year: number; week: number } {
  let year = dateOf(day).year + 1;
  while (firstWeekOf(year, rule) > day) year--;
  return { year, week: Math.floor((day - firstWeekOf(year, rule)) / 7) + 1 };
}

export const isDate = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);

const checkYear = (year: number, span?: Span) =>
  inRange('out-of-range', 'a year', year, -271_821, 275_760, span);

/** `dayOf`, or an error that names the field at fault. */
export function checkedDay(year: number, month: number, day: number, span?: Span): number {
  checkYear(year, span);
  inRange('invalid-date', 'a month', month, 1, 12, span);
  if (Number.isInteger(day) && isDate(year, month, day)) return dayOf(year, month, day);
  const name = month === 2 && day === 29 ? `February ${year}` : MONTH_NAMES[month - 1];
  throw mismatch('invalid-date', `a day from 1 to ${daysInMonth(year, month)} for ${name}`, day, span);
}

export function checkedOrdinalDay(year: number, day: number, span?: Span): number {
  return dayOf(
    checkYear(year, span),
    1,
    inRange('invalid-date', `a day of ${year}`, day, 1, daysInYear(year), span),
  );
}

export function checkedWeekDay(year: number, week: number, weekday: number, span?: Span, rule = ISO_WEEKS) {
  const first = firstWeekOf(checkYear(year, span), rule);
  inRange('invalid-date', `a week of ${year}`, week, 1, (firstWeekOf(year + 1, rule) - first) / 7, span);
  inRange('invalid-date', 'a weekday', weekday, 1, 7, span);
  return first + (week - 1) * 7 + modulo(weekday - rule[0], 7);
}

/** Seconds since midnight of a written time. `24:00` is the next midnight and `:60` is `:59`. */
export function checkedClock(
  hour: number,
  minute: number,
  second: number,
  nanos: number,
  span?: Span,
): number {
  if (hour === 24 && !(minute || second || nanos)) return DAY_SECONDS;
  return (
    inRange('invalid-time', 'an hour', hour, 0, 23, span) * 3600 +
    inRange('invalid-time', 'a minute', minute, 0, 59, span) * 60 +
    inRange('invalid-time', 'a second', second === 60 ? 59 : second, 0, 59, span)
  );
}
