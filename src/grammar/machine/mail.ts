// Dates in mail (RFC 2822, sections 3.3 and 4.3) and in HTTP (RFC 9110, section 5.6.7).
//   [ Tue, ] 1 Jul 2003 10:52[:37] +0200       with comments anywhere, and years of 2 or 3 digits
//   Sun, 06 Nov 1994 08:49:37 GMT      Sunday, 06-Nov-94 08:49:37 GMT      Sun Nov  6 08:49:37 1994
import type { ClockNode, Expression, WrittenYear, ZoneNode } from '../../ast/nodes.ts';
import { mismatch } from '../../base/errors.ts';
import { MAX_DEPTH } from '../../base/limits.ts';
import type { Rules } from '../kit/categories.ts';
import {
  digits,
  either,
  glued,
  numeral,
  optional,
  repeated,
  rule,
  skipped,
  token,
  word,
} from '../kit/combinators.ts';
import { LAST_RESORT } from '../kit/costs.ts';
import { as24Hour, clockNode, dateNode, dateTime } from '../kit/node-makers.ts';
import { fourDigits, small, twoDigits } from '../kit/numerals.ts';
import type { Rule } from '../kit/rule.ts';
import { abbreviation, comment, packedOffset } from './written-zones.ts';

const comments = optional(skipped(repeated(comment, comment, MAX_DEPTH)));
const commented = <T>(part: Rule<T>): Rule<T> => rule([part, comments]) as Rule<T>;

const weekday = word('weekday');
const month = word('month');

function stamp(dayOfWeek: number | undefined, date: Expression, time: ClockNode, zone: ZoneNode): Expression {
  return dateTime(dayOfWeek ? { type: 'weekday', weekday: dayOfWeek, date } : date, time, zone);
}

const pair = commented(twoDigits);
const colon = rule([':', comments]);
const time = rule([pair, colon, pair, optional(rule([colon, pair]))], (hour, minute, second) =>
  as24Hour(clockNode(hour, minute, second)),
);

function mailDate(year: Rule<WrittenYear>, zone: Rule<ZoneNode>): Rule<Expression> {
  const dayOfWeek = rule([weekday, comments, ',', comments]);
  const date = rule([commented(small), commented(month), commented(year)], (day, month, year) =>
    dateNode(year, month, day),
  );
  return rule([comments, optional(dayOfWeek), date, time, commented(zone)], stamp);
}

const numericZone = packedOffset(numeral(4, 4));
const longYear = either(
  rule([digits(4, 6)], (year) => ({ year })),
  rule([digits(3, 3)], (year) => ({ year: year + 1900 })),
);

const US_ZONES = ['EDT', 'EST', 'CDT', 'CST', 'MDT', 'MST', 'PDT', 'PST'];

/** The standard's own names. It says to take the military letters, which RFC 822 got wrong, as "-0000". */
const obsoleteZone = rule(
  [token('a zone', (next) => !next.number && !next.kinds.has('('))],
  (text): ZoneNode => {
    const index = US_ZONES.indexOf(text.toUpperCase());
    if (index >= 0) return { type: 'zone', offset: -3600 * (4 + Math.ceil(index / 2)) };
    if (/^(ut|gmt|[a-ik-z])$/i.test(text)) return { type: 'zone', offset: 'Z' };
    throw mismatch('syntax', 'an offset such as +0200, or a zone that RFC 2822 names', text);
  },
);

/** All that `grammar: 'rfc2822'` accepts. */
export const rfc2822 = mailDate(
  either(
    longYear,
    rule([twoDigits], (year) => ({ year: year + (year < 50 ? 2000 : 1900) })),
  ),
  either(numericZone, obsoleteZone),
);

const httpTime = glued([twoDigits, ':', twoDigits, ':', twoDigits], clockNode);
const GMT: ZoneNode = { type: 'zone', offset: 'Z' };

/** All that `grammar: 'http'` accepts. */
export const http = either(
  rule([weekday, ',', twoDigits, month, fourDigits, httpTime, 'gmt'], (dayOfWeek, day, month, year, time) =>
    stamp(dayOfWeek, dateNode({ year }, month, day), time, GMT),
  ),
  rule(
    [weekday, ',', twoDigits, '-', month, '-', twoDigits, httpTime, 'gmt'],
    (dayOfWeek, day, month, shortYear, time) =>
      stamp(dayOfWeek, dateNode({ shortYear }, month, day), time, GMT),
  ),
  rule([weekday, month, small, httpTime, fourDigits], (dayOfWeek, month, day, time, year) =>
    stamp(dayOfWeek, dateNode({ year }, month, day), time, GMT),
  ),
);

/** The other families read ordinary mail dates. This adds the obsolete ones. */
export const mailRules: Rules = {
  moment: [
    mailDate(
      either(
        longYear,
        rule([twoDigits], (shortYear) => ({ shortYear })),
      ),
      either(numericZone, abbreviation),
    ).unsure(LAST_RESORT),
  ],
};
