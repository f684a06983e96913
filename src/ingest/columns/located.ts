import { generalValue } from '../../api/read-with-patterns.ts';
import type { Setup } from '../../api/setup.ts';
import { inRange, TempogramError } from '../../base/errors.ts';
import { DAY_SECONDS } from '../../base/gregorian.ts';
import { Context } from '../../eval/context.ts';
import type { Pattern } from '../../pattern/pattern.ts';
import type { DateTime } from '../../time/date-time.ts';
import type { Timeline } from './timeline.ts';

/** What was found in a line or a cell: a value, or why there is none. */
export interface Located {
  readonly start: number;
  readonly end: number;
  readonly value: DateTime | undefined;
  /** How many decimals of a second were written, or `DAY_ALONE`. */
  readonly decimals: number;
  readonly error: TempogramError | undefined;
}

/** For a date that has no time. */
export const DAY_ALONE = -1;

export const failure = (start: number, end: number, error: TempogramError): Located => ({
  start,
  end,
  value: undefined,
  decimals: 0,
  error,
});

/** The value of what a pattern has just scanned. `evaluate` is the general path. It throws if that is no real date. */
export function scannedStamp(
  pattern: Pattern,
  setup: Setup,
  timeline: Timeline,
  evaluate = (context: Context) => generalValue(pattern, context),
): DateTime {
  const value = pattern.direct(setup) ?? evaluate(Context.literal(setup));
  // A fifth digit is a slip of the finger.
  inRange('invalid-date', 'a year', value.year, 0, 9999);
  if (pattern.showsZone || !pattern.showsTime) return value;
  // A time that the clocks skipped has moved on by the gap, which is silent damage unless the caller chose it.
  const { zone, epochSeconds, offsetSeconds } = value;
  if (
    !setup.place.disambiguation &&
    zone.offsetAt(epochSeconds - DAY_SECONDS) < offsetSeconds &&
    !pattern.showsClockOf(value)
  ) {
    throw new TempogramError(
      'skipped-time',
      `that time does not exist in ${zone.id}; check the zone, or pass --disambiguation`,
    );
  }
  return timeline.place(value);
}
