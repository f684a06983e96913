// A pattern, compiled: a list of pieces that writes a value and reads it back.
import type { Expression } from '../ast/nodes.ts';
import { DAY_SECONDS, dayOf, isDate, type WeekRule, weekdayOf } from '../base/calendar.ts';
import { mismatch, TempogramError } from '../base/errors.ts';
import type { Context } from '../eval/context.ts';
import { DEFAULT_PIVOT } from '../eval/dates.ts';
import type { Settings } from '../eval/settings.ts';
import { weekRuleOf } from '../locale/names.ts';
import { DateTime } from '../time/date-time.ts';
import { startOfDay } from '../time/periods.ts';
import { fixedZone, UTC } from '../zone/fixed.ts';
import { instantOf } from '../zone/wall-clock.ts';
import * as F from './fields.ts';
import { FractionPiece, Literal, MISS, NumberPiece, type Piece, Scan } from './pieces.ts';
import { nodeOf, ScannedFields } from './resolve.ts';
import { ZONE_NAME } from './zone-pieces.ts';

/** The fields that `direct` can turn into an instant without a tree. */
const DIRECT_FIELDS = [
  F.YEAR,
  F.YEAR_OF_ERA,
  F.SHORT_YEAR,
  F.MONTH,
  F.DAY,
  F.WEEKDAY,
  F.HOUR,
  F.HOUR_TO_12,
  F.MERIDIEM,
  F.MINUTE,
  F.SECOND,
  F.NANOS,
  F.OFFSET,
];
const [
  YEAR,
  YEAR_OF_ERA,
  SHORT_YEAR,
  MONTH,
  DAY,
  WEEKDAY,
  HOUR,
  HOUR_TO_12,
  MERIDIEM,
  MINUTE,
  SECOND,
  NANOS,
  OFFSET,
] = DIRECT_FIELDS.map(({ slot }) => slot) as [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
];

function merged(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (piece instanceof Literal && last instanceof Literal)
      result[result.length - 1] = new Literal(last.text + piece.text);
    else if (!(piece instanceof Literal) || piece.text) result.push(piece);
    const isNumeric = (one: Piece | undefined) => one instanceof NumberPiece || one instanceof FractionPiece;
    if (isNumeric(piece) && isNumeric(last)) {
      if (last instanceof NumberPiece) last.touchNumber(true);
      else last.isLoose = false;
      if (piece instanceof NumberPiece) piece.touchNumber(false);
    }
  }
  return result;
}

export interface Tree {
  readonly node: Expression;
  /** Checks the tree's value against the fields that the tree has no place for. */
  readonly verify: (value: DateTime) => void;
}

export class Pattern {
  readonly fields: ReadonlySet<F.Field>;
  readonly showsZone: boolean;
  readonly showsTime: boolean;
  readonly showsYear: boolean;
  readonly #pieces: readonly Piece[];
  readonly #scan = new Scan();
  readonly #weeks: WeekRule;
  readonly #locale: string;
  readonly #isUtc: boolean;
  /** A bit for the slot of each direct field, or 0 if the pattern needs the general path. */
  readonly #direct: number;
  /** Whether a field is there twice, so that the two must be compared. */
  readonly #hasTwins: boolean;

  constructor(pieces: readonly Piece[], locale: string, isUtc = false) {
    this.#pieces = merged(pieces);
    this.#locale = locale;
    this.#weeks = weekRuleOf(locale);
    this.#isUtc = isUtc;
    const all = pieces.flatMap(({ fields }) => fields);
    const fields = (this.fields = new Set(all));
    this.#hasTwins = fields.size < all.length;
    this.showsZone = isUtc || [F.OFFSET, F.EPOCH, ZONE_NAME].some((field) => fields.has(field));
    this.showsYear = all.some(
      (field) => field === F.EPOCH || field === F.JULIAN_DAY || /^a (two-digit )?year/.test(field.label),
    );
    this.showsTime = all.some(({ slot }) => slot >= F.MERIDIEM.slot);

    const count = (...some: F.Field[]) => some.filter((field) => fields.has(field)).length;
    const time = [count(F.HOUR, F.HOUR_TO_12), count(F.MINUTE), count(F.SECOND), count(F.NANOS)];
    const isDirect =
      !this.#hasTwins &&
      all.every((field) => DIRECT_FIELDS.includes(field)) &&
      count(F.YEAR, F.YEAR_OF_ERA, F.SHORT_YEAR) === 1 &&
      count(F.MONTH, F.DAY) === 2 &&
      count(F.HOUR_TO_12) === count(F.MERIDIEM) &&
      time.every((has, index) => has <= (time[index - 1] ?? 1));
    this.#direct = isDirect ? all.reduce((bits, field) => bits | (1 << DIRECT_FIELDS.indexOf(field)), 0) : 0;
  }

