// Dates by month name or by number, in every order that can be told apart, as Zope reads them:
//   Mar 9, 1997   9th of March   9-Mar-97   1997 9 March   2/1/1994   1994.2.1   4/22   May 2024
import type { Expression, NumericDateNode, WrittenYear } from '../../ast/nodes.ts';
import { inRange } from '../../base/errors.ts';
import { between, digits, either, glued, rule, word } from '../kit/combinators.ts';
import type { Rule } from '../kit/rule.ts';
import type { Rules } from './categories.ts';
import { dateNode } from './compose.ts';
import {
  clearYear,
  era,
  fourDigits,
  fullYear,
  numberWords,
  ordinal,
  small,
  smallWords,
  twoDigits,
} from './numbers.ts';

export const monthName = rule([word('month'), "~.|'?"]);
const monthNumber = between(1, 12);
const dayNumber = between(1, 31);
/** Two digits that no day has. */
const yearNumber = between(32, 99);

/** Any number passes, so that the error for "March 32" can name the day. */
const day = either(dayNumber, ordinal, smallWords, small.weak(2));
const year = rule([fourDigits], (year): WrittenYear => ({ year }));
const beforeYear = either('-|/|.|,?', 'of|in');

const numeric = (numbers: number[], year?: number, month?: number): NumericDateNode => ({
  type: 'numeric-date',
  numbers,
  year,
  month,
});

/** The forms in which two digits are the year need one separator throughout, or "Mar 9-10" would be a date. */
function separatedBy(separator: string): Rule<Expression> {
  const threeNumbers = either(
    rule([small, separator, small, separator, fourDigits], (first, second, year) =>
      numeric([first, second], year),
    ),
    rule([fourDigits, separator, small, separator, small], (year, month, day) =>
      dateNode({ year }, month, day),
    ),
    rule([small, separator, fourDigits, separator, small], (first, year, second) =>
      numeric([first, second], year),
    ).weak(),
    rule([small, separator, small, separator, small], (...numbers) => numeric(numbers)).weak(
      separator === ' ' ? 7 : 0,
    ),
  );
  return either(
    separator === ' ' ? threeNumbers.unsure() : threeNumbers.weak(separator === '-' ? 1 : 0),
    rule([dayNumber, separator, monthName, separator, small], (first, month, second) =>
      numeric([first, second], undefined, month),
    ),
    rule([yearNumber, separator, monthName, separator, small], (shortYear, month, day) =>
      dateNode({ shortYear }, month, day),
    ),
    rule([monthName, separator, day, separator, small], (month, day, shortYear) =>
      dateNode({ shortYear }, month, day),
    ),
    rule([monthName, separator, yearNumber, separator, dayNumber], (month, shortYear, day) =>
      dateNode({ shortYear }, month, day),
    ).weak(),
    rule([yearNumber, separator, dayNumber, separator, monthName], (shortYear, day, month) =>
      dateNode({ shortYear }, month, day),
    ).weak(),
    rule([dayNumber, separator, yearNumber, separator, monthName], (day, shortYear, month) =>
      dateNode({ shortYear }, month, day),
    ).weak(),
  );
}

const monthThenDay = rule([monthName, '-|/|.|,? the?', day], (month, day) => ({ month, day }));
const dayThenMonth = rule(['the?', day, '-|/|.|,|of?', monthName], (day, month) => ({ month, day }));
const monthAndDay = either(monthThenDay, dayThenMonth);
const twoNumbers = (separator: string) => glued([small, separator, small], (...numbers) => numeric(numbers));

const withShortYear = ({ month, day }: { month: number; day: number }, shortYear: number) =>
  dateNode({ shortYear }, month, day);

export const dateRules: Rules = {
  date: [
    ...['/', '-', '.', ' '].map(separatedBy),
    rule([monthAndDay], ({ month, day }) => dateNode(undefined, month, day)),
    rule([monthAndDay, beforeYear, clearYear], ({ month, day }, year) => dateNode(year, month, day)),
    rule([monthAndDay, either(',', 'of', ' '), small], (date, shortYear) =>
      withShortYear(date, shortYear),
    ).weak(),
    glued([dayThenMonth, twoDigits], withShortYear).weak(),
    rule([year, '-|/|.|,?', monthAndDay], (year, { month, day }) => dateNode(year, month, day)),
    rule([monthName, '-|/|.|,?', year, '-|/|.|,?', dayNumber], (month, year, day) =>
      dateNode(year, month, day),
    ).weak(2),
    rule([dayNumber, '-|/|.|,?', year, '-|/|.|,?', monthName], (day, year, month) =>
      dateNode(year, month, day),
    ).weak(2),
    rule([small, '-|/|.|,?', small, '-|/|.|,?', fourDigits], (first, second, year) =>
      numeric([first, second], year),
    ).unsure(6),
    rule([fourDigits, '-|/|.|,', small, '-|/|.?', small], (year, month, day) =>
      dateNode({ year }, month, day),
    ).unsure(6),
    rule([fourDigits, '.', small, '.', small, either('~.', era)], (year, month, day, sign) =>
      dateNode(
        { year: sign === -1 ? 1 - year : year },
        inRange('invalid-date', 'a month', month, 1, 12),
        day,
      ),
    ).weak(),
    twoNumbers('/'),
    either(twoNumbers('.'), rule([twoNumbers('.'), '~.'])).unsure(3),
    twoNumbers('-').unsure(6),
  ],
  period: [
    rule([monthName], (month) => dateNode(undefined, month)),
    rule([monthName, beforeYear, clearYear], (month, year) => dateNode(year, month)),
    rule(
      [monthName, either(rule(['-|/|,?', between(60, 99)]), rule(['of', twoDigits]))],
      (month, shortYear) => dateNode({ shortYear }, month),
    ),
    rule([year, '-|/|.|,?', monthName], (year, month) => dateNode(year, month)),
    rule([year, '-|/|.', monthNumber], (year, month) => dateNode(year, month)).weak(),
    rule([monthNumber, '-|/|.', year], (month, year) => dateNode(year, month)).weak(),
    rule([clearYear], (year) => dateNode(year)),
    rule(['the? year', either(fullYear, either(digits(3, 3), numberWords).weak())], (year) =>
      dateNode({ year }),
    ),
  ],
};
