// The days of holidays, and the business days around them.
import type { HolidayNode } from '../ast/nodes.ts';
import { inRange, mismatch } from '../base/errors.ts';
import {
  dateOf,
  dayOf,
  isDate,
  modulo,
  nthWeekday,
  weekdayOf,
  weekdayOnOrBefore,
} from '../base/gregorian.ts';
import { monthDays, oneDay, type Series } from './day-series.ts';
import type { Settings } from './settings.ts';

/** Western Easter Sunday: the first Sunday after the Gregorian tables' full moon of spring. */
function easterOf(year: number): number {
  const golden = modulo(year, 19) + 1;
  const century = Math.floor(year / 100) + 1;
  const droppedLeapDays = Math.floor((3 * century) / 4) - 12;
  const moonDrift = Math.floor((8 * century + 5) / 25) - 5;
  const epact = modulo(11 * golden + 20 + moonDrift - droppedLeapDays, 30);
  const marchDay = 44 - epact - +(epact === 24 || (epact === 25 && golden > 11));
  const fullMoon = dayOf(year, 3, marchDay < 21 ? marchDay + 30 : marchDay);
  return weekdayOnOrBefore(fullMoon, 7) + 7;
}

export function holidaySeries({ name, span }: Omit<HolidayNode, 'type'>, settings: Settings): Series {
  const rule = settings.holidays.get(name);
  if (!rule) throw mismatch('unknown-word', "a holiday that has one date in the locale's region", name, span);
  return {
    cycle: 'year',
    at(year) {
      if ('dayIn' in rule) {
        const own = rule.dayIn(year);
        return own === undefined ? undefined : oneDay(own);
      }
      if ('easter' in rule) return oneDay(easterOf(year) + rule.easter);
      if ('day' in rule)
        return isDate(year, rule.month, rule.day) ? oneDay(dayOf(year, rule.month, rule.day)) : undefined;
      const { first, end } = monthDays(year * 12 + rule.month - 1);
      const day = nthWeekday(first, end, rule.nth, rule.weekday);
      return day >= first && day < end ? oneDay(day + (rule.daysAfter ?? 0)) : undefined;
    },
  };
}

const FRIDAY = 5;
/** Days off are looked for one day at a time. */
const MAX_COUNTED = 100_000;

/** Monday to Friday count. From a weekend, the first step reaches a weekday. */
function addWeekdays(day: number, count: number): number {
  const steps = Math.min(weekdayOf(day), count > 0 ? FRIDAY : FRIDAY + 1) - 1 + count;
  return weekdayOnOrBefore(day, 1) + steps + 2 * Math.floor(steps / 5);
}

export function addBusinessDays(day: number, count: number, settings: Settings): number {
  const { daysOff } = settings;
  if (!count) return day;
  if (!daysOff.length) return addWeekdays(day, count);
  inRange('limit', 'business days, where there are days off,', count, -MAX_COUNTED, MAX_COUNTED);
  const holidays = daysOff.flatMap((name) =>
    typeof name === 'string' ? holidaySeries({ name }, settings) : [],
  );
  const isOff = (day: number) =>
    daysOff.includes(day) || holidays.some((series) => series.at(dateOf(day).year)?.first === day);
  for (let left = Math.abs(count), skipped = 0; left;) {
    day = addWeekdays(day, Math.sign(count));
    if (!isOff(day)) left--;
    else inRange('limit', 'days off', ++skipped, 0, MAX_COUNTED);
  }
  return day;
}
