// strftime, with GNU's flags, Python's %f, Ruby's %L and %Q, %o for the "th" of a day,
// %K for a fraction in groups and %J for an offset in minutes:
//   % [flags -_0^#] [width] [: :: :::] [E O] letter
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import { epochPiece, millisecondsPiece } from './count-pieces.ts';
import { FractionPiece, type NumberStyle, type Piece } from './field-pieces.ts';
import * as F from './fields.ts';
import { groupedFractionPiece, minutesOffsetPiece } from './log-pieces.ts';
import { badToken, type Dialect, literal, localeLayout, name, number, ordinalMark, year } from './toolkit.ts';
import { namedZonePiece, OffsetPiece, unpaddedOffsetPiece } from './zone-pieces.ts';

const NUMBERS: Record<string, readonly [F.Field, width: number, padding?: ' ']> = {
  C: [F.CENTURY, 2],
  y: [F.SHORT_YEAR, 2],
  g: [F.SHORT_ISO_WEEK_YEAR, 2],
  q: [F.QUARTER, 1],
  m: [F.MONTH, 2],
  d: [F.DAY, 2],
  e: [F.DAY, 2, ' '],
  j: [F.DAY_OF_YEAR, 3],
  U: [F.SUNDAY_WEEK, 2],
  W: [F.MONDAY_WEEK, 2],
  V: [F.ISO_WEEK, 2],
  u: [F.WEEKDAY, 1],
  w: [F.WEEKDAY_FROM_SUNDAY, 1],
  H: [F.HOUR, 2],
  k: [F.HOUR, 2, ' '],
  I: [F.HOUR_TO_12, 2],
  l: [F.HOUR_TO_12, 2, ' '],
  M: [F.MINUTE, 2],
  S: [F.SECOND, 2],
};

const NAMES = {
  a: ['weekday', 'short'],
  A: ['weekday', 'long'],
  b: ['month', 'short'],
  h: ['month', 'short'],
  B: ['month', 'long'],
  p: ['dayPeriod', 'short'],
  P: ['dayPeriod', 'short'],
} as const;

/** The C locale's spelling, and for those that vary, the layout that another locale uses. */
const COMPOSITES: Record<string, readonly [string, Intl.DateTimeFormatOptions?]> = {
  D: ['%m/%d/%y'],
  F: ['%Y-%m-%d'],
  R: ['%H:%M'],
  T: ['%H:%M:%S'],
  r: ['%I:%M:%S %p'],
  c: ['%a %b %e %H:%M:%S %Y', { dateStyle: 'medium', timeStyle: 'medium' }],
  x: ['%m/%d/%y', { dateStyle: 'short' }],
  X: ['%H:%M:%S', { timeStyle: 'medium' }],
};

const PADDINGS: Record<string, NumberStyle['padding']> = { '-': '', _: ' ', 0: '0' };
const LITERALS: Record<string, string> = { '%': '%', n: '\n', t: '\t' };

function piecesOf(match: RegExpMatchArray, locale: string): Piece | Piece[] {
  const [whole, flags, digits, colons = '', modifier, letter = ''] = match;
  if (flags === undefined) return literal(whole);
  const width = digits ? +digits : undefined;
  const padding = PADDINGS[flags.replace(/[\^#]/g, '').slice(-1)];
  const [numeric, composite] = [NUMBERS[letter], COMPOSITES[letter]];

  if (letter === 'z') {
    const style = {
      separator: colons ? ':' : '',
      precision: ([undefined, undefined, 'seconds', 'hours'] as const)[colons.length],
    } as const;
    return padding === '' ? unpaddedOffsetPiece(style) : new OffsetPiece(style);
  }
  if (colons) return badToken(match, 'strftime', 'only %z takes colons');
  if (numeric) {
    const minDigits = /[yg]/.test(letter) && (padding ?? '0') === '0' ? 2 : 1;
    return number(numeric[0], width ?? numeric[1], { padding: padding ?? numeric[2], minDigits });
  }
  if (letter === 'Y' || letter === 'G')
    return year(letter === 'Y' ? F.YEAR : F.ISO_WEEK_YEAR, width ?? 4, { padding });
  if (letter in NAMES) {
    const isLower = letter === 'P' || (letter === 'p' && flags.includes('#'));
    const recase = (text: string) =>
      isLower ? text.toLowerCase() : /[\^#]/.test(flags) ? text.toUpperCase() : text;
    const [field, size] = NAMES[letter as keyof typeof NAMES];
    return name(locale, field, size, {
      standsAlone: modifier === 'O',
      change: (text) => recase(text).padStart(width ?? 0),
    });
  }
  if (composite) {
    const fixed = () =>
      strftime(flags.includes('^') ? composite[0].replace(/%(?=[ab])/g, '%^') : composite[0], locale);
    return localeLayout(composite[1] ? locale : DEFAULT_LOCALE, composite[1] ?? {}, fixed);
  }
  if (letter === 'N' || letter === 'f') return new FractionPiece(width ?? (letter === 'N' ? 9 : 6), !width);
  if (letter === 'L') return padding === '' ? millisecondsPiece() : new FractionPiece(3);
  if (letter === 'K') return groupedFractionPiece();
  if (letter === 'J') return minutesOffsetPiece();
  if (letter === 'o') return ordinalMark(F.DAY, locale);
  if (letter === 's' || letter === 'Q') return epochPiece(letter === 's' ? 0 : 3, false);
  if (letter === 'Z')
    return namedZonePiece((value) =>
      flags.includes('#') ? value.abbreviation.toLowerCase() : value.abbreviation,
    );
  return literal(LITERALS[letter] ?? badToken(match, 'strftime', 'write %% for a percent sign'));
}

export const strftime: Dialect = (pattern, locale) =>
  [...pattern.matchAll(/%([-_0^#]*)(\d{0,2})(:{0,3})([EO](?=[a-zA-Z]))?([^]?)|[^%]+/gu)].flatMap((match) =>
    piecesOf(match, locale),
  );
