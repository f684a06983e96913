// Ranges. What one end leaves out (its zone, year, day or half of the day) comes from the other.
import type { Expression, NumericDateNode, RangeNode, WindowNode } from '../ast/nodes.ts';
import { isIsoDate } from '../ast/tree.ts';
import { addMonths, dateOf, DAY_SECONDS, modulo } from '../base/calendar.ts';
import { located, TempogramError } from '../base/errors.ts';
import { type Grain, GRAINS } from '../base/units.ts';
import { DateTime } from '../time/date-time.ts';
import { Interval } from '../time/interval.ts';
import { isCalendarGrain } from '../time/periods.ts';
import { calendarOf, daysOf, wholeDaysOf } from './calendar.ts';
import { guessedSeconds, isOpenHour, otherHalf, secondsOf, secondsOfPart } from './clock.ts';
import type { Context } from './context.ts';
import { orderOf } from './dates.ts';
import { distanceOf } from './durations.ts';
import {
  contextOf,
  dayFor,
  endOf,
  type Extent,
  extentOf,
  extentOfDays,
  grainOfTime,
  moved,
  type Pieces,
} from './extent.ts';
import { periodAt } from './periods.ts';
import { type Calendar, type Days, noteStated, oneDay, seek } from './series.ts';
import { inNamedZone } from './zones.ts';

export interface Range {
  readonly value: Interval;
  readonly grain: Grain;
}

const finer = (a: Grain, b: Grain): Grain => (GRAINS.indexOf(a) > GRAINS.indexOf(b) ? a : b);

function range(start: DateTime | null, end: DateTime | null, grain: Grain, node: Expression): Range {
  try {
    return { value: Interval.from(start, end), grain };
  } catch (error) {
    throw located(error, node.span);
  }
}

export function rangeOf(node: RangeNode, context: Context): Range {
  const { start, end, duration, exclusive } = node;
  if (start && end) return between(start, end, node, context);
  const named = start ?? end;
  if (!named) return range(null, null, 'second', node);
  const extent = extentOf(named, context);
  const edge = !start === !exclusive ? endOf(extent) : extent.start;
  const distance = duration && distanceOf(duration, start ? 1 : -1, context);
  const other = distance ? moved(edge, distance, node, context) : null;
  return range(
    start ? edge : other,
    start ? other : edge,
    finer(extent.grain, distance?.grain ?? 'century'),
    node,
  );
}

export function windowOf(node: WindowNode, context: Context): Range {
  const { direction, duration } = node;
  const distance = distanceOf(duration, direction === 'last' ? -1 : 1, context);
  const { now, today } = context;
  const unit = duration.parts.length === 1 ? duration.parts[0]!.unit : undefined;
  const far = moved(now, distance, node, context);
  context.notes?.state('year', 'day');

  // Quarters, decades and centuries are counted as the calendar's own, not from today.
  if (direction !== 'within' && (unit === 'quarter' || unit === 'decade' || unit === 'century')) {
    const [present, reached] = [today, addMonths(today, distance.duration.calendarMonths)].map((day) =>
      periodAt(unit, day, 0, 1),
    ) as [Days, Days];
    const [first, end] = direction === 'last' ? [reached.first, present.first] : [present.end, reached.end];
    return range(context.startOf(first, node), context.startOf(end, node), unit, node);
  }
  if (direction === 'last') return range(far, now, distance.grain, node);
  if (direction === 'within' || !isCalendarGrain(distance.grain))
    return range(now, far, distance.grain, node);
  return range(
    context.startOf(today + 1, node),
    context.startOf(far.epochDay + 1, node),
    distance.grain,
    node,
  );
}

/** One end of a range, part way to being evaluated. */
interface End extends Pieces {
  readonly node: Expression;
  readonly context: Context;
  /** The days that its date names, if it has one. */
  readonly calendar: Calendar | undefined;
  /** Present if it is an instant already, such as "now". */
  readonly fixed: Extent | undefined;
}

function piecesOf(node: Expression): Pieces {
  return node.type === 'datetime'
    ? node
    : node.type === 'clock'
      ? { time: node }
      : node.type === 'day-part'
        ? { part: node }
        : { date: node };
}

function prepare(node: Expression, pieces: Pieces, outer: Context): End {
  const { date, time, part } = pieces;
  const context = contextOf(pieces, outer);
  const calendar = date && ((time ?? part) ? calendarOf(date, context) : wholeDaysOf(date, context));
  const fixed = calendar || time || part ? undefined : extentOf(date ?? { type: 'now' }, context);
  return {
    ...pieces,
    node,
    context,
    fixed,
    calendar: fixed ? (fixed.days ?? oneDay(fixed.start.epochDay)) : calendar,
  };
}

function numericIn({ date }: Pieces): NumericDateNode[] {
  const day = date?.type === 'weekday' ? date.date : date;
  return day?.type === 'numeric-date' && day.month === undefined ? [day] : [];
}

const CYCLES = [undefined, 'year', 'month', 'week'];

