// From the fields that a scan read to a tree, which the evaluator then treats like any other.
import type { ClockNode, Expression, WrittenYear, ZoneNode } from '../ast/nodes.ts';
import { isOffsetText, readOffset, secondsText } from '../base/digits.ts';
import { inRange, mismatch, TempogramError } from '../base/errors.ts';
import {
  checkedWeekDay,
  dateOf,
  DAY_SECONDS,
  dayOf,
  ISO_WEEKS,
  JULIAN_DAY_OF_1970,
  modulo,
  type WeekRule,
} from '../base/gregorian.ts';
import { ABBREVIATIONS } from '../base/zone-abbreviations.ts';
import type { Context } from '../eval/context.ts';
import { fullYear } from '../eval/date-fields.ts';
import { intlZones } from '../zone/intl.ts';
import type { Scan } from './field-pieces.ts';
import * as F from './fields.ts';
import { longZoneName, ZONE_NAME } from './zone-pieces.ts';

/** The fields of one scan. Those that nothing takes are later checked against the value. */
export class ScannedFields {
  readonly taken = new Set<F.Field>();

  constructor(
    readonly present: ReadonlySet<F.Field>,
    readonly scan: Scan,
    readonly weeks: WeekRule,
    readonly locale: string,
  ) {}

  take(field: F.Field, min?: number, max?: number): number | undefined {
    if (!this.present.has(field)) return undefined;
    this.taken.add(field);
    const value = this.scan.values[field.slot]!;
    return min === undefined
      ? value
      : inRange(
          field.slot < F.MERIDIEM.slot ? 'invalid-date' : 'invalid-time',
          field.label,
          value,
          min,
          max!,
        );
  }
}

const WHOLE_TEXT = {};

function lacks(what: string): never {
  throw new TempogramError('invalid-pattern', `this pattern cannot be read: it lacks ${what}`);
}

function yearOf(fields: ScannedFields): WrittenYear {
  const ofEra = fields.present.has(F.YEAR) ? undefined : fields.take(F.YEAR_OF_ERA, 1, 999_999);
  const year = fields.take(F.YEAR) ?? (ofEra && fields.take(F.ERA) === 0 ? 1 - ofEra : ofEra);
  if (year !== undefined) return { year };
  const shortYear = fields.take(F.SHORT_YEAR);
  const century = shortYear === undefined ? undefined : fields.take(F.CENTURY);
  return century === undefined ? { shortYear } : { year: century * 100 + shortYear! };
}

function weekdayOf(fields: ScannedFields): number | undefined {
  const local = fields.take(F.LOCAL_WEEKDAY_FROM_0, 0, 6) ?? (fields.take(F.LOCAL_WEEKDAY, 1, 7) ?? NaN) - 1;
  const weekday =
    fields.take(F.WEEKDAY, 1, 7) ?? fields.take(F.WEEKDAY_FROM_SUNDAY, 0, 6) ?? fields.weeks[0] + local;
  return isNaN(weekday) ? undefined : modulo(weekday - 1, 7) + 1;
}

const dateAt = (day: number): Expression => ({ type: 'date', ...dateOf(day) });

/** A date that is given by its week or by a count of days. */
function countedDate(fields: ScannedFields, context: Context): Expression | undefined {
  const inFull = ({ year, shortYear }: WrittenYear) =>
    year ?? (shortYear === undefined ? lacks('the year') : fullYear(shortYear, WHOLE_TEXT, context));
  const julian = fields.take(F.JULIAN_DAY, -97_559_413, 102_440_588);
  if (julian !== undefined) return dateAt(julian - JULIAN_DAY_OF_1970);
  const ordinal = fields.take(F.DAY_OF_YEAR) ?? (fields.take(F.DAY_OF_YEAR_FROM_0) ?? NaN) + 1;
  if (!isNaN(ordinal)) return { type: 'ordinal-date', year: inFull(yearOf(fields)), day: ordinal };

  for (const [field, weekYear, shortWeekYear, rule] of [
    [F.ISO_WEEK, F.ISO_WEEK_YEAR, F.SHORT_ISO_WEEK_YEAR, ISO_WEEKS],
    [F.WEEK, F.WEEK_YEAR, F.SHORT_WEEK_YEAR, fields.weeks],
  ] as const) {
    const week = fields.take(field);
    if (week === undefined) continue;
    // The calendar year is not the week's year around New Year, so it will not serve.
    if (!fields.present.has(weekYear) && !fields.present.has(shortWeekYear)) lacks("the week's own year");
    const year = inFull({ year: fields.take(weekYear), shortYear: fields.take(shortWeekYear) });
    return dateAt(checkedWeekDay(year, week, weekdayOf(fields) ?? rule[0], undefined, rule));
  }
  for (const [field, first] of [
    [F.SUNDAY_WEEK, 7],
    [F.MONDAY_WEEK, 1],
  ] as const) {
    const week = fields.take(field, 0, 53);
    if (week === undefined) continue;
    const year = inFull(yearOf(fields));
    const weekday = weekdayOf(fields);
    const day = checkedWeekDay(year, 1, weekday ?? first, undefined, [first, 7]) + 7 * (week - 1);
    const inYear = weekday || week ? day : dayOf(year, 1, 1);
    if (dateOf(inYear).year !== year) throw mismatch('invalid-date', `a week and weekday of ${year}`, week);
    return dateAt(inYear);
  }
  return undefined;
}

