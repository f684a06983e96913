// A table's holidays, among them those that follow the moon or the sun.
import { dayOf, modulo, weekdayOf, weekdayOnOrBefore } from '../../base/gregorian.ts';
import type { HolidayRule, Holidays } from '../../base/holiday-rule.ts';
import { spellingsOf } from './notation.ts';
import type { Table } from './table.ts';

/** New moons so near midnight in China that `Intl` may have them on the wrong day: each such year's first day. */
const NEW_YEARS: Readonly<Record<number, readonly [number, number]>> = {
  1954: [2, 3],
  2027: [2, 6],
  2030: [2, 3],
};

let chinese: Intl.DateTimeFormat | undefined;

/** The day of a Gregorian year on which the Chinese calendar has this month and day. A leap month does not count. */
function lunarDay(year: number, month: number, day: number): number | undefined {
  if (year < 1901 || year > 2099) return undefined;
  if (month === 1 && NEW_YEARS[year]) return dayOf(year, ...NEW_YEARS[year]) + day - 1;
  chinese ??= new Intl.DateTimeFormat('en-u-ca-chinese', {
    month: 'numeric',
    day: 'numeric',
    timeZone: 'UTC',
  });
  const earliest = dayOf(year, 1, 20) + Math.floor((month - 1) * 29.5);
  for (let first = earliest - 2; first < earliest + 50; first++)
    if (chinese.format(first * 86_400_000) === `${month}/1`) return first + day - 1;
  return undefined;
}

/** The day in East Asia of a point of the sun's year that fell at `in2000`, in days of its month. */
function solarDay(year: number, month: number, in2000: number): number | undefined {
  if (year < 1980 || year > 2099) return undefined;
  return dayOf(year, month, Math.floor(in2000 + 0.242194 * (year - 2000)) - Math.floor((year - 2000) / 4));
}

/** Easter by the Julian calendar's tables, as a Gregorian day. */
function orthodoxEaster(year: number): number {
  const fullMoon =
    dayOf(year, 3, 21) +
    ((19 * modulo(year, 19) + 15) % 30) +
    Math.floor(year / 100) -
    Math.floor(year / 400) -
    2;
  return weekdayOnOrBefore(fullMoon, 7) + 7;
}

function ruleOf(source: string): HolidayRule {
  const [first = 0, second = 0, third = 0] = source.match(/[\d.]+/g)?.map(Number) ?? [];
  if (source === 'orthodox') return { dayIn: orthodoxEaster };
  if (source.startsWith('easter')) return { easter: Number(source.slice(6)) };
  if (source.startsWith('lunar')) return { dayIn: (year) => lunarDay(year, first, second) };
  if (source.startsWith('solar')) return { dayIn: (year) => solarDay(year, first, second) };
  if (source.startsWith('not-sunday'))
    return { dayIn: (year) => dayOf(year, first, second) - +(weekdayOf(dayOf(year, first, second)) === 7) };
  if (source.startsWith('eve')) return { dayIn: (year) => (lunarDay(year, 1, 1) ?? NaN) - 1 || undefined };
  if (source.startsWith('last')) return { nth: -1, weekday: first, month: second };
  return third ? { nth: first, weekday: second, month: third } : { month: first, day: second };
}

/** The first spelling of each is the name that trees have. */
export const nameOf = (spellings: string): string => spellingsOf(spellings)[0]!;

export const holidaysOf = (table: Table, region: string | undefined): Holidays =>
  Object.fromEntries(
    Object.entries(table.holidays(region)).map(([source, spellings]) => [nameOf(spellings), ruleOf(source)]),
  );