/** The days of both ends. The end that says more is settled first, and the other is sought from it. */
function daysOfEnds(start: End, end: End, node: RangeNode): [Days, Days] {
  const own = ({ date, node, context, calendar }: End) =>
    calendar ? daysOf(date ?? node, context, calendar) : oneDay(context.today);
  const [from, to] = [start.calendar, end.calendar];
  if (!from || !to) {
    const days = own(from ? start : end);
    return [days, days];
  }
  if (!from.cycle && !to.cycle) return [own(start), own(end)];

  let first: Days, last: Days;
  if (from.cycle && CYCLES.indexOf(to.cycle) < CYCLES.indexOf(from.cycle)) {
    last = own(end);
    first = seek(from, last.end - 1, -1, node);
  } else {
    const isWeekLong = from.cycle === 'week' && to.cycle === 'week' && !end.time;
    const endFor = (days: Days) => (to.cycle ? seek(to, days.first + +isWeekLong, 1, node) : to);
    // "January to November" said in October is the one under way.
    const latest =
      from.cycle === 'year' && !start.context.settings.prefer
        ? seek(from, start.context.today, -1, node)
        : undefined;
    first = own(start);
    if (latest && latest.first < first.first && endFor(latest).end > start.context.today) first = latest;
    last = endFor(first);
  }
  // A day with no month is in the other end's: "Aug 22 - 10" is a mistake, not a run into September.
  const lacksMonth = ({ date }: End) =>
    date?.type === 'date' && date.month === undefined && date.day !== undefined;
  if (
    lacksMonth(start) !== lacksMonth(end) &&
    !start.fixed &&
    dateOf(first.first).month !== dateOf(last.first).month
  ) {
    throw new TempogramError('invalid-interval', 'the days are out of order; name both months', node.span);
  }
  noteStated(from, first, start.context);
  return [first, last];
}

/** The seconds into its day that an end could mean, the likeliest first. */
function candidates({ time, part, date, context }: End, isEnd: boolean): number[] {
  if (!time) return [secondsOfPart(part!, context)[+isEnd]!];
  const seconds = secondsOf(time, part, !!date, context);
  return isOpenHour(time, part) ? [seconds, otherHalf(seconds)] : [seconds];
}

function between(startNode: Expression, endNode: Expression, node: RangeNode, outer: Context): Range {
  const [a, b] = [piecesOf(startNode), piecesOf(endNode)];
  const context = outer.inner();
  const numeric = [...numericIn(a), ...numericIn(b)];
  if (numeric.length > 1) context.sharedOrder = orderOf(numeric, node, context);
  const sharesBack = !(isIsoDate(a.date) && b.date);
  const start = prepare(startNode, { ...a, zone: a.zone ?? (sharesBack ? b.zone : undefined) }, context);
  const end = b.zone ? prepare(endNode, b, context) : prepare(endNode, b, start.context);
  const [first, last] = daysOfEnds(start, end, node);
  const isTimed = ({ time, part }: End) => !!(time ?? part);
  const isOneDate = !start.calendar || !end.calendar;
  const at = (side: End, day: number, seconds: number) =>
    side.context.at(day * DAY_SECONDS + seconds, side.time?.nanosecond ?? 0, side.node);
  const ownSeconds = (side: End, isEnd: boolean) =>
    side.time ? guessedSeconds(side.time, side.part, side.date, side.context) : candidates(side, isEnd)[0]!;

  const startExtent = isTimed(start)
    ? undefined
    : (start.fixed ?? extentOfDays(first, startNode, start.context));
  const endExtent = isTimed(end) ? undefined : (end.fixed ?? extentOfDays(last, endNode, end.context));
  let from = startExtent?.start;
  let to = endExtent && endOf(endExtent);
  let endDay = endExtent ? 0 : dayFor(last, end.date);

  if (!from) {
    let day = !start.calendar && !isTimed(end) ? start.context.today : dayFor(first, start.date);
    const ends = isOneDate && isTimed(end) ? candidates(end, true) : [];
    const length = (seconds: number) => modulo(ends[0]! - seconds - 1, DAY_SECONDS);
    // "2-5pm": an open hour is whichever makes the range shorter.
    const seconds =
      ends.length === 1
        ? candidates(start, false).sort((x, y) => length(x) - length(y))[0]!
        : ownSeconds(start, false);
    if (!start.calendar && end.calendar && ends.length === 1 && ends[0]! <= seconds) {
      day = context.notes?.guess('day', node, [day - 1, day], 'took the date as that of the end') ?? day - 1;
    }
    from = at(start, day, seconds);
    if (!start.calendar && !end.calendar) {
      // With no date at all, `prefer` or today settles the day, as for a time alone.
      const { prefer } = context.settings;
      const isPast = from.isBefore(context.now);
      const days = prefer
        ? prefer === 'past'
          ? -Number(from.isAfter(context.now))
          : +isPast
        : context.notes?.guess('day', node, [0, isPast ? 1 : -1], 'no date was given; took today');
      if (days) from = at(start, (day += days), seconds);
    }
    if (isOneDate) endDay = day;
  }
  if (!to && !isOneDate) to = at(end, endDay, ownSeconds(end, true));
  if (!to) {
    // The first time that the clock shows the end's time after the start.
    const after = from;
    const walls = [-1, 0, 1].flatMap((days) =>
      candidates(end, true).map((seconds) => (endDay + days) * DAY_SECONDS + seconds),
    );
    const { zone } = end.context;
    const wall = walls
      .sort((x, y) => x - y)
      .find(
        (wall) =>
          wall - zone.offsetAt(after.epochSeconds) + (end.time?.nanosecond ?? 0) / 1e9 >
          after.epochSeconds + after.subsecond / 1e9,
      );
    to = at(end, 0, wall ?? walls.at(-1)!);
  }

  const named = (value: DateTime, { zone }: End) => (zone ? inNamedZone(value, zone, context) : value);
  const grainOf = ({ time }: End, extent: Extent | undefined) =>
    extent?.grain ?? grainOfTime(time?.minute, time?.second, time?.nanosecond);
  from = named(from, start);
  to = end.zone ? named(to, end) : to.inZone(start.zone ? from.zone : to.zone);
  if (endExtent && DateTime.compare(from, to) === 0 && endOf(endExtent) !== endExtent.start) {
    throw new TempogramError('invalid-interval', 'the end is before the start', node.span);
  }
  return range(from, to, finer(grainOf(start, startExtent), grainOf(end, endExtent)), node);
}
