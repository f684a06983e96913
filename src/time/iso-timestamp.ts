// Every ISO 8601 timestamp that has a date, with RFC 9557's suffixes, read without the grammar.
import { readAnnotations } from '../base/annotations.ts';
import { fractionOfUnit, readOffset } from '../base/digits.ts';
import { located, mismatch } from '../base/errors.ts';
import {
  checkedClock,
  checkedDay,
  checkedOrdinalDay,
  checkedWeekDay,
  DAY_SECONDS,
} from '../base/gregorian.ts';
import { checkText } from '../base/limits.ts';
import { fixedZone, UTC } from '../zone/fixed.ts';
import { namedZone } from '../zone/lookup.ts';
import { instantOf, instantWithOffset } from '../zone/wall-clock.ts';
import { type Instant, instantAt } from './instant.ts';
import { scanTimestamp } from './iso-scanner.ts';
import { dayStart } from './period-starts.ts';
import type { Place } from './place.ts';

const DATE =
  /^(\d{4}|(?!.0{6})[−-]\d{6}|\+\d{6})(?:(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?|(\d{3}))|-(\d\d))?(?!\d)/i;
const REST =
  /^(?:[T ](\d\d)(?:(:?)(\d\d)(?:\2(\d\d))?)?(?:[.,](\d+))?(Z|[+−-][\d:]+)?(?:(?<=[+−-]\d\d:?\d\d:?\d\d)[.,]0+)?)?(\[.*\])?$/i;

export function readTimestamp(text: string, place: Place): Instant {
  checkText(text);
  try {
    return scanTimestamp(text, place, instantAt) ?? readAnyForm(text, place);
  } catch (error) {
    throw located(error, { start: 0, end: text.length });
  }
}

function readAnyForm(text: string, place: Place): Instant {
  const [date, signedYear, , month, dayOfMonth, week, weekday, ordinal, monthAlone] = DATE.exec(text) ?? [];
  const [rest, hour, , minute, second, fraction = '', designator, suffix] =
    REST.exec(text.slice(date?.length)) ?? [];
  const offset =
    !designator || /^(z|[−-][0:]+)$/i.test(designator) ? designator && 'Z' : readOffset(designator);
  const isWhole = (dayOfMonth ?? weekday ?? ordinal) !== undefined;
  if (!signedYear || rest === undefined || (rest && !isWhole) || (designator && offset === undefined)) {
    throw mismatch('syntax', 'an ISO 8601 timestamp such as 2024-05-24T17:00:00Z', text);
  }

  const year = +signedYear.replace('−', '-');
  const day = week
    ? checkedWeekDay(year, +week, +(weekday ?? 1))
    : ordinal
      ? checkedOrdinalDay(year, +ordinal)
      : checkedDay(year, +(month ?? monthAlone ?? 1), +(dayOfMonth ?? 1));
  const name = suffix && readAnnotations(suffix).name;
  const zone = name
    ? namedZone(name, place.zones)
    : offset === 'Z'
      ? UTC
      : typeof offset === 'number'
        ? fixedZone(offset)
        : place.zone;
  if (!hour) return dayStart(day, zone);

  const extra = fractionOfUnit(fraction, second ? 1 : minute ? 60 : 3600);
  const wall =
    day * DAY_SECONDS + checkedClock(+hour, +(minute ?? 0), +(second ?? 0), extra) + Math.floor(extra / 1e9);
  const instant =
    offset === 'Z'
      ? wall
      : typeof offset === 'number'
        ? instantWithOffset(zone, wall, offset)
        : instantOf(zone, wall, place.disambiguation);
  return instantAt(instant, extra % 1e9, zone);
}
