// Runs of days and their parts: the week around a day, the nth month of a year, early May.
import type { NthNode, PeriodUnit, Third } from '../ast/nodes.ts';
import { mismatch } from '../base/errors.ts';
import { addMonths, dateOf, monthIndex, nthWeekday } from '../base/gregorian.ts';
import { type Grain, MONTHS_IN } from '../base/units.ts';
import { firstDayOf, isCalendarGrain } from '../time/period-starts.ts';
import { type Days, oneDay } from './day-series.ts';
import { addBusinessDays } from './holidays.ts';
import type { Settings } from './settings.ts';

const MONDAY = 1;

export const isClockUnit = (unit: PeriodUnit): unit is 'hour' | 'minute' | 'second' =>
  unit === 'hour' || unit === 'minute' || unit === 'second';

/** The period that is `ahead` periods after the one holding `day`. */
export function periodAt(unit: PeriodUnit, day: number, ahead: number, settings: Settings): Days {
  const { weekStart } = settings;
  if (unit === 'business-day') return oneDay(addBusinessDays(day, ahead, settings));
  if (unit === 'weekend' || unit === 'workweek') {
    const saturday = firstDayOf('week', day, ahead, MONDAY) + 5;
    return {
      first: unit === 'weekend' ? saturday : saturday - 5,
      end: unit === 'weekend' ? saturday + 2 : saturday,
      grain: 'day',
    };
  }
  if (!isCalendarGrain(unit)) throw mismatch('invalid-date', 'a unit of a day or more', unit);
  return {
    first: firstDayOf(unit, day, ahead, weekStart),
    end: firstDayOf(unit, day, ahead + 1, weekStart),
    grain: unit,
  };
}

/** A holiday's weekend runs on to the holiday if that is a Friday or a Monday. */
export function weekendAround(day: number, settings: Settings): Days {
  const { first, end } = periodAt('weekend', day - 1, 0, settings);
  return { first: day === first - 1 ? day : first, end: day === end ? end + 1 : end, grain: 'day' };
}

/** A slice of a period: of its months if they divide evenly, else of its days. */
function slice({ first, end, grain }: Days, index: number, slices: number): Days {
  const months = monthIndex(dateOf(end)) - monthIndex(dateOf(first));
  if (grain in MONTHS_IN && months % slices === 0) {
    const size = months / slices;
    const finer = (Object.keys(MONTHS_IN) as Grain[]).find((unit) => MONTHS_IN[unit] === size) ?? 'month';
    return { first: addMonths(first, index * size), end: addMonths(first, (index + 1) * size), grain: finer };
  }
  // Months are cut as if they had 30 days: the 1st to the 10th, the 11th to the 20th, and the rest.
  const cut = (at: number) =>
    at === slices ? end : first + Math.round(((grain === 'month' ? 30 : end - first) * at) / slices);
  return { first: cut(index), end: cut(index + 1), grain: 'day' };
}

export const THIRDS: readonly Third[] = ['early', 'mid', 'late'];

export function thirdOf(days: Days, third: Third): Days | undefined {
  return days.end - days.first < 3 ? undefined : slice(days, THIRDS.indexOf(third), 3);
}

/** The day by which a part belongs to a period: a week is its middle day's, as ISO weeks are their Thursday's. */
export const middleOf = ({ first, end }: Days): number => (first + end - 1) >> 1;

function nthPart(whole: Days, index: number, unit: NthNode['unit'], settings: Settings): Days | undefined {
  if (typeof unit === 'number') return oneDay(nthWeekday(whole.first, whole.end, index, unit));
  if (unit === 'half' || (unit === 'quarter' && (whole.grain === 'month' || whole.grain === 'year'))) {
    const slices = unit === 'half' ? 2 : 4;
    return Math.abs(index) > slices
      ? undefined
      : slice(whole, index > 0 ? index - 1 : slices + index, slices);
  }
  const [edge, direction] = index > 0 ? [whole.first, 1] : [whole.end - 1, -1];
  if (unit === 'business-day') return oneDay(addBusinessDays(edge - direction, index, settings));
  const isOutside = (middleOf(periodAt(unit, edge, 0, settings)) - edge) * direction < 0;
  return periodAt(unit, edge, isOutside ? index : index - direction, settings);
}

export function nthOf(
  whole: Days,
  { index, unit, count = 1 }: NthNode,
  settings: Settings,
): Days | undefined {
  const indexes = index > 0 ? [index, index + count - 1] : [index - count + 1, index];
  const [first, last] = indexes.map((at) =>
    at && count > 0 ? nthPart(whole, at, unit, settings) : undefined,
  );
  const isInside = (part: Days | undefined): part is Days =>
    !!part &&
    middleOf(part) >= whole.first &&
    middleOf(part) < whole.end &&
    part.end - part.first <= whole.end - whole.first;
  return isInside(first) && isInside(last)
    ? { first: first.first, end: last.end, grain: first.grain }
    : undefined;
}

/** One `unit` of days that starts or ends with the days named. */
export function countedFrom(named: Days, unit: PeriodUnit, edge: 'start' | 'end'): Days | undefined {
  const [months, length] = [
    MONTHS_IN[unit] ?? 0,
    { week: 7, workweek: 5, weekend: 2, day: 1 }[unit as string] ?? 0,
  ];
  if (!months && !length) return undefined;
  const [first, end] =
    edge === 'start'
      ? [named.first, addMonths(named.first, months) + length]
      : [addMonths(named.end, -months) - length, named.end];
  const grain = unit === 'week' || (months && named.grain !== 'day') ? (unit as Grain) : 'day';
  return end - first >= named.end - named.first ? { first, end, grain } : undefined;
}
