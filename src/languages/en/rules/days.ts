// Days by name or by their place in something: "tomorrow", "next Friday", "Friday, March 9",
// "the 12th of next month", "the second Tuesday of May", "2 Fridays from now", "Easter 2018".
import type { Expression, WeekdayCountNode, WeekdayNode } from '../../../ast/nodes.ts';
import { TempogramError } from '../../../base/errors.ts';
import { date, day, grouped, period, type Rules, shift } from '../../../grammar/kit/categories.ts';
import { between, either, means, rule, skipped, word } from '../../../grammar/kit/combinators.ts';
import { DOUBTFUL, FAR_FETCHED, UNUSUAL } from '../../../grammar/kit/costs.ts';
import { dateNode, relativeDay, within } from '../../../grammar/kit/node-makers.ts';
import { count, ordinal } from './numbers.ts';

export const weekdayName = rule([word('weekday'), '~.?']);
export const which = rule(['the?', word('which', '"next"')]);
export const OFFSETS = { this: 0, next: 1, coming: 1, last: -1, previous: -1 };
export const dayName = rule([word('relativeDay', 'a date'), '~.?']);
export const holiday = rule([word('holiday', 'a date')], (name): Expression => ({ type: 'holiday', name }));

const dated = (weekday: number, date?: Expression): WeekdayNode => ({ type: 'weekday', weekday, date });
export const weekday = rule([weekdayName], dated);
const dayOfMonthNode = (number: number) => dateNode(undefined, undefined, number);

/** "the 12th", "12th", "the 12". */
export const dayOfMonth = rule(
  [either(rule(['the?', ordinal]), rule(['the', between(1, 31)]))],
  dayOfMonthNode,
);
/** A number alone, which is a day only beside something that says so. */
export const bareDay = rule([between(1, 31)], dayOfMonthNode);

export const ordinalIndex = rule([
  'the?',
  either(
    ordinal,
    means('last|final', -1),
    rule([ordinal, '-? to? -? last'], (index) => -index),
  ),
]);

const counted = (weekday: number, count: number, from?: Expression): WeekdayCountNode => ({
  type: 'weekday-count',
  weekday,
  count,
  from,
});
const weekdays = either(weekdayName, word('weekdays', 'a weekday'));
const direction = either(means('after|from|following', 1), means('before', -1));
const someDate = either(date, dayOfMonth, holiday);

const yearless = rule([date], (node) => {
  if (!('year' in node) || node.year === undefined) return node;
  throw new TempogramError('syntax', 'expected the end of the date, found a second year or a period');
});

export const dayRules: Rules = {
  day: [
    date,
    weekday,
    holiday,
    dayOfMonth.weak(),
    rule([dayName], relativeDay),
    rule(['the? day after tomorrow'], () => relativeDay(2)),
    rule(['the? day before yesterday'], () => relativeDay(-2)),
    grouped,

    // "Friday, March 9", "Friday the 13th"
    rule([weekdayName, ',|-?', either(someDate, bareDay.weak(), rule(['(', date, ')']))], dated),
    // "next Friday, March 9"
    rule(
      [skipped(which), weekdayName, ',?', either(date, dayOfMonth, rule(['(', date, ')']))],
      (weekday, date) => dated(weekday, date),
    ).weak(),
    // "March 9 (Friday)"
    rule([date, ',?', either(weekdayName, rule(['(', weekdayName, ')']))], (date, weekday) =>
      dated(weekday, date),
    ).weak(),
    rule([which, either(weekday, holiday, date.weak())], (which, of) => ({ type: 'adjacent', which, of })),

    // "Tuesday next week", "Tuesday in 2 weeks"
    rule([weekday, ',|of|in?', either(period.weak(DOUBTFUL), shift.weak(UNUSUAL))], within),
    // "next week's Tuesday"
    rule([period, "~' ~s", weekday], (whole, part) => within(part, whole)).unsure(),
    // "next week on Tuesday"
    rule([either(period, shift.weak()), ',? on?', weekday], (whole, part) => within(part, whole)).weak(
      UNUSUAL,
    ),
    // "the 12th of next month", "Easter 2018"
    rule(
      [
        either(dayOfMonth, bareDay.unsure(DOUBTFUL), holiday, yearless.weak(FAR_FETCHED), grouped),
        ',|of|in?',
        period,
      ],
      within,
    ).weak(UNUSUAL),
    // "next month on the 12th"
    rule([period, ',? on?', dayOfMonth], (whole, part) => within(part, whole)).weak(DOUBTFUL),
    // "the second Tuesday of May"
    rule([ordinalIndex, weekdayName, 'of|in?', period], (index, unit, of) => ({
      type: 'nth',
      index,
      unit,
      of,
    })),

    // "2 Fridays from now"
    rule([count, weekdays, direction, either(day, 'now')], (count, weekday, sign, from) =>
      counted(weekday, sign * count, from),
    ),
    rule([count, weekdays, 'ago'], (count, weekday) => counted(weekday, -count)),
    rule(['in', count, weekdays], (count, weekday) => counted(weekday, count)),
    // "the second Monday after Easter"
    rule(['the?', ordinal, weekdayName, direction, day], (count, weekday, sign, from) =>
      counted(weekday, sign * count, from),
    ),
    // "the Monday before Easter"
    rule(['the?', weekdayName, direction, day], (weekday, sign, from) => counted(weekday, sign, from)),
    rule(['the?', weekday, 'after next'], (part) =>
      within(part, { type: 'relative', unit: 'week', offset: 2 }),
    ),
    rule(['the?', weekdayName, 'before last'], (weekday) => counted(weekday, -2)),
  ],
};
