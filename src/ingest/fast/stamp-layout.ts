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

export class StampCopier {
  /** Of the stamp that was read last. */
  instant = 0;
  readonly hasTime: boolean;
  readonly #layout: Int32Array;
  readonly hasOffset: boolean;
  /** The day that was read last, its first wall clock, and its offset: NaN if that changes on or near it. */
  #dateKey = 0;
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
    this.#layout = Int32Array.from(layout);
    this.hasOffset = layout.includes(OFFSET);
    this.hasTime = layout.includes(HOUR);
  }

  /** Gives the position after the stamp, or -1 if it is not plain and valid. */
  read(bytes: Uint8Array, at: number): number {
    const layout = this.#layout;
    let year = 0;
    let month = 0;
    let day = 0;
    let time = 0;
    let offset = 0;
    this.#fractionEnd = this.#fractionStart;
    for (let index = 0; index < layout.length; index++) {
      const piece = layout[index]!;
      if (piece >= 0) {
        if (bytes[at++] !== piece) return -1;
      } else if (piece >= SECOND) {
        const value = twoDigits(bytes, at);
        at += 2;
        if (piece === DAY) day = value;
        else if (piece === MONTH) month = value;
        else if (piece === YEAR) {
          year = value * 100 + twoDigits(bytes, at);
          at += 2;
        } else if (value > (piece === HOUR ? 23 : 59)) return -1;
        else time += piece === HOUR ? value * 3600 : piece === MINUTE ? value * 60 : value;
      } else if (piece === MONTH_NAME) {
        month = MONTH_KEYS.indexOf(keyOf(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!)) + 1;
        at += 3;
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
    if (month > 12 || day > 31 || year > 9998) return -1;
    if ((year << 9) + (month << 5) + day !== this.#dateKey && !this.#enterDay(year, month, day)) return -1;
    this.instant = this.#dayStart + time - (this.hasOffset || !this.hasTime ? offset : this.#dayOffset);
    return this.#dateKey && !isNaN(this.instant) ? at : -1;
  }

  #enterDay(year: number, month: number, day: number): boolean {
    // Placeholders are dates in these years, or on the first day of 1970.
    if (year < 1901 || !isDate(year, month, day) || !dayOf(year, month, day)) return false;
    const start = (this.#dayStart = dayOf(year, month, day) * DAY_SECONDS);
    this.#dateKey = (year << 9) + (month << 5) + day;
    if (this.hasOffset) return true;
    const offset = this.zone.offsetAt(start - 2 * DAY_SECONDS);
    this.#dayOffset =
      offset === this.zone.offsetAt(start + 3 * DAY_SECONDS) && offset === this.zone.offsetAt(start)
        ? offset
        : NaN;
    if (!this.hasTime && isNaN(this.#dayOffset)) this.#dateKey = 0;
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
    time |= 0;
    for (let size = 3600; size >= 1; size = (size / 60) | 0) {
      const value = ((time / size) | 0) % 60;
      bytes[at++] = 48 + ((value / 10) | 0);
      bytes[at++] = 48 + (value % 10);
      bytes[at++] = 58;
    }
    if (this.#fractionEnd === this.#fractionStart) at--;
    else bytes[at - 1] = 46;
    for (let from = this.#fractionStart; from < this.#fractionEnd;) bytes[at++] = bytes[from++]!;
    bytes[at++] = 90;
    return at;
  }
}
