// The pieces for offsets and for the names of zones.
import { offsetText } from '../base/digits.ts';
import { dateFormat } from '../locale/names.ts';
import type { DateTime } from '../time/date-time.ts';
import { intlZones, namedInstant } from '../zone/intl.ts';
import { type Field, OFFSET } from './fields.ts';
import { matching, MISS, type Piece, type Scan } from './field-pieces.ts';

/** Marks a pattern that may name its zone. It has no slot: the name is in `Scan.zoneName`. */
export const ZONE_NAME: Field = { slot: -1, label: 'a zone', of: () => 0 };

export interface OffsetStyle {
  readonly separator: '' | ':';
  /** Whether zero is written "Z". */
  readonly hasZ?: boolean;
  /** `hours` leaves out minutes that are zero; `seconds` always writes seconds. */
  readonly precision?: 'hours' | 'seconds';
}

function twoDigits(text: string, at: number): number {
  if (at + 2 > text.length) return MISS;
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : MISS;
}

/** Reads "Z", "+05", "+0530" or "+05:30", with seconds or without, whichever style it writes. */
export class OffsetPiece implements Piece {
  readonly fields = [OFFSET];
  readonly label = 'an offset such as +0200';
  #lastOffset = NaN;
  #lastText = '';

  constructor(readonly style: OffsetStyle) {}

  write({ offsetSeconds: offset }: DateTime): string {
    if (offset !== this.#lastOffset) {
      const { separator, hasZ, precision } = this.style;
      let text = offsetText(offset, separator);
      if (precision === 'hours' && offset % 3600 === 0) text = text.slice(0, 3);
      if (precision === 'seconds' && offset % 60 === 0) text += `${separator}00`;
      [this.#lastOffset, this.#lastText] = [offset, hasZ && !offset ? 'Z' : text];
    }
    return this.#lastText;
  }

  read(text: string, at: number, scan: Scan): number {
    const sign = at < text.length ? text.charCodeAt(at++) : 0;
    let size = 0;
    if (sign === 43 || sign === 45 || sign === 0x2212) {
      const hours = twoDigits(text, at);
      if (hours < 0 || hours > 23) return MISS;
      size = hours * 3600;
      at += 2;
      const gap = at < text.length && text.charCodeAt(at) === 58 ? 1 : 0;
      for (let unit = 60; unit >= 1 && at < text.length; unit /= 60) {
        const count = gap && text.charCodeAt(at) !== 58 ? MISS : twoDigits(text, at + gap);
        if (count < 0) break;
        if (count > 59) return MISS;
        size += count * unit;
        at += gap + 2;
      }
    } else if (sign !== 90 && sign !== 122) return MISS;
    scan.values[OFFSET.slot] = sign === 43 ? size : 0 - size;
    scan.isUtc = !size && sign !== 43;
    scan.zoneName = '';
    return at;
  }
}

const WRITTEN_OFFSET = '(?:GMT|UTC)?([+−-])(\\d\\d?)(?::?([0-5]\\d)(?::?([0-5]\\d))?)?';

function zonePiece(write: Piece['write'], name: string): Piece {
  return matching(
    [ZONE_NAME],
    ZONE_NAME.label,
    write,
    new RegExp(`${WRITTEN_OFFSET}|${name}`, 'u'),
    (match, scan) => {
      const [whole, sign, hours = 0, minutes = 0, seconds = 0] = match;
      scan.zoneName = sign
        ? offsetText((sign === '+' ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds))
        : whole;
      return +hours < 24;
    },
  );
}

/** Any of these reads an abbreviation, an IANA name or an offset. */
export const namedZonePiece = (write: Piece['write']): Piece =>
  zonePiece(write, '[A-Za-z][\\w+-]*(?:/[A-Za-z][\\w+-]*)*');

/** "GMT+05:30", or if short "GMT+5:30". */
export function gmtText({ offsetSeconds: offset }: DateTime, isShort = false): string {
  const text = offsetText(offset);
  return `GMT${!offset ? '' : isShort ? text.replace(/(?<=^.)0|(?<=^.{3}):00$/g, '') : text}`;
}

/** A zone's name in full, as `Intl` has it at an instant. */
export function longZoneName(zone: string, instant: number, locale: string): string | undefined {
  const known = intlZones.get(zone);
  if (!known) return undefined;
  const parts = dateFormat(locale, { timeZone: zone, timeZoneName: 'long', hour: 'numeric' }).formatToParts(
    namedInstant(known, instant) * 1000,
  );
  return parts.find(({ type }) => type === 'timeZoneName')?.value;
}

/** An English name ends in "Time". Another language's runs to the end of the text or to a closing mark. */
export function longZonePiece(locale: string): Piece {
  const write = (value: DateTime) =>
    longZoneName(value.timeZoneId, value.epochSeconds, locale) ?? gmtText(value);
  return zonePiece(write, '[^,;)\\]]+? Time|[^,;)\\]]+');
}
