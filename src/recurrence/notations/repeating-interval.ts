// ISO 8601's repeating intervals: R5/2024-06-01T09:00Z/P1D.
import type { DurationNode, RangeNode } from '../../ast/nodes.ts';
import { plain } from '../../ast/tree.ts';
import { inRange, mismatch } from '../../base/errors.ts';
import { Context } from '../../eval/context.ts';
import { meaningOf } from '../../eval/meaning.ts';
import type { Reader } from '../../grammar/reader.ts';
import { DateTime } from '../../time/date-time.ts';
import type { Duration } from '../../time/duration.ts';
import { clamped, type Frequency, MAX_COUNT, type RepeatRule, type Series, startingAt } from '../series.ts';

export interface RepeatingIntervalNode {
  readonly type: 'recurrence';
  readonly notation: 'iso';
  readonly count?: number | undefined;
  /** The first interval, or only its length. */
  readonly interval: RangeNode | DurationNode;
}

export const looksLikeRepeatingInterval = (text: string): boolean => /^\s*R[\d.-]*\//.test(text);

export function readRepeatingInterval(text: string, reader: Reader): RepeatingIntervalNode {
  const [, count, rest] = /^\s*R(\d*|-1)\/(.*?)\s*$/s.exec(text) ?? [];
  const interval = rest === undefined ? undefined : plain(reader.parse(rest, 'iso', false));
  if (interval?.type !== 'duration' && interval?.type !== 'range')
    throw mismatch('syntax', 'a repeating interval such as R5/2024-06-01T09:00Z/P1D', text);
  return {
    type: 'recurrence',
    notation: 'iso',
    count: count && count !== '-1' ? inRange('invalid-interval', 'a count', +count, 1, MAX_COUNT) : undefined,
    interval,
  };
}

/** The rule for a step that has units of one kind. */
export function ruleOfStep({
  calendarMonths: months,
  calendarDays: days,
  clockSeconds: seconds,
}: Duration): RepeatRule | undefined {
  if ([months, days, seconds].filter(Boolean).length > 1) return undefined;
  const [size, frequency] = (
    months
      ? [
          [12, 'yearly'],
          [1, 'monthly'],
        ]
      : days
        ? [
            [7, 'weekly'],
            [1, 'daily'],
          ]
        : [
            [3600, 'hourly'],
            [60, 'minutely'],
            [1, 'secondly'],
          ]
  ).find(([size]) => (months + days + seconds) % +size! === 0) as [number, Frequency];
  return {
    frequency,
    interval: inRange('invalid-duration', 'a step', (months + days + seconds) / size, 1, MAX_COUNT),
  };
}

export function checkStep(step: Duration): Duration {
  if (step.sign > 0 && !step.clockNanos) return step;
  throw mismatch('invalid-duration', 'a step of one or more whole seconds', step.toString());
}

export function repeatingSeries({ count, interval }: RepeatingIntervalNode, outer: Context): Series {
  const context = Context.literal(outer.settings).inner(undefined, outer.notes);
  const { start, end, duration } =
    interval.type === 'range' ? interval : { duration: interval, start: undefined, end: undefined };
  const [from, to] = [start, end].map((node) => node && meaningOf(node, context));
  if (!duration && !(from && to)) throw mismatch('invalid-interval', 'an interval with two ends', '..');
  if (!from && to && !count)
    throw mismatch('invalid-interval', 'a count, for intervals that lead up to an end', 'none');
  const isAllDay = (from ?? to)?.grain === 'day';
  const length = checkStep(
    duration
      ? (meaningOf(duration, context).value as Duration)
      : from!.extent!.start.until(to!.extent!.start, { largestUnit: isAllDay ? 'day' : 'hour' }),
  );
  const first =
    from?.extent!.start ?? to?.extent!.start.subtract(length.multiply(count!)) ?? outer.now.startOf('second');
  if (first.subsecond) throw mismatch('invalid-interval', 'a start in whole seconds', first.toString());
  const rule = ruleOfStep(length);
  const series = startingAt(first, isAllDay && !length.clockSeconds);
  return rule
    ? { ...series, rules: [{ ...clamped(rule, first), count }] }
    : { ...series, rules: [], step: { length, count } };
}

export const repeatingText = ({ start, zone, step }: Series): string =>
  `R${step!.count ?? ''}/${DateTime.at(start, 0, zone).toString()}/${step!.length.toString()}`;
