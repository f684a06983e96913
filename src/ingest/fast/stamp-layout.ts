// A pattern as a row of bytes, and a reader for stamps that follow it to the letter.
import { dateText } from '../../base/digits.ts';
import { dateOf, DAY_SECONDS, dayOf, isDate, MONTH_NAMES } from '../../base/gregorian.ts';
import type { Zone } from '../../zone/zone.ts';

/** In a layout, these stand for fields. Any other number is a byte that must be there. */
const [YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, MONTH_NAME, FRACTION, OFFSET] = [
  -1, -2, -3, -4, -5, -6, -7, -8, -9,
];
const DIRECTIVES: Record<string, number> = {
  Y: YEAR,
  m: MONTH,
  d: DAY,
  H: HOUR,
  M: MINUTE,
  S: SECOND,
  b: MONTH_NAME,
  f: FRACTION,
  z: OFFSET,
  ':z': OFFSET,
};

export type Layout = readonly number[];

/** Nothing, unless it is a whole date with a whole time or none, in padded digits. */
export function layoutOf(pattern: string): Layout | undefined {
  const source = pattern.replace('%F', '%Y-%m-%d').replace('%T', '%H:%M:%S').replace('%R', '%H:%M');
  const letters = (source.match(/(?<=%:?)./g) ?? []).join('').replace(':', '');
  const isPlain =
    /^(?:%:?z|%[YmdHMSbf]|[-/:.TZ]| (?=%)|,(?=%f))+$/.test(source) &&
    /^(?:Y[mb]d|d[mb]Y|[mb]dY)(?:HM(?:Sf?)?z?)?$/.test(letters);
  return isPlain
    ? source.match(/%:?.|./g)!.map((piece) => DIRECTIVES[piece.slice(1)] ?? piece.charCodeAt(0))
    : undefined;
}

const keyOf = (a: number, b: number, c: number) => (a << 16) | (b << 8) | c;
const MONTH_KEYS = MONTH_NAMES.map((name) =>
  keyOf(name.charCodeAt(0), name.charCodeAt(1), name.charCodeAt(2)),
);
const NOT_DIGITS = 10_000;

function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]! - 48;
  const ones = bytes[at + 1]! - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

function writePair(bytes: Uint8Array, at: number, value: number): void {
  const tens = (value / 10) | 0;
  bytes[at] = 48 + tens;
  bytes[at + 1] = 48 + value - tens * 10;
}

export class StampCopier {
  /** Of the stamp that was read last. */
  instant = 0;
  readonly hasTime: boolean;
  /** Up to the fraction or the offset, all has its place: each field's, or -1, and pairs of a place and its byte. */
  readonly #places = new Int32Array(7).fill(-1);
  readonly #marks: Int32Array;
  readonly #width: number;
  readonly #tail: Int32Array;
  #month = 1;
  readonly hasOffset: boolean;
  /** The day that was read last, its first wall clock, and its offset: NaN if that changes on or near it. */
  #dateKey = -1;
  #dayStart = 0;
  #dayOffset = 0;
  #fractionStart = 0;
  #fractionEnd = 0;
  /** The day that was written last, as its first instant and as "2024-03-09T". */
  #writtenDay = NaN;
  readonly #dateBytes = new Uint8Array(11);

  constructor(
    layout: Layout,
    readonly zone: Zone,
  ) {
    const fixed = layout.slice(
      0,
      [...layout, FRACTION].findIndex((piece) => piece <= FRACTION),
    );
    const marks = [];
    let width = 0;
    for (const piece of fixed) {
      if (piece >= 0) marks.push(width, piece);
      else this.#places[-1 - piece] = width;
      width += piece >= 0 ? 1 : piece === YEAR ? 4 : piece === MONTH_NAME ? 3 : 2;
    }
    [this.#marks, this.#width, this.#tail] = [
      Int32Array.from(marks),
      width,
      Int32Array.from(layout.slice(fixed.length)),
    ];
    this.hasOffset = layout.includes(OFFSET);
    this.hasTime = layout.includes(HOUR);
  }

