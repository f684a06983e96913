// Unicode's date patterns (UTS #35), as in Java, date-fns, Babel and Zulu. A token is a run of one
// letter, whose length chooses the form; other letters must be between single quotes.
import { TempogramError } from '../base/errors.ts';
import type { Width } from '../locale/names.ts';
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import * as F from './fields.ts';
import { FractionPiece, NamePiece, type Piece } from './field-pieces.ts';
import { badToken, type Dialect, literal, name, number, shortYear, year } from './toolkit.ts';
import { gmtText, longZonePiece, namedZonePiece, OffsetPiece } from './zone-pieces.ts';

/** Each field, with the longest token and the most digits that it can have. */
const NUMBERS: Record<string, readonly [F.Field, longest: number, maxDigits?: number]> = {
  Q: [F.QUARTER, 2],
  q: [F.QUARTER, 2],
  M: [F.MONTH, 2],
  L: [F.MONTH, 2],
  w: [F.WEEK, 2],
  W: [F.WEEK_OF_MONTH, 1],
  d: [F.DAY, 2],
  D: [F.DAY_OF_YEAR, 3, 3],
  F: [F.WEEKDAY_IN_MONTH, 1],
  g: [F.JULIAN_DAY, 9, 9],
  e: [F.LOCAL_WEEKDAY, 2],
  c: [F.LOCAL_WEEKDAY, 2],
  H: [F.HOUR, 2],
  k: [F.HOUR_TO_24, 2],
  h: [F.HOUR_TO_12, 2],
  K: [F.HOUR_TO_11, 2],
  m: [F.MINUTE, 2],
  s: [F.SECOND, 2],
  A: [F.MILLISECOND_OF_DAY, 9, 8],
};

const QUARTERS = [
  ['Q1', 'Q2', 'Q3', 'Q4'],
  ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'],
  ['1', '2', '3', '4'],
];

function zonePiece(letter: string, count: number, locale: string): Piece | undefined {
  const token = letter.repeat(count);
  if (/^([Xx]{1,5}|Z{1,3}|Z{5})$/.test(token)) {
    const isIso = letter !== 'Z' || count === 5;
    return new OffsetPiece({
      separator: isIso && count > 2 && count !== 4 ? ':' : '',
      hasZ: isIso && letter !== 'x',
      precision: isIso && count === 1 ? 'hours' : undefined,
    });
  }
  if (/^(ZZZZ|OOOO|O)$/.test(token)) return namedZonePiece((value) => gmtText(value, count === 1));
  if (/^(z{1,3}|v)$/.test(token))
    return namedZonePiece((value) => (value.abbreviation < 'A' ? gmtText(value, true) : value.abbreviation));
  if (/^(zzzz|vvvv)$/.test(token)) return longZonePiece(locale);
  return token === 'VV' ? namedZonePiece((value) => value.timeZoneId) : undefined;
}

function pieceOf(letter: string, count: number, locale: string, letters: string): Piece | undefined {
  const numeric = NUMBERS[letter];
  if (numeric && count <= numeric[1]) return number(numeric[0], count, { maxDigits: numeric[2] });
  const width: Width = count === 4 ? 'long' : count === 5 ? 'narrow' : 'short';
  const standsAlone = letter === 'L' || letter === 'c';

  if (/[yYu]/.test(letter)) {
    // "YYYY" is the week's year only beside a week: anywhere else that is never what was meant.
    const isWeekYear = letter === 'Y' && letters.includes('w');
    if (count === 2) return shortYear(isWeekYear ? F.SHORT_WEEK_YEAR : F.SHORT_YEAR);
    const field = isWeekYear ? F.WEEK_YEAR : letter === 'u' ? F.YEAR : F.YEAR_OF_ERA;
    return year(field, count, letters.includes('G') ? { minDigits: 1 } : undefined);
  }
  if (letter === 'S') return new FractionPiece(count);
  if (/[Eec]/.test(letter) && count <= 6) {
    return name(locale, 'weekday', width, {
      standsAlone,
      change: count === 6 && locale === DEFAULT_LOCALE ? (text) => text.slice(0, 2) : undefined,
    });
  }
  if (count > 5) return undefined;
  if (/[Qq]/.test(letter)) return new NamePiece(F.QUARTER, QUARTERS[count - 3]!, 1);
  if (/[ML]/.test(letter)) return name(locale, 'month', width, { standsAlone });
  if (/[Ga]/.test(letter)) return name(locale, letter === 'G' ? 'era' : 'dayPeriod', width);
  return zonePiece(letter, count, locale);
}

export const ldml: Dialect = (pattern, locale) => {
  const matches = [...pattern.matchAll(/([a-zA-Z])\1*|''|'((?:[^']|'')+)'|'|[^a-zA-Z']+/g)];
  const letters = matches.map((match) => match[1]).join('');
  return matches.map((match) => {
    const [whole, letter, quoted] = match;
    if (whole === "'") return badToken(match, 'ldml', 'close the quote, or write two for an apostrophe');
    if (!letter) return literal((quoted ?? whole).replaceAll("''", "'"));
    if (letter === 'D' && /[ML]/.test(letters) && !letters.includes('d')) {
      const message = `"${whole}" is the day of the year in the ldml dialect; write "${whole.toLowerCase()}", or pass dialect: 'moment'`;
      throw new TempogramError('invalid-pattern', message, {
        start: match.index,
        end: match.index + whole.length,
      });
    }
    return (
      pieceOf(letter, whole.length, locale, letters) ??
      badToken(match, 'ldml', "put text between single quotes: 'T'")
    );
  });
};