function dateNodeOf(fields: ScannedFields, context: Context): Expression | undefined {
  const { present } = fields;
  const counted = present.has(F.MONTH) && present.has(F.DAY) ? undefined : countedDate(fields, context);
  if (counted) return counted;
  const year = yearOf(fields);
  const hasYear = (year.year ?? year.shortYear) !== undefined;
  const month = fields.take(F.MONTH);
  const day = fields.take(F.DAY);
  if (day !== undefined && month === undefined && hasYear) lacks('the month');
  const date =
    hasYear || (month ?? day) !== undefined ? ({ type: 'date', ...year, month, day } as const) : undefined;
  if (month === undefined && present.has(F.QUARTER))
    return { type: 'nth', index: fields.take(F.QUARTER, 1, 4)!, unit: 'quarter', of: date };
  // With no year, a weekday cannot be checked: the year is only a guess.
  const weekday = hasYear && day !== undefined ? undefined : weekdayOf(fields);
  if (weekday && date && day === undefined) lacks('the day');
  return weekday ? { type: 'weekday', weekday, date } : date;
}

function clockNodeOf(fields: ScannedFields): ClockNode | undefined {
  const { present } = fields;
  let hour = fields.take(F.HOUR, 0, 23) ?? fields.take(F.HOUR_TO_24, 1, 24);
  const is24Hour = hour !== undefined;
  hour ??= fields.take(F.HOUR_TO_12, 1, 12) ?? fields.take(F.HOUR_TO_11, 0, 11);
  if (hour === undefined) {
    const count = fields.take(F.MILLISECOND_OF_DAY, 0, 86_399_999);
    if (count === undefined)
      return [F.MINUTE, F.SECOND, F.NANOS].some((field) => present.has(field))
        ? lacks('the hour')
        : undefined;
    const [hour, minute, second] = [36e5, 6e4, 1e3].map((unit) => Math.floor(count / unit) % 60);
    return { type: 'clock', hour: hour!, minute, second, nanosecond: (count % 1000) * 1e6 };
  }
  const [minute, second, nanosecond] = [F.MINUTE, F.SECOND, F.NANOS].map((field) => fields.take(field));
  if ((second !== undefined && minute === undefined) || (nanosecond !== undefined && second === undefined))
    lacks('the minute or second');
  const side = is24Hour ? undefined : fields.take(F.MERIDIEM);
  const meridiem = side === undefined ? undefined : side ? 'pm' : 'am';
  const isOpen = hour >= 1 && hour <= 12 && second === undefined;
  return {
    type: 'clock',
    hour: hour % 24,
    minute,
    second,
    nanosecond,
    meridiem,
    is24Hour: (is24Hour && isOpen) || undefined,
  };
}

/** The offset that goes by a name in full in that year, in the caller's zone if it has the name. */
function offsetNamed(name: string, year: number, locale: string, context: Context): number | undefined {
  for (const zone of [context.zone, ...intlZones.names().flatMap((id) => intlZones.get(id) ?? [])]) {
    for (const month of [1, 7]) {
      const instant = dayOf(year, month, 15) * DAY_SECONDS;
      if (longZoneName(zone.id, instant, locale) === name) return zone.offsetAt(instant);
    }
  }
  return undefined;
}

function zoneNodeOf(
  fields: ScannedFields,
  date: Expression | undefined,
  context: Context,
): ZoneNode | undefined {
  const { scan } = fields;
  const size = fields.take(F.OFFSET, -86_399, 86_399);
  const offset = size === undefined || size || !scan.isUtc ? size : 'Z';
  const name = fields.present.has(ZONE_NAME) ? scan.zoneName : '';
  if (!name || isOffsetText(name)) {
    const written = name ? readOffset(name) : undefined;
    if (written !== undefined && size !== undefined && written !== size)
      throw mismatch('invalid-offset', 'one offset', 'two that differ');
    return (offset ?? written) === undefined ? undefined : { type: 'zone', offset: offset ?? written };
  }
  if (scan.isZoneId && context.settings.place.zones.get(name)) return { type: 'zone', offset, name };
  const abbreviation = name.toUpperCase();
  if ([ABBREVIATIONS, context.settings.abbreviations].some((table) => Object.hasOwn(table, abbreviation)))
    return { type: 'zone', offset, abbreviation };
  if (/^[\w/+-]+$/.test(name)) return { type: 'zone', offset, name };
  const year =
    date && 'year' in date && date.year && Math.abs(date.year) < 270_000 ? date.year : context.now.year;
  const named = offset ?? offsetNamed(name, year, fields.locale, context);
  if (named !== undefined) return { type: 'zone', offset: named };
  const usual = Object.values(ABBREVIATIONS).flat();
  const region = [context.zone.id, ...usual, ...intlZones.names()].find((id) =>
    (['longGeneric', 'shortGeneric'] as const).some(
      (style) => longZoneName(id, dayOf(year, 1, 15) * DAY_SECONDS, fields.locale, style) === name,
    ),
  );
  if (region) return { type: 'zone', name: region };
  throw mismatch('unknown-zone', 'the name of a zone', name);
}

function epochNodeOf(fields: ScannedFields): Expression | undefined {
  if (fields.take(F.EPOCH) === undefined) return undefined;
  const seconds = fields.scan.epoch;
  if (Math.abs(seconds) > 1e13)
    throw mismatch('out-of-range', 'a timestamp within 100 million days of 1970', seconds);
  return { type: 'epoch', seconds: secondsText(seconds, fields.take(F.NANOS) ?? 0) };
}

export function nodeOf(fields: ScannedFields, context: Context): Expression {
  const epoch = epochNodeOf(fields);
  const date = epoch ?? dateNodeOf(fields, context);
  const time = epoch ? undefined : clockNodeOf(fields);
  const zone = zoneNodeOf(fields, date, context);
  if (!date && !time) lacks('a date or a time');
  if (time && date && (date.type === 'nth' || (date.type === 'date' && date.day === undefined)))
    lacks('the day');
  return zone || (date && time) ? { type: 'datetime', date, time, zone } : (date ?? time)!;
}
