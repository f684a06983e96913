// The common ISO 8601 timestamp, read by character codes:
//   YYYY-MM-DD [ (T | space) hh:mm [ :ss [ .fraction ] ] [ Z | ±hh:mm | ±hhmm ] ]
// Anything else, and anything invalid, is left to the general path, which words the error.
import { DAY_SECONDS, dayOf, isDate } from '../base/gregorian.ts';
import { fixedZone, UTC } from '../zone/fixed.ts';
import { firstInstantFrom, instantOf } from '../zone/wall-clock.ts';
import type { Zone } from '../zone/zone.ts';
import type { Place } from './place.ts';

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const PERIOD = 46;
const ZERO = 48;
const COLON = 58;
const T = 84;
const Z = 90;
/** Too large for any field, so one range check also catches what is not a digit. */
const NOT_DIGITS = 10_000;

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** `make` builds the result, so that a caller who wants a `DateTime` pays for one object. */
export function scanTimestamp<T>(
  text: string,
  place: Place,
  make: (seconds: number, nanos: number, zone: Zone) => T,
): T | undefined {
  const { length } = text;
  if (length < 10 || length > 35 || text.charCodeAt(4) !== MINUS || text.charCodeAt(7) !== MINUS)
    return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (year > 9999 || !isDate(year, month, day)) return undefined;
  if (length === 10) {
    const { zone } = place;
    return make(firstInstantFrom(zone, dayOf(year, month, day) * DAY_SECONDS), 0, zone);
  }

  if (length < 16 || text.charCodeAt(13) !== COLON) return undefined;
  const separator = text.charCodeAt(10);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  let second = 0;
  let nanos = 0;
  let at = 16;
  if (length >= 19 && text.charCodeAt(16) === COLON) {
    second = twoDigits(text, 17);
    at = 19;
    if (length > 20 && text.charCodeAt(19) === PERIOD) {
      let scale = 1e9;
      for (at = 20; at < length && at < 29; at++) {
        const digit = text.charCodeAt(at) - ZERO;
        if (digit >>> 0 > 9) break;
        scale = (scale / 10) | 0;
        nanos += digit * scale;
      }
      if (at === 20) return undefined;
    }
  }
  if (hour > 23 || minute > 59 || second > 59 || (separator !== T && separator !== SPACE)) return undefined;

  const wall = dayOf(year, month, day) * DAY_SECONDS + hour * 3600 + minute * 60 + second;
  if (at === length) {
    const { zone } = place;
    return make(instantOf(zone, wall, place.disambiguation), nanos, zone);
  }
  const sign = text.charCodeAt(at);
  if (sign === Z && at + 1 === length) return make(wall, nanos, UTC);
  // "2024-03-05 09:00-10:30" may be a range.
  if (sign !== PLUS && (sign !== MINUS || (at === 16 && separator === SPACE))) return undefined;
  if (length !== at + 5 && (length !== at + 6 || text.charCodeAt(at + 3) !== COLON)) return undefined;
  const offsetHours = twoDigits(text, at + 1);
  const offsetMinutes = twoDigits(text, length - 2);
  if (offsetHours > 23 || offsetMinutes > 59) return undefined;
  const size = offsetHours * 3600 + offsetMinutes * 60;
  const offset = sign === PLUS ? size : 0 - size;
  return make(wall - offset, nanos, size || sign === PLUS ? fixedZone(offset) : UTC);
}
