// The ways into a `DateTime` from outside values: fields, `Date`, Temporal, epoch counts, the clock.
import { checkedDay, checkedOrdinalDay, DAY_SECONDS, daysInMonth } from '../base/calendar.ts';
import { toFraction } from '../base/digits.ts';
import { checkKeys, inRange, mismatch, oneOf } from '../base/errors.ts';
import { UNITS } from '../base/units.ts';
import { intlZones } from '../zone/intl.ts';
import { getZone } from '../zone/lookup.ts';
import { type Disambiguation, DISAMBIGUATIONS, instantOf } from '../zone/wall-clock.ts';
import type { Zone, ZoneProvider } from '../zone/zone.ts';
import {
  type DateFields,
  DateTime,
  type DateTimeLike,
  type EpochUnit,
  type Now,
  type TimeFields,
  type ZoneOptions,
} from './date-time.ts';
import { startOfDay } from './periods.ts';
import { roundTo, unitNanos } from './rounding.ts';
import { temporalKind, type TemporalValue } from './temporal.ts';
import { readTimestamp } from './timestamp.ts';

/** Where a wall clock that names no zone is read. */
export class Place {
  readonly #zone: Zone | undefined;
  readonly zones: ZoneProvider;
  readonly disambiguation: Disambiguation | undefined;

  constructor({ zone, zones = intlZones, disambiguation }: ZoneOptions) {
    if (typeof (zones as Partial<ZoneProvider> | null)?.get !== 'function') {
      throw mismatch('invalid-option', 'zones to be a ZoneProvider', zones);
    }
    this.zones = zones;
    this.#zone = zone === undefined || zone === 'local' ? undefined : getZone(zone, zones);
    this.disambiguation =
      disambiguation === undefined ? undefined : oneOf('disambiguation', disambiguation, DISAMBIGUATIONS);
  }

  /** The host's zone is looked up only if it is needed, and each time, since it can change. */
  get zone(): Zone {
    return this.#zone ?? getZone('local', this.zones);
  }
}

let host: Place | undefined;

export function placeOf(options: ZoneOptions | undefined): Place {
  if (options === undefined) return (host ??= new Place({}));
  checkKeys('invalid-option', options, ['zone', 'zones', 'disambiguation']);
  return new Place(options);
}

const TIME_KEYS = ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'] as const;
const FIELD_KEYS = ['year', 'month', 'day', 'dayOfYear', ...TIME_KEYS];

/** The wall clock that the fields show, as seconds and nanoseconds. */
function wallOf(fields: DateFields & TimeFields): [number, number] {
  const { year, month, day, dayOfYear } = fields;
  if (dayOfYear !== undefined && (month ?? day) !== undefined) {
    throw mismatch('invalid-date', 'dayOfYear or a month and day', 'both');
  }
  const date =
    dayOfYear === undefined ? checkedDay(year, month ?? 1, day ?? 1) : checkedOrdinalDay(year, dayOfYear);
  const nanos = TIME_KEYS.reduce((sum, key, index) => {
    const size = [24, 60, 60][index] ?? 1000;
    return sum * size + inRange('invalid-time', `the ${key}`, fields[key] ?? 0, 0, size - 1);
  }, 0);
  return [date * DAY_SECONDS + Math.floor(nanos / 1e9), nanos % 1e9];
}

function fromFields(fields: DateFields & TimeFields, { zone, disambiguation }: Place): DateTime {
  checkKeys('invalid-argument', fields, FIELD_KEYS);
  const [wall, nanos] = wallOf(fields);
  if (TIME_KEYS.every((key) => fields[key] === undefined)) return startOfDay(wall / DAY_SECONDS, zone);
  return DateTime.at(instantOf(zone, wall, disambiguation), nanos, zone);
}