  /** Gives the position after the stamp, or -1 if it is not plain and valid. */
  read(bytes: Uint8Array, at: number): number {
    const marks = this.#marks;
    const places = this.#places;
    for (let index = 0; index < marks.length; index += 2)
      if (bytes[at + marks[index]!] !== marks[index + 1]) return -1;
    const year = twoDigits(bytes, at + places[0]!) * 100 + twoDigits(bytes, at + places[0]! + 2);
    const nameAt = at + places[6]!;
    const month =
      nameAt < at
        ? twoDigits(bytes, at + places[1]!)
        : this.#monthNamed(keyOf(bytes[nameAt]!, bytes[nameAt + 1]!, bytes[nameAt + 2]!));
    const day = twoDigits(bytes, at + places[2]!);
    const hour = places[3]! < 0 ? 0 : twoDigits(bytes, at + places[3]!);
    const minute = places[4]! < 0 ? 0 : twoDigits(bytes, at + places[4]!);
    const second = places[5]! < 0 ? 0 : twoDigits(bytes, at + places[5]!);
    if (month > 12 || day > 31 || year > 9998 || hour > 23 || minute > 59 || second > 59) return -1;
    if ((year << 9) + (month << 5) + day !== this.#dateKey && !this.#enterDay(year, month, day)) return -1;

    let offset = this.hasOffset || !this.hasTime ? 0 : this.#dayOffset;
    const tail = this.#tail;
    at += this.#width;
    for (let index = 0; index < tail.length; index++) {
      const piece = tail[index]!;
      if (piece >= 0) {
        if (bytes[at++] !== piece) return -1;
      } else if (piece === FRACTION) {
        for (this.#fractionStart = at; (bytes[at]! - 48) >>> 0 < 10;) at++;
        if (at === this.#fractionStart || at - this.#fractionStart > 9) return -1;
        this.#fractionEnd = at;
      } else if (bytes[at] === 90) at++;
      else {
        const sign = 44 - bytes[at]!;
        const hours = twoDigits(bytes, at + 1);
        at += bytes[at + 3] === 58 ? 6 : 5;
        const minutes = twoDigits(bytes, at - 2);
        if (sign * sign !== 1 || hours > 23 || minutes > 59) return -1;
        offset = sign * (hours * 3600 + minutes * 60);
      }
    }
    this.instant = this.#dayStart + hour * 3600 + minute * 60 + second - offset;
    return this.#dateKey > 0 && !isNaN(offset) ? at : -1;
  }

  #monthNamed(key: number): number {
    return MONTH_KEYS[this.#month - 1] === key ? this.#month : MONTH_KEYS.indexOf(key) + 1;
  }

  #enterDay(year: number, month: number, day: number): boolean {
    // Placeholders are dates in these years, or on the first day of 1970.
    if (year < 1901 || !isDate(year, month, day) || !dayOf(year, month, day)) return false;
    const start = (this.#dayStart = dayOf(year, month, day) * DAY_SECONDS);
    this.#dateKey = (year << 9) + (month << 5) + day;
    this.#month = month;
    if (this.hasOffset) return true;
    const offset = this.zone.offsetAt(start - 2 * DAY_SECONDS);
    this.#dayOffset =
      offset === this.zone.offsetAt(start + 3 * DAY_SECONDS) && offset === this.zone.offsetAt(start)
        ? offset
        : NaN;
    if (!this.hasTime && isNaN(this.#dayOffset)) this.#dateKey = -1;
    return true;
  }

  /** Writes the stamp that was read last as RFC 3339 in UTC, and gives the position after it. */
  write(bytes: Uint8Array, at: number): number {
    let time = this.instant - this.#writtenDay;
    const date = this.#dateBytes;
    if (!(time >= 0 && time < DAY_SECONDS)) {
      const day = Math.floor(this.instant / DAY_SECONDS);
      const text = `${dateText(dateOf(day))}T`;
      for (let index = 0; index < 11; index++) date[index] = text.charCodeAt(index);
      time = this.instant - (this.#writtenDay = day * DAY_SECONDS);
    }
    for (let index = 0; index < 11; index++) bytes[at++] = date[index]!;
    const hour = ((time | 0) / 3600) | 0;
    const minute = (((time | 0) - hour * 3600) / 60) | 0;
    writePair(bytes, at, hour);
    writePair(bytes, at + 3, minute);
    writePair(bytes, at + 6, (time | 0) - hour * 3600 - minute * 60);
    bytes[at + 2] = bytes[at + 5] = 58;
    at += 8;
    if (this.#fractionEnd > this.#fractionStart) bytes[at++] = 46;
    for (let from = this.#fractionStart; from < this.#fractionEnd;) bytes[at++] = bytes[from++]!;
    bytes[at++] = 90;
    return at;
  }
}
