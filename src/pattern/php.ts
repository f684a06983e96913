// The letters of PHP's date(), as in Carbon and Carbonic. A backslash or {braces} make text.
import { isOffsetText } from '../base/digits.ts';
import { quote } from '../base/errors.ts';
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import { epochPiece } from './count-pieces.ts';
import { FractionPiece, matching, type Piece } from './field-pieces.ts';
import * as F from './fields.ts';
import { badToken, type Dialect, literal, name, number, ordinalMark, shortYear, year } from './toolkit.ts';
import { namedZonePiece, OffsetPiece } from './zone-pieces.ts';

const NUMBERS: Record<string, readonly [F.Field, width: number, maxDigits?: number]> = {
  d: [F.DAY, 2],
  j: [F.DAY, 1],
  N: [F.WEEKDAY, 1],
  w: [F.WEEKDAY_FROM_SUNDAY, 1],
  z: [F.DAY_OF_YEAR_FROM_0, 1, 3],
  W: [F.ISO_WEEK, 2],
  m: [F.MONTH, 2],
  n: [F.MONTH, 1],
  t: [F.DAYS_IN_MONTH, 1],
  L: [F.LEAP_YEAR, 1],
  B: [F.BEATS, 3],
  g: [F.HOUR_TO_12, 1],
  h: [F.HOUR_TO_12, 2],
  G: [F.HOUR, 1],
  H: [F.HOUR, 2],
  i: [F.MINUTE, 2],
  s: [F.SECOND, 2],
  I: [F.DAYLIGHT, 1],
  Z: [F.OFFSET, 1, 5],
};

const OTHERS: Record<string, (locale: string) => Piece | Piece[]> = {
  D: (locale) => name(locale, 'weekday', 'short'),
  l: (locale) => name(locale, 'weekday', 'long'),
  S: (locale) => ordinalMark(F.DAY, locale),
  M: (locale) => name(locale, 'month', 'short'),
  F: (locale) => name(locale, 'month', 'long'),
  o: () => year(F.ISO_WEEK_YEAR, 4),
  X: () => year(F.YEAR, 4, { plus: 'always' }),
  x: () => year(F.YEAR, 4, { plus: 'wide' }),
  Y: () => year(F.YEAR, 4),
  y: () => shortYear(F.SHORT_YEAR),
  a: (locale) => name(locale, 'dayPeriod', 'short', { change: (text) => text.toLowerCase() }),
  A: (locale) => name(locale, 'dayPeriod', 'short'),
  u: () => new FractionPiece(6, true),
  v: () => new FractionPiece(3),
  e: () => namedZonePiece((value) => value.timeZoneId),
  T: () => namedZonePiece((value) => (isOffsetText(value.timeZoneId) ? value.offset : value.abbreviation)),
  O: () => new OffsetPiece({ separator: '' }),
  P: () => new OffsetPiece({ separator: ':' }),
  p: () => new OffsetPiece({ separator: ':', hasZ: true }),
  c: () => php('Y-m-d\\TH:i:sP', DEFAULT_LOCALE),
  r: () => php('D, d M Y H:i:s O', DEFAULT_LOCALE),
  U: () => epochPiece(0, false),
};

/** Marks that `date()` writes as they are, and that `createFromFormat` reads in its own way. */
const WILDCARDS: Record<string, RegExp> = {
  '!': /!?/,
  '|': /\|?/,
  '#': /[#;:/.,()-]/,
  '?': /[^]/,
  '*': /[^][^\s,;:/.\\()\d-]*/,
};

/** After "!" or "|", a field that the pattern lacks is that of 1970-01-01. */
function epochDefaults(pieces: readonly Piece[]): Piece[] {
  const has = (...some: F.Field[]) =>
    pieces.some(({ fields }) => some.some((field) => fields.includes(field)));
  if (has(F.EPOCH)) return [];
  const lacking = [
    !has(F.YEAR, F.SHORT_YEAR) && F.YEAR,
    ...(has(F.DAY_OF_YEAR_FROM_0) ? [] : [F.MONTH, F.DAY].filter((field) => !has(field))),
  ];
  return lacking.flatMap((field) =>
    field
      ? matching(
          [field],
          field.label,
          () => '',
          /(?:)/,
          (_, scan) => (scan.values[field.slot] = field === F.YEAR ? 1970 : 1),
        )
      : [],
  );
}

export const php: Dialect = (pattern, locale) => {
  const matches = [...pattern.matchAll(/\\([^])|\{([a-zA-Z]+)\}|([a-zA-Z])|[^]/gu)];
  const pieces = matches.flatMap((match) => {
    const [whole, escaped, braced, letter] = match;
    const isLast = /^[|!]*$/.test(pattern.slice(match.index + 1));
    const wildcard = whole === '+' && isLast ? /[^]*/ : WILDCARDS[whole];
    if (wildcard) return matching([], quote(whole), () => whole, wildcard);
    if (!letter) return literal(escaped ?? braced ?? whole);
    const numeric = NUMBERS[letter];
    if (numeric) return number(numeric[0], numeric[1], { maxDigits: numeric[2] });
    return OTHERS[letter]?.(locale) ?? badToken(match, 'php', 'put a backslash before a letter that is text');
  });
  const resets = /^!|(?<!\\)\|\+?$/.test(pattern);
  return resets ? [...pieces, ...epochDefaults(pieces)] : pieces;
};