  /** How many decimals of a second the last scan read. */
  get decimals(): number {
    return this.#scan.decimals;
  }

  write(value: DateTime): string {
    const shown = this.#isUtc ? value.inZone(UTC) : value;
    let text = '';
    for (const piece of this.#pieces) text += piece.write(shown, this.#weeks);
    return text;
  }

  /** Reads from `start`, and gives the position after the last piece, or `MISS`. What it read is kept for the calls below. */
  scan(text: string, start: number): number {
    const pieces = this.#pieces;
    let at = start;
    for (let index = 0; index < pieces.length && at >= 0; index++)
      at = pieces[index]!.read(text, at, this.#scan);
    return at;
  }

  /** The value that the last scan read, if it is plain and valid. Otherwise the general path has the answer. */
  direct({ place, pivot = DEFAULT_PIVOT }: Settings): DateTime | undefined {
    const bits = this.#direct;
    if (!bits) return undefined;
    const { values, isUtc } = this.#scan;
    // A slot that the pattern lacks stays 0.
    const short = values[SHORT_YEAR]!;
    const year = bits & 4 ? short + (short < pivot ? 2000 : 1900) : values[YEAR]! + values[YEAR_OF_ERA]!;
    const month = values[MONTH]!;
    const twelve = values[HOUR_TO_12]!;
    const hour = values[HOUR]! + (twelve % 12) + 12 * values[MERIDIEM]!;
    const minute = values[MINUTE]!;
    const second = values[SECOND]!;
    const offset = values[OFFSET]!;
    if (
      year < 1 ||
      year > 9999 ||
      !isDate(year, month, values[DAY]!) ||
      hour > 23 ||
      minute > 59 ||
      second > 59
    )
      return undefined;
    const day = dayOf(year, month, values[DAY]!);
    if (
      (bits & 32 && weekdayOf(day) !== values[WEEKDAY]) ||
      (bits & 128 && (twelve < 1 || twelve > 12)) ||
      Math.abs(offset) >= DAY_SECONDS
    )
      return undefined;

    const wall = day * DAY_SECONDS + hour * 3600 + minute * 60 + second;
    if (bits & 4096 || this.#isUtc)
      return DateTime.at(wall - offset, values[NANOS]!, isUtc || this.#isUtc ? UTC : fixedZone(offset));
    const { zone } = place;
    return bits & 192
      ? DateTime.at(instantOf(zone, wall, place.disambiguation), values[NANOS]!, zone)
      : startOfDay(day, zone);
  }

  /** The tree for what the last scan read. */
  tree(context: Context): Tree {
    const fields = new ScannedFields(this.fields, this.#scan, this.#weeks, this.#locale);
    const built = nodeOf(fields, context);
    const node: Expression =
      this.#isUtc && built.type === 'datetime' ? { ...built, zone: { type: 'zone', offset: 'Z' } } : built;
    const spare = [...this.fields].filter((field) => field !== ZONE_NAME && !fields.taken.has(field));
    const read = spare.map((field) => this.#scan.values[field.slot]);
    const verify = (value: DateTime) =>
      spare.forEach((field, index) => {
        const actual = field.of(value, this.#weeks);
        if (actual === read[index]) return;
        throw new TempogramError(
          'invalid-date',
          `the text has ${field.label} that contradicts the rest, which is ${value.toString()}`,
          undefined,
          [String(actual)],
        );
      });
    return { node, verify };
  }

  /** Why a text does not fit, or nothing if it does. It scans the text anew. */
  misfit(text: string): TempogramError | undefined {
    const seen = new Map<F.Field, number>();
    let at = 0;
    const fault = (expected: string) => {
      const found = /^(\d+|\p{L}+|[^])?/u.exec(text.slice(at))![0];
      const span = { start: at, end: at + found.length };
      return found
        ? mismatch('syntax', expected, found, span)
        : new TempogramError('syntax', `expected ${expected}, found the end of the text`, span, [expected]);
    };
    for (const piece of this.#pieces) {
      const end = piece.read(text, at, this.#scan);
      if (end === MISS) return fault(piece.label);
      for (const field of piece.fields) {
        const value = this.#scan.values[field.slot] ?? 0;
        if ((seen.get(field) ?? value) !== value && field !== F.NANOS)
          return fault(`${field.label} that agrees with the one before`);
        seen.set(field, value);
      }
      at = end;
    }
    return at < text.length ? fault('the end of the text') : undefined;
  }

  /** Whether the whole text fits. */
  fits(text: string): boolean {
    return this.#hasTwins ? !this.misfit(text) : this.scan(text, 0) === text.length;
  }
}
