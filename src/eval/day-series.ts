// Dates are worked out as whole days, before any zone is involved. One that lacks its year, its
// month or its week is a series, from which the surrounding words or `prefer` pick an occurrence.
import type { Expression } from '../ast/nodes.ts';
import { dateText } from '../base/digits.ts';
import { TempogramError } from '../base/errors.ts';
import { dateOf, firstDayOfMonth, monthIndex, weekdayOf } from '../base/gregorian.ts';
import type { Grain } from '../base/units.ts';
import type { Context } from './context.ts';

/** The days from `first` up to `end`, counted from 1970-01-01. */
export interface Days {
  readonly first: number;
  readonly end: number;
  readonly grain: Grain;
  readonly cycle?: undefined;
}

export interface Series {
  readonly cycle: 'year' | 'month' | 'week';
  /** The occurrence in a year, month or week (by `cycleAt`), if it has one. */
  at(index: number): Days | undefined;
  /** The weekday that the text gave, to be checked once an occurrence is picked. */
  readonly weekday?: number;
}

export type Calendar = Days | Series;

/** 29 February can be eight years off, and a Monday the 31st several years. */
const CYCLES_SEARCHED = 60;

export const oneDay = (day: number): Days => ({ first: day, end: day + 1, grain: 'day' });
export const monthsFrom = (index: number, count: number, grain: Grain): Days => ({
  first: firstDayOfMonth(index),
  end: firstDayOfMonth(index + count),
  grain,
});
export const monthDays = (index: number): Days => monthsFrom(index, 1, 'month');
export const yearDays = (year: number): Days => monthsFrom(year * 12, 12, 'year');

export const isOneDay = (days: Days): boolean => days.grain === 'day' && days.end === days.first + 1;

export function cycleAt({ cycle }: Series, day: number): number {
  return cycle === 'week'
    ? Math.floor((day + 3) / 7)
    : cycle === 'year'
      ? dateOf(day).year
      : monthIndex(dateOf(day));
}

function noSuchDay(node: Expression): never {
  throw new TempogramError('invalid-date', 'the calendar has no such day or period', node.span);
}

/** The first occurrence that reaches `day` or, with a direction of -1, the last that starts by then. */
export function seek(series: Series, day: number, direction: 1 | -1, node: Expression): Days {
  // An occurrence can spill out of its cycle, as week 1 does into December.
  const start = cycleAt(series, day) - direction;
  for (let step = 0; step < CYCLES_SEARCHED; step++) {
    const days = series.at(start + step * direction);
    if (days && (direction > 0 ? days.end > day : days.first <= day)) return days;
  }
  return noSuchDay(node);
}

/** Applies `change` to the days, or to every occurrence. */
export function derive(
  calendar: Calendar,
  node: Expression,
  change: (days: Days) => Days | undefined,
): Calendar {
  if (!calendar.cycle) return change(calendar) ?? noSuchDay(node);
  return {
    cycle: calendar.cycle,
    at(index) {
      const days = calendar.at(index);
      return days && change(days);
    },
  };
}

/** Records which fields the days were stated to. */
export function noteStated(calendar: Calendar, { grain }: Days, { notes }: Context): void {
  if (calendar.cycle === 'week') return notes?.state('weekday');
  const last = grain === 'day' ? 'day' : grain === 'month' ? 'month' : 'year';
  notes?.state(calendar.cycle === 'year' ? 'month' : calendar.cycle ? 'day' : 'year', last);
}

/** The occurrence that a date on its own means: by `prefer`, else the nearest, or for a weekday the coming one. */
export function pick(calendar: Calendar, node: Expression, context: Context): Days {
  const days = calendar.cycle ? choose(calendar, node, context) : calendar;
  noteStated(calendar, days, context);
  return days;
}

/** The occurrence that the text's weekday fits, among those of last year, this year and the next. */
function fittingWeekday(series: Series, usual: Days, { today, dateSide }: Context): Days | undefined {
  const year = cycleAt(series, today);
  const isOnSide = ({ first }: Days) => !dateSide || (dateSide === 'past' ? first <= today : first >= today);
  return [usual, series.at(year), series.at(year + 1), series.at(year - 1)].find(
    (days) => days && weekdayOf(days.first) === series.weekday && isOnSide(days),
  );
}

/** The occurrence that is meant, and the next likeliest. */
function likeliest(series: Series, node: Expression, { today, dateSide, looks }: Context): [Days, Days] {
  const coming = seek(series, today, 1, node);
  if (coming.first <= today) {
    const earlier = () => seek(series, coming.first - 1, -1, node);
    // "Since Wednesday", said on a Wednesday, is a week.
    if (looks === 'back' && series.cycle === 'week') return [earlier(), coming];
    return [coming, dateSide === 'past' ? earlier() : seek(series, coming.end, 1, node)];
  }
  const latest = seek(series, today, -1, node);
  const isNearer = series.cycle !== 'week' && today - latest.end + 1 < coming.first - today;
  return (dateSide ? dateSide === 'past' : isNearer) ? [latest, coming] : [coming, latest];
}

function choose(series: Series, node: Expression, context: Context): Days {
  let answers = likeliest(series, node, context);
  const [usual] = answers;
  const fitting = series.weekday && !context.isLiteral ? fittingWeekday(series, usual, context) : undefined;
  if (fitting && fitting !== usual) answers = [fitting, usual];
  else if (context.settings.prefer && context.dateSide === context.settings.prefer) return usual;
  const [taken] = answers;
  const kind = series.cycle === 'week' ? 'weekday' : series.cycle;
  return (
    context.notes?.guess(
      kind,
      node,
      answers,
      `no ${series.cycle} was given; took ${dateText(dateOf(taken.first))}`,
    ) ?? taken
  );
}
