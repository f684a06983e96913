// Numbers that are each followed by their field's name: "2024年3月5日 14時30分", "오후 2:30".
import { inRange } from '../../base/errors.ts';
import { either, optional, rule, word } from '../kit/combinators.ts';
import type { Rules } from './categories.ts';
import { bareHour, withSeconds } from './clocks.ts';
import { as24Hour, clockNode, dateNode, withMeridiem } from './compose.ts';
import { anyYear, small } from './numbers.ts';

const year = rule([anyYear, '年']);
const month = rule([small, '月'], (month) => inRange('invalid-date', 'a month', month, 1, 12));

const marked = either(
  rule([small, '時', optional(rule([small, '分?']))], clockNode),
  rule([small, '時 半'], (hour) => clockNode(hour, 30)),
  rule([small, '時', small, '分', small, '秒'], clockNode),
);
const anyTime = either(marked, withSeconds, bareHour, rule([small, ':|.', small], clockNode));

export const eastAsianRules: Rules = {
  day: [rule([small, '日'], (day) => dateNode(undefined, undefined, day))],
  date: [rule([optional(year), month, small, '日'], dateNode)],
  period: [
    rule([year, month], dateNode),
    rule([month], (month) => dateNode(undefined, month)),
    rule([year], dateNode),
  ],
  clock: [
    rule([marked], as24Hour),
    rule([word('leadingMeridiem', 'am or pm'), anyTime], (meridiem, time) => withMeridiem(time, meridiem)),
  ],
};
