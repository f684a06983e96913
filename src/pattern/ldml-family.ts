// Where Java and date-fns depart from LDML, or add to it.
import { isEnglish } from '../locale/tags.ts';
import { epochPiece } from './count-pieces.ts';
import { type Piece } from './field-pieces.ts';
import * as F from './fields.ts';
import { ldmlPiece, ldmlWith, refuseForeign } from './ldml.ts';
import { type Dialect, localeLayout, name, number, ordinalMark, year } from './toolkit.ts';
import { gmtText, namedZonePiece } from './zone-pieces.ts';

const NO_EXTRA = '(?!)';

export const java: Dialect = /* @__PURE__ */ ldmlWith(
  'java',
  (token, locale) => (token.startsWith('Y') ? ldmlPiece('Y', token.length, locale, 'w') : undefined),
  NO_EXTRA,
);

const ORDINALS: Record<string, F.Field> = {
  d: F.DAY,
  D: F.DAY_OF_YEAR,
  M: F.MONTH,
  L: F.MONTH,
  Q: F.QUARTER,
  q: F.QUARTER,
  w: F.WEEK,
  I: F.ISO_WEEK,
  i: F.WEEKDAY,
  e: F.LOCAL_WEEKDAY,
  c: F.LOCAL_WEEKDAY,
  H: F.HOUR,
  h: F.HOUR_TO_12,
  K: F.HOUR_TO_11,
  k: F.HOUR_TO_24,
  m: F.MINUTE,
  s: F.SECOND,
};
const STYLES = ['short', 'medium', 'long', 'full'] as const;
const DATES = ['MM/dd/yyyy', 'MMM d, y', 'MMMM do, y', 'EEEE, MMMM do, y'];
const TIMES = ['h:mm a', 'h:mm:ss a', 'h:mm:ss a z', 'h:mm:ss a zzzz'];
const DATE_FNS_EXTRA = 'P+p+|[dDMLQqwIiecHhKkms]o';

/** The tokens of date-fns that LDML lacks: "do", "PP", "p". */
function addedByDateFns(token: string, locale: string): Piece[] | undefined {
  const field = token[1] === 'o' && ORDINALS[token[0]!];
  if (field) return [number(field, 1, { maxDigits: 3 }), ordinalMark(field, locale)];
  const [, date, time] = /^(P{0,4})(p{0,4})$/.exec(token) ?? [];
  if (date === undefined || time === undefined) return undefined;
  const english = [DATES[date.length - 1], TIMES[time.length - 1]]
    .filter(Boolean)
    .join(date.length > 2 ? " 'at' " : ', ');
  const layout = { dateStyle: STYLES[date.length - 1], timeStyle: STYLES[Math.min(time.length, 2) - 1] };
  return localeLayout(locale, layout, () => dateFns(english, locale));
}

export const dateFns: Dialect = /* @__PURE__ */ ldmlWith(
  'date-fns',
  (token, locale) => {
    const { length } = token;
    if (/^R+$/.test(token)) return year(F.ISO_WEEK_YEAR, length);
    if (/^II?$/.test(token)) return number(F.ISO_WEEK, length);
    if (/^i+$/.test(token))
      return length < 3 ? number(F.WEEKDAY, length) : ldmlPiece('E', length, locale, '');
    if (/^[tT]$/.test(token)) return epochPiece(token === 't' ? 0 : 3, false);
    if (/^(z+|O+)$/.test(token))
      return namedZonePiece((value) =>
        gmtText(value, length < 4).replace(/T$/, length < 4 ? 'T+0' : 'T+00:00'),
      );
    if (/^a{3,5}$/.test(token) && isEnglish(locale)) {
      const change = (text: string) => text.toLowerCase().replace('m', ['m', '.m.', ''][length - 3]!);
      return name(locale, 'dayPeriod', 'short', { change });
    }
    return addedByDateFns(token, locale);
  },
  DATE_FNS_EXTRA,
);

export const ldml: Dialect = /* @__PURE__ */ ldmlWith('ldml', addedByDateFns, DATE_FNS_EXTRA, refuseForeign);