export function withFields(
  value: DateTime,
  changes: Partial<DateFields> & TimeFields,
  disambiguation: Disambiguation | undefined,
): DateTime {
  checkKeys('invalid-argument', changes, FIELD_KEYS);
  const { year = value.year, month = value.month } = changes;
  const day = changes.day ?? Math.min(value.day, daysInMonth(year, month));
  const date = changes.dayOfYear === undefined ? { year, month, day } : { ...changes, year };
  const time = Object.fromEntries(TIME_KEYS.map((key) => [key, changes[key] ?? value[key]]));
  const [wall, nanos] = wallOf({ ...date, ...time });
  // Inside a repeated hour the value stays on its own side of the change.
  const kept = wall - value.offsetSeconds;
  const stays = !disambiguation && value.zone.offsetAt(kept) === value.offsetSeconds;
  return DateTime.at(stays ? kept : instantOf(value.zone, wall, disambiguation), nanos, value.zone);
}

function fromMilliseconds(milliseconds: number, zone: Zone): DateTime {
  const seconds = Math.floor(milliseconds / 1000);
  return DateTime.at(seconds, (milliseconds - seconds * 1000) * 1e6, zone);
}

/** A value that has a zone keeps it; any other is put in `place`. */
export function toDateTime(value: DateTimeLike, place: Place): DateTime {
  if (value instanceof DateTime) return value;
  if (typeof value === 'string') return readTimestamp(value, place);
  if (Object.prototype.toString.call(value) === '[object Date]') {
    if (isNaN(+value)) throw mismatch('invalid-argument', 'a valid Date', 'Invalid Date');
    return fromMilliseconds(+value, place.zone);
  }
  if (temporalKind(value)) {
    const { epochNanoseconds, timeZoneId = 'UTC' } = value as {
      epochNanoseconds?: bigint;
      timeZoneId?: string;
    };
    if (epochNanoseconds !== undefined)
      return fromEpoch(String(epochNanoseconds), 'nanosecond', getZone(timeZoneId, place.zones));
    // A plain value prints its ISO date whatever its calendar.
    return readTimestamp((value as TemporalValue).toString().replace(/\[.*/, ''), place);
  }
  if (typeof value === 'object') return fromFields(value as DateFields, place);
  throw mismatch('invalid-argument', 'a DateTime, Date, ISO timestamp, Temporal value or fields', value);
}

export function combine(
  date: DateTimeLike,
  time: TimeFields | string | TemporalValue,
  options?: ZoneOptions,
): DateTime {
  const { year, month, day, zone } = toDateTime(date, placeOf(options));
  const isText = typeof time === 'string';
  if (isText && !/^[\d:.,]+$/.test(time)) throw mismatch('invalid-time', 'a time such as 16:30', time);
  if (!isText && !(time instanceof DateTime) && !temporalKind(time))
    checkKeys('invalid-argument', time, TIME_KEYS);
  const clock = (isText ? readTimestamp(`2000-01-01T${time}Z`, placeOf(options)) : time) as TimeFields;
  const fields = Object.fromEntries(TIME_KEYS.map((key) => [key, clock[key] ?? 0]));
  const nextDay = isText && (clock as DateTime).day > 1; // 24:00
  const result = fromFields(
    { ...fields, year, month, day },
    placeOf({ ...options, zone: options?.zone ?? zone }),
  );
  return nextDay ? result.next((result.dayOfWeek % 7) + 1) : result;
}

/** `count` is a decimal numeral, so that no digit is lost on the way. */
export function fromEpoch(count: string, unit: EpochUnit, zone: Zone): DateTime {
  oneOf('the unit', unit, ['day', 'second', 'millisecond', 'microsecond', 'nanosecond']);
  if (!/^-?\d+(\.\d+)?(e[+-]\d+)?$/.test(count)) throw mismatch('invalid-argument', 'a finite number', count);
  const [numerator, denominator] = toFraction(count);
  const nanos = (numerator * unitNanos(UNITS.indexOf(unit))) / denominator;
  const whole = roundTo(nanos, 1_000_000_000n, 'floor');
  return DateTime.at(Number(whole / 1_000_000_000n), Number(nanos - whole), zone);
}

/** The present, seen in the place's zone. */
export function nowIn(now: Now | undefined, place: Place): DateTime {
  const { zone } = place;
  if (now === undefined) return fromMilliseconds(Date.now(), zone);
  const value = toDateTime(typeof now === 'function' ? now() : now, place);
  return value.zone === zone ? value : DateTime.at(value.epochSeconds, value.subsecond, zone);
}
