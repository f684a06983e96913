// The fast path for patterns that are a plain date, time and offset: from fields to an instant, with no tree.
import * as F from './fields.ts';
import { DAY_SECONDS, dayOf, isDate, weekdayOf } from '../base/gregorian.ts';
import { DEFAULT_PIVOT } from '../eval/date-fields.ts';
import type { Settings } from '../eval/settings.ts';
import { DateTime, startOfDay } from '../time/date-time.ts';
import { fixedZone, UTC } from '../zone/fixed.ts';
import { instantOf } from '../zone/wall-clock.ts';
import type { Scan } from './field-pieces.ts';

/** Gives nothing for a value that is unusual or invalid: the general path has the answer, or words the error. */
export type DirectReader = (scan: Scan, settings: Settings) => DateTime | undefined;

/** Nothing, if a pattern with these fields needs the general path. */
export function directReader(fields: ReadonlySet<F.Field>, isUtc: boolean): DirectReader | undefined {
  const count = (...some: F.Field[]) => some.filter((field) => fields.has(field)).length;
  const years = count(F.YEAR, F.YEAR_OF_ERA, F.SHORT_YEAR);
  const time = [count(F.HOUR, F.HOUR_TO_12), count(F.MINUTE), count(F.SECOND), count(F.NANOS)];
  const timeCount = time.reduce((sum, one) => sum + one);
  const isPlain =
    years === 1 &&
    count(F.MONTH, F.DAY) === 2 &&
    count(F.HOUR_TO_12) === count(F.MERIDIEM) &&
    time.every((has, index) => has <= (time[index - 1] ?? 1)) &&
    fields.size === 3 + timeCount + count(F.WEEKDAY, F.MERIDIEM, F.OFFSET);
  if (!isPlain) return undefined;
  const [isShort, hasWeekday, isTwelve, hasOffset] = [F.SHORT_YEAR, F.WEEKDAY, F.MERIDIEM, F.OFFSET].map(
    (field) => fields.has(field),
  );
  const yearSlot = [F.YEAR, F.YEAR_OF_ERA, F.SHORT_YEAR].find((field) => fields.has(field))!.slot;

  return (scan, settings) => {
    // A slot that the pattern lacks stays 0.
    const { values } = scan;
    let year = values[yearSlot]!;
    if (isShort) year += year < (settings.pivot ?? DEFAULT_PIVOT) ? 2000 : 1900;
    const month = values[F.MONTH.slot]!;
    const dayOfMonth = values[F.DAY.slot]!;
    if (year < 1 || year > 9999 || !isDate(year, month, dayOfMonth)) return undefined;
    const day = dayOf(year, month, dayOfMonth);
    if (hasWeekday && weekdayOf(day) !== values[F.WEEKDAY.slot]) return undefined;

    let hour = values[isTwelve ? F.HOUR_TO_12.slot : F.HOUR.slot]!;
    if (isTwelve) hour = hour < 1 || hour > 12 ? 24 : (hour % 12) + 12 * values[F.MERIDIEM.slot]!;
    const minute = values[F.MINUTE.slot]!;
    const second = values[F.SECOND.slot]!;
    const offset = values[F.OFFSET.slot]!;
    if (hour > 23 || minute > 59 || second > 59 || Math.abs(offset) >= DAY_SECONDS) return undefined;

    const wall = day * DAY_SECONDS + hour * 3600 + minute * 60 + second;
    const nanos = values[F.NANOS.slot]!;
    if (hasOffset || isUtc)
      return DateTime.at(wall - offset, nanos, isUtc || scan.isUtc ? UTC : fixedZone(offset));
    const { zone, disambiguation } = settings.place;
    return timeCount
      ? DateTime.at(instantOf(zone, wall, disambiguation), nanos, zone)
      : startOfDay(day, zone);
  };
}
