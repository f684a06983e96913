// Rules see only a token's class: which kinds of word it is, or for a number how many digits it
// has and what range it is in, and whether a space comes before it. A text's shape has one
// character for each token, whose code is an index into the lexicon's classes.

export interface Token {
  readonly start: number;
  readonly end: number;
  /** As written, except that digits of any script become ASCII. */
  readonly text: string;
  /** The index of its class. Odd where a space comes before it. */
  readonly code: number;
  /** A word's value for each of its kinds. */
  readonly meanings: ReadonlyMap<string, unknown> | undefined;
}

export interface NumberClass {
  readonly digits: number;
  readonly min: number;
  readonly max: number;
  /** Four digits that could begin a decade. */
  readonly isDecade?: boolean;
}

export interface TokenClass {
  readonly kinds: ReadonlySet<string>;
  readonly number: NumberClass | undefined;
  readonly spaced: boolean;
}

const range = (digits: number, min: number, max: number): NumberClass => ({ digits, min, max });

/** Longer numbers share one class. */
export const MAX_DIGITS = 20;

/** The ranges are those that tell a month, an hour, a day, a minute and a year apart. */
export const NUMBER_CLASSES: readonly NumberClass[] = [
  ...Array.from({ length: MAX_DIGITS }, (_, index) => range(index + 1, 0, 10 ** (index + 1) - 1)),
  range(1, 0, 0),
  range(1, 1, 9),
  ...[0, 1, 10, 13, 25, 32, 60].map((min, index, mins) => range(2, min, (mins[index + 1] ?? 100) - 1)),
  range(4, 0, 999),
  { ...range(4, 1000, 2990), isDecade: true },
];

const TWO_DIGIT_CLASSES = Array.from({ length: 100 }, (_, value) =>
  NUMBER_CLASSES.findLastIndex(({ digits, min }) => digits === 2 && min <= value),
);

/** The index into `NUMBER_CLASSES`. After a colon no rule needs the range, and leaving it out saves shapes. */
export function numberClassOf(digits: string, isAfterColon: boolean): number {
  const { length } = digits;
  const first = digits.charCodeAt(0) - 48;
  if (!isAfterColon) {
    if (length === 1) return MAX_DIGITS + (first ? 1 : 0);
    if (length === 2) return TWO_DIGIT_CLASSES[first * 10 + digits.charCodeAt(1) - 48]!;
    if (length === 4 && !first) return NUMBER_CLASSES.length - 2;
    if (length === 4 && digits.charCodeAt(3) === 48 && (first === 1 || first === 2))
      return NUMBER_CLASSES.length - 1;
  }
  return Math.min(length, MAX_DIGITS) - 1;
}
