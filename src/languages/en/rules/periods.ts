// Runs of days: "next week", "Q3 2019", "the 1970s", "week 10", "the first week of July",
// "the week of April 10", "early May", "the rest of the year".
import type { Expression, NthNode, PeriodUnit, PortionNode } from '../../../ast/nodes.ts';
import { mismatch } from '../../../base/errors.ts';
import { day, grouped, period, type Rules, shift } from '../../../grammar/kit/categories.ts';
import { between, either, glued, means, rule, token, word } from '../../../grammar/kit/combinators.ts';
import { DOUBTFUL, UNUSUAL } from '../../../grammar/kit/costs.ts';
import {
  dateNode,
  durationNode,
  relative,
  relativeDay,
  shifted,
  within,
} from '../../../grammar/kit/node-makers.ts';
import { small, twoDigits } from '../../../grammar/kit/numerals.ts';
import { monthName } from './dates.ts';
import { holiday, OFFSETS, ordinalIndex, which } from './days.ts';
import { centuryWord, clearYear, count, ordinal, smallWords } from './numbers.ts';

export const periodUnit = rule([word('period', 'a unit'), '~.?']);

export const portion = (portion: PortionNode['portion'], of: Expression): PortionNode => ({
  type: 'portion',
  portion,
  of,
});
const nth = (index: number, unit: PeriodUnit, of?: Expression, count?: number): NthNode => ({
  type: 'nth',
  index,
  unit,
  count: count === 1 ? undefined : count,
  of,
});

const relativePeriod = either(
  rule([which, periodUnit], (which, unit) => relative(unit, OFFSETS[which])),
  rule(['the|my', periodUnit], (unit) => relative(unit, 0)).weak(DOUBTFUL),
  rule(['weekend'], () => relative('weekend', 0)).weak(),
  rule(['the?', periodUnit, 'after the? next'], (unit) => relative(unit, 2)),
  rule(['the?', periodUnit, 'before the? last'], (unit) => relative(unit, -2)),
  rule(['the', periodUnit, 'after'], (unit) => relative(unit, 1)).weak(),
  rule(['the', periodUnit, 'before'], (unit) => relative(unit, -1)).weak(),
);

const yearPart = either(
  glued(['q', between(1, 9)], (index) => nth(index, 'quarter')),
  glued([between(1, 9), 'q'], (index) => nth(index, 'quarter')).weak(),
  glued(['h', between(1, 9)], (index) => nth(index, 'half')),
  rule(['the?', ordinal, either(means('quarter|qtr', 'quarter'), means('half', 'half'))], nth),
);
const weekNumber = rule(
  [either(rule(['week #?', either(small, smallWords)]), glued(['w', twoDigits]))],
  (week): Expression => ({ type: 'week-date', week }),
);
const month = rule([monthName], (month) => dateNode(undefined, month));
const year = rule([clearYear], dateNode);

function decade(year: number): Expression {
  if (year % 10) throw mismatch('invalid-date', 'a decade that ends in 0', year);
  return year < 100 ? { type: 'decade', shortYear: year } : { type: 'decade', year };
}

const decadeWord = word('decade', 'a date');
const decadeYear = either(
  glued([rule([token('a number', (next) => !!next.number?.isDecade)], Number), "'? s"]),
  glued(["'", twoDigits, "'? s"]),
  glued([twoDigits, "' s"]),
  decadeWord,
  rule(
    [either(centuryWord, means('two thousand and?', 2000)), decadeWord],
    (century, tens) => century + tens,
  ),
);

/** Alone, "90s" is a minute and a half. */
const shortDecade = glued([twoDigits, 's'], decade);

const periodOrToday = either(
  period,
  rule(['today'], () => relativeDay(0)),
);
const toDate = (keyword: string, unit: PeriodUnit) =>
  rule([keyword], () => portion('to-date', relative(unit, 0)));

export const periodRules: Rules = {
  period: [
    relativePeriod,
    yearPart,
    weekNumber,
    grouped,
    rule([which, either(month, yearPart)], (which, of) => ({ type: 'adjacent', which, of })),
    // "Q3 2019", "May next year"
    rule([either(month, yearPart, weekNumber), ',|-|/|of|in?', either(year, relativePeriod)], within).weak(),
    // "Q3 19"
    rule(
      [glued(['q', between(1, 9)], (index) => nth(index, 'quarter')), '-|/?', twoDigits],
      (part, shortYear) => within(part, dateNode({ shortYear })),
    ).weak(UNUSUAL),
    // "2019 Q3", "next year in May"
    rule(
      [either(year, relativePeriod.weak()), ',|-|/|in?', either(month.weak(), yearPart, weekNumber)],
      (whole, part) => within(part, whole),
    ).weak(),

    rule(['the?', decadeYear], decade),
    rule(['the', shortDecade]),
    rule(['the?', ordinal, '-? century'], (century) => ({ type: 'century', century })),

    // "the first week of July"
    rule([ordinalIndex, periodUnit, 'of|in', period], nth),
    rule([ordinalIndex, periodUnit, period], nth).weak(UNUSUAL),
    // "the last 4 months of 2021"
    rule(
      ['the?', either(means('first', 1), means('last|final', -1)), count, periodUnit, 'of|in', period],
      (index, count, unit, of) => nth(index, unit, of, count),
    ),

    // "the week of April 10"
    rule(['the?', periodUnit, 'of|starting|ending on?', either(day, period, shift)], (unit, of) => ({
      type: 'containing',
      unit,
      of,
    })).weak(DOUBTFUL),
    rule([holiday, 'weekend'], (of) => ({ type: 'containing', unit: 'weekend', of })),
    // "the week before Easter"
    ...(['week', 'month', 'year'] as const).flatMap((unit) =>
      (['before', 'after'] as const).map((direction) =>
        rule([`the ${unit} ${direction}`, day], (from): Expression => {
          return {
            type: 'containing',
            unit,
            of: shifted(durationNode([{ amount: '1', unit }]), direction, from),
          };
        }),
      ),
    ),

    // "mid-May", "the late 90s"
    rule(['the?', word('third', '"early"'), '-|in|of?', either(period, shortDecade.weak())], portion),
    rule([either('the? rest of?', 'later in?'), periodOrToday], (of) => portion('rest', of)),
    rule([either('earlier in?', 'so far'), periodOrToday], (of) => portion('to-date', of)),
    rule(['the|this?', periodUnit, '-? to -? date'], (unit) => portion('to-date', relative(unit, 0))),
    toDate('ytd', 'year'),
    toDate('qtd', 'quarter'),
    toDate('mtd', 'month'),
  ],
  // These are days when their unit is: "next day", "the last day of February".
  day: [
    rule(
      [ordinalIndex, either(means('day', 'day'), rule([word('businessDay', 'a unit')])), 'of|in', period],
      nth,
    ).weak(),
    rule([which, either(means('day', 'day'), rule([word('businessDay', 'a unit')]))], (which, unit) =>
      relative(unit, OFFSETS[which]),
    ).weak(),
  ],
};
