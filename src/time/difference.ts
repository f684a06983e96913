// The time between two instants in calendar and clock units, by Temporal's rules: whole days are
// counted on the wall clock, and a unit is rounded by the length it has at that place.
import { addMonths, dateOf, monthIndex } from '../base/gregorian.ts';
import { DAY, HOUR, MONTH, NANOSECOND, WEEK, YEAR } from '../base/units.ts';
import type { Zone } from '../zone/zone.ts';
import type { WallClock } from './instant.ts';
import { hasDays, quotient, type Rounding, roundTo, signOf, unitNanos } from './rounding.ts';

/** What a difference needs of a `DateTime`. */
interface Position extends WallClock {
  readonly epochNanoseconds: bigint;
  plusCalendar(months: number, days: number): Position;
  inZone(zone: Zone): Position;
}

/** Years, months, weeks and days. */
type Calendar = number[];

const move = (start: Position, [years = 0, months = 0, weeks = 0, days = 0]: Calendar): bigint =>
  start.plusCalendar(years * 12 + months, weeks * 7 + days).epochNanoseconds;

/** Keeps the units above `unit`, sets it to `count`, and clears those below. */
const endingIn = (calendar: Calendar, unit: number, count: number): Calendar =>
  calendar.map((value, index) => (index < unit ? value : index === unit ? count : 0));

function calendarBetween(from: number, to: number, largest: number): Calendar {
  let months = 0;
  if (largest <= MONTH) {
    const sign = Math.sign(to - from);
    const [start, end] = [dateOf(from), dateOf(to)];
    months = monthIndex(end) - monthIndex(start) - (sign * (start.day - end.day) > 0 ? sign : 0);
  }
  const days = to - addMonths(from, months);
  const years = largest === YEAR ? Math.trunc(months / 12) : 0;
  const weeks = largest === WEEK ? Math.trunc(days / 7) : 0;
  return [years, months - years * 12, weeks, days - weeks * 7];
}

/** The most whole days that do not pass the end, and the nanoseconds that remain. */
function split(start: Position, end: Position, largest: number): [Calendar, bigint] {
  const sign = signOf(end.epochNanoseconds - start.epochNanoseconds);
  const onWall = Math.sign(start.secondOfDay - end.secondOfDay || start.subsecond - end.subsecond);
  let days = end.epochDay - start.epochDay;
  if (days * sign <= 0) days = 0;
  else if (onWall === sign) days -= sign;
  for (; ; days -= sign) {
    const rest = end.epochNanoseconds - move(start, [0, 0, 0, days]);
    if (!days || signOf(rest) !== -sign)
      return [calendarBetween(start.epochDay, start.epochDay + days, largest), rest];
  }
}

/** The count of `unit`s to the end, as a fraction over the length of the step that the end is in. */
function measure(start: Position, end: bigint, calendar: Calendar, unit: number, increment: number) {
  const sign = end < start.epochNanoseconds ? -1 : 1;
  const whole = calendar[unit]! + (unit === WEEK ? Math.trunc(calendar[DAY]! / 7) : 0);
  for (let count = whole - (whole % increment); ; count += sign * increment) {
    const near = move(start, endingIn(calendar, unit, count));
    const far = move(start, endingIn(calendar, unit, count + sign * increment));
    const length = (far - near) * BigInt(sign);
    if (length && signOf(end - far) !== sign) {
      return [BigInt(count) * length + (end - near) * BigInt(increment), length] as const;
    }
  }
}

/** Spreads nanoseconds over the fields from `largest` down. Months and years are not spread over. */
export function balance(nanos: bigint, largest: number, calendar: Calendar = [0, 0, 0, 0]): number[] {
  const fields = [...calendar];
  for (let unit = Math.max(largest, WEEK); unit <= NANOSECOND; unit++) {
    fields[unit] = Number(nanos / unitNanos(unit));
    nanos %= unitNanos(unit);
  }
  return Array.from(fields, (value = 0) => value);
}

/** The ten fields of the duration from `start` to `end`, on the calendar of the start's zone. */
export function difference(start: Position, end: Position, { largest, smallest, increment, mode }: Rounding) {
  const exact = end.epochNanoseconds - start.epochNanoseconds;
  const step = unitNanos(smallest) * BigInt(increment);
  if (!hasDays(largest)) return balance(roundTo(exact, step, mode), largest);

  const sign = exact < 0 ? -1 : 1;
  let [calendar, rest] = split(start, end.inZone(start.zone), largest);
  let grew: boolean;
  if (hasDays(smallest)) {
    const [scaled, length] = measure(start, end.epochNanoseconds, calendar, smallest, increment);
    const count = Number(roundTo(scaled, length * BigInt(increment), mode) / length);
    grew = smallest !== WEEK && Math.abs(count) > Math.abs(calendar[smallest]!);
    [calendar, rest] = [endingIn(calendar, smallest, count), 0n];
  } else {
    rest = roundTo(rest, step, mode);
    const nextDay = endingIn(calendar, DAY, calendar[DAY]! + sign);
    const beyond = rest - (move(start, nextDay) - move(start, calendar));
    grew = step > 1 && signOf(beyond) !== -sign;
    if (grew) [calendar, rest] = [nextDay, roundTo(beyond, step, mode)];
  }

  // Rounding up may have filled a larger unit: 11 months and 30 days become a year.
  const reached = move(start, calendar) + rest;
  for (let unit = Math.min(smallest, DAY) - 1; grew && unit >= largest; unit--) {
    if (unit === WEEK && largest !== WEEK) continue;
    const carried = endingIn(calendar, unit, calendar[unit]! + sign);
    grew = signOf(reached - move(start, carried)) !== -sign;
    if (grew) [calendar, rest] = [carried, 0n];
  }
  return balance(rest, HOUR, calendar);
}

/** The time from `start` to `end` in one unit, with its fraction. */
export function totalBetween(start: Position, end: Position, unit: number): number {
  if (!hasDays(unit)) return quotient(end.epochNanoseconds - start.epochNanoseconds, unitNanos(unit));
  return quotient(...measure(start, end.epochNanoseconds, split(start, end, unit)[0], unit, 1));
}
