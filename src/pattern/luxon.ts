// Luxon's tokens, each as the LDML that gives the same. Text goes between single quotes.
import { epochPiece, millisecondsPiece } from './count-pieces.ts';
import { type Piece } from './field-pieces.ts';
import * as F from './fields.ts';
import { ldml } from './ldml-family.ts';
import { badToken, type Dialect, literal, number, shortYear, year } from './toolkit.ts';
import { unpaddedOffsetPiece } from './zone-pieces.ts';

const AS_LDML: Record<string, string> = {
  uu: 'SS',
  uuu: 'S',
  u: 'SSS',
  ZZ: 'xxx',
  ZZZ: 'xx',
  ZZZZ: 'z',
  ZZZZZ: 'zzzz',
  z: 'VV',
  GG: 'GGGG',
  o: 'D',
  ooo: 'DDD',
  n: 'w',
  nn: 'ww',
  D: 'M/d/y',
  DD: 'MMM d, y',
  DDD: 'MMMM d, y',
  DDDD: 'EEEE, MMMM d, y',
  t: 'h:mm a',
  tt: 'h:mm:ss a',
  ttt: 'h:mm:ss a z',
  tttt: 'h:mm:ss a zzzz',
  T: 'HH:mm',
  TT: 'HH:mm:ss',
  TTT: 'HH:mm:ss z',
  TTTT: 'HH:mm:ss zzzz',
  f: 'M/d/y, h:mm a',
  ff: 'MMM d, y, h:mm a',
  F: 'M/d/y, h:mm:ss a',
  FF: 'MMM d, y, h:mm:ss a',
};
const SAME = /^(SSS|ss?|mm?|hh?|HH?|a|dd?|[cE]{3,5}|[LM]{1,5}|y|yy|y{4}|y{6}|G|G{5}|qq?)$/;

const OWN: Record<string, () => Piece> = {
  S: millisecondsPiece,
  Z: () => unpaddedOffsetPiece({ separator: ':', precision: 'hours' }),
  c: () => number(F.WEEKDAY, 1),
  E: () => number(F.WEEKDAY, 1),
  W: () => number(F.ISO_WEEK, 1),
  WW: () => number(F.ISO_WEEK, 2),
  kk: () => shortYear(F.SHORT_ISO_WEEK_YEAR),
  kkkk: () => year(F.ISO_WEEK_YEAR, 4),
  ii: () => shortYear(F.SHORT_WEEK_YEAR),
  iiii: () => year(F.WEEK_YEAR, 4),
  X: () => epochPiece(0, false),
  x: () => epochPiece(3, false),
};

export const luxon: Dialect = (pattern, locale) =>
  [...pattern.matchAll(/([a-zA-Z])\1*|''|'([^']*)'|[^]/g)].flatMap((match) => {
    const [whole, letter, quoted] = match;
    if (!letter) return literal(whole === "''" ? "'" : (quoted ?? whole));
    if (/[DtTfF]/.test(letter) && !/^en(-US)?$/.test(locale))
      return badToken(match, 'luxon', 'its layouts are known only in en-US; use toLocaleString');
    const source = SAME.test(whole) ? whole : AS_LDML[whole];
    return (
      OWN[whole]?.() ??
      (source ? ldml(source, locale) : badToken(match, 'luxon', "put text between single quotes: 'T'"))
    );
  });
