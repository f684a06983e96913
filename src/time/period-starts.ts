// Where hours, weeks, quarters and the other periods begin.
import {
  dateOf,
  DAY_SECONDS,
  firstDayOfMonth,
  modulo,
  monthIndex,
  weekdayOnOrBefore,
} from '../base/gregorian.ts';
import { type Grain, MONTHS_IN, type Unit, UNIT_NANOS, UNITS } from '../base/units.ts';
import { firstInstantFrom } from '../zone/wall-clock.ts';
import type { Zone } from '../zone/zone.ts';
import { type Instant, instantAt, type WallClock } from './instant.ts';

export const isCalendarGrain = (grain: string): boolean =>
  grain === 'day' || grain === 'week' || grain in MONTHS_IN;

/** The first day of the period that is `ahead` periods after the one holding `day`. */
export function firstDayOf(grain: Grain, day: number, ahead: number, weekStart: number): number {
  if (grain === 'day') return day + ahead;
  if (grain === 'week') return weekdayOnOrBefore(day, weekStart) + 7 * ahead;
  const months = MONTHS_IN[grain]!;
  return firstDayOfMonth((Math.floor(monthIndex(dateOf(day)) / months) + ahead) * months);
}

export const dayStart = (day: number, zone: Zone): Instant =>
  instantAt(firstInstantFrom(zone, day * DAY_SECONDS), 0, zone);

/** Keeps to the present side of a repeated hour, unless the period began before the change. */
function floorClock(instant: number, size: number, zone: Zone): number {
  const offset = zone.offsetAt(instant);
  const floor = instant - modulo(instant + offset, size);
  return zone.offsetAt(floor) === offset ? floor : firstInstantFrom(zone, floor + offset);
}

/** The start of the period that is `ahead` periods after the one holding `value`. */
export function periodStart(value: WallClock, grain: Grain, ahead: number, weekStart: number): Instant {
  const { zone, epochSeconds, subsecond } = value;
  if (isCalendarGrain(grain)) return dayStart(firstDayOf(grain, value.epochDay, ahead, weekStart), zone);
  const nanos = UNIT_NANOS[UNITS.indexOf(grain as Unit)]!;
  if (nanos < 1e9) {
    const moved = subsecond - (subsecond % nanos) + ahead * nanos;
    return instantAt(epochSeconds + Math.floor(moved / 1e9), modulo(moved, 1e9), zone);
  }
  const size = nanos / 1e9;
  const start = floorClock(epochSeconds, size, zone);
  const moved = floorClock(start + ahead * size, size, zone);
  // An hour lasts ninety minutes where the clock goes back by thirty.
  return instantAt(ahead > 0 && moved === start ? floorClock(start + 2 * size, size, zone) : moved, 0, zone);
}
