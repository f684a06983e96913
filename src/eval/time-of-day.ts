// Times of day: which half of the day an hour is in, and the hours of the parts of the day.
import type { ClockNode, DayPartNode, Expression } from '../ast/nodes.ts';
import { lacksMeridiem } from '../ast/tree.ts';
import { checkedClock, DAY_SECONDS } from '../base/gregorian.ts';
import { inRange, mismatch } from '../base/errors.ts';
import type { Context } from './context.ts';
import { THIRDS } from './period-parts.ts';

const HALF_DAY = DAY_SECONDS / 2;
/** At night, hours before this one are after midnight. */
const NIGHT_TURNS = 5;

/** The hour on the 24-hour clock. In the small hours of a day's night it is 24 or more. */
function hourOf(time: ClockNode, part: DayPartNode['part'] | undefined, isDated: boolean): number {
  const { hour, span } = time;
  let { meridiem } = time;
  if (meridiem === 'am') inRange('invalid-time', 'an hour before am', hour, 0, 12, span);
  else if (meridiem) inRange('invalid-time', 'an hour', hour, 0, 23, span);
  if (!part) return meridiem ? (hour % 12) + (meridiem === 'pm' ? 12 : 0) : hour;

  if (hour > 12 && !meridiem) meridiem = 'pm';
  const isSmallHour = hour % 12 < NIGHT_TURNS || (time.is24Hour && hour < 6);
  const implied =
    part === 'morning' || (part === 'night' && (meridiem ? meridiem === 'am' : isSmallHour)) ? 'am' : 'pm';
  if ((meridiem ?? implied) !== implied || hour > 23)
    throw mismatch('invalid-time', `an hour in the ${part}`, hour, span);
  return (hour % 12) + (implied === 'pm' ? 12 : part === 'night' && isDated ? 24 : 0);
}

/** Seconds from the start of the day, taking an hour that could be in either half as written. */
export function secondsOf(
  time: ClockNode,
  part: DayPartNode | undefined,
  isDated: boolean,
  context: Context,
): number {
  const { minute = 0, second = 0, nanosecond = 0, span } = time;
  const { isZope, grammar } = context.settings;
  const hour = hourOf(time, part?.part, isDated);
  if (isZope || (grammar && grammar !== 'iso')) inRange('invalid-time', 'an hour', time.hour, 0, 23, span);
  if (isZope) inRange('invalid-time', 'a second', second, 0, 59, span);
  context.notes?.state(
    'hour',
    time.second !== undefined ? 'second' : time.minute !== undefined ? 'minute' : 'hour',
  );
  const nextDay = part && hour >= 24 ? 1 : 0;
  return nextDay * DAY_SECONDS + checkedClock(hour - nextDay * 24, minute, second, nanosecond, span);
}

export const isOpenHour = (time: ClockNode, part: DayPartNode | undefined): boolean =>
  !part && lacksMeridiem(time);

export const otherHalf = (seconds: number): number => (seconds + HALF_DAY) % DAY_SECONDS;

/** "10:30" after a date with its year is a program's, and on the 24-hour clock. */
function isTimestamp(time: ClockNode, date: Expression | undefined): boolean {
  const day = date?.type === 'weekday' ? date.date : date;
  const hasYear =
    day?.type === 'date'
      ? (day.year ?? day.shortYear)
      : day?.type === 'numeric-date'
        ? (day.year ?? day.month ?? day.numbers[2])
        : undefined;
  return time.hour >= 10 && time.minute !== undefined && hasYear !== undefined;
}

/** As `secondsOf`, noting the guess where the hour could be in either half of the day. */
export function guessedSeconds(
  time: ClockNode,
  part: DayPartNode | undefined,
  date: Expression | undefined,
  context: Context,
): number {
  const seconds = secondsOf(time, part, !!date, context);
  if (!context.notes || !isOpenHour(time, part) || isTimestamp(time, date)) return seconds;
  const message = `no am or pm was given; took ${time.hour} as ${time.hour === 12 ? 'noon' : 'in the morning'}`;
  return context.notes.guess('meridiem', time, [seconds, otherHalf(seconds)], message);
}

/** The start and end of a part of the day, in seconds from the day's start. */
export function secondsOfPart({ part, portion }: DayPartNode, context: Context): [number, number] {
  const [from, to] = context.settings.dayParts[part];
  const length = (to > from ? to - from : to + 24 - from) * 3600;
  const start = from * 3600 + (portion ? (THIRDS.indexOf(portion) * length) / 3 : 0);
  return [Math.round(start), Math.round(start + (portion ? length / 3 : length))];
}
