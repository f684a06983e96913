// Times of day: "13:45:59.999", "1:45 pm", "8.30pm", "3p", "10h36", "noon", "quarter past eight".
import type { ClockNode } from '../../../ast/nodes.ts';
import { inRange } from '../../../base/errors.ts';
import type { Rules } from '../../../grammar/kit/categories.ts';
import {
  between,
  digits,
  either,
  glued,
  means,
  numeral,
  optional,
  rule,
  word,
} from '../../../grammar/kit/combinators.ts';
import { DOUBTFUL, FREE, UNUSUAL } from '../../../grammar/kit/costs.ts';
import { as24Hour, clockNode, withMeridiem } from '../../../grammar/kit/node-makers.ts';
import { small, twoDigits } from '../../../grammar/kit/numerals.ts';
import { dottedSeconds, withSeconds } from '../../../grammar/machine/digit-clocks.ts';
import { pairWords, smallWords } from './numbers.ts';

export const meridiem = either(
  rule([word('meridiem', 'am or pm'), '.?']),
  // "5 in the pm"
  rule(['in the', word('meridiem', 'am or pm')]).weak(),
  means('~a', 'am').weak(),
  means('~p', 'pm').weak(),
);

const hourDigits = numeral(1, 2);

/** A leading zero rules out the afternoon. */
function written(hour: string, minute?: number): ClockNode {
  return hour.startsWith('0') ? as24Hour(clockNode(+hour, minute)) : clockNode(+hour, minute);
}

const withMinutes = rule([hourDigits, ':', small], written);
const dotted = glued([hourDigits, '.', twoDigits], written);
const packed = rule([numeral(3, 4)], (text) => written(text.slice(0, -2), +text.slice(-2)));
const french = rule([small, 'h', twoDigits], (hour, minute) => as24Hour(clockNode(hour, minute)));
const inWords = rule([smallWords, '-?', pairWords], clockNode);

/** An hour alone. It is a time only beside something that says so. */
export const bareHour = rule([either(between(0, 24), smallWords)], clockNode);

const plain = either(
  withMinutes,
  withSeconds,
  french.weak(),
  inWords.weak(UNUSUAL),
  rule([either(bareHour, withMinutes), either('oclock|sharp', '-? ish')]),
);
const needsMeridiem = either(bareHour, dotted, dottedSeconds, packed.weak(), rule([small], clockNode).weak());

const fromHour = (hour: number) =>
  clockNode(hour % 12 || 12, undefined, undefined, undefined, hour < 12 ? 'am' : 'pm');
const namedHour = rule([word('namedHour', 'a time')], fromHour);

const onTheClock = either(
  rule([plain, optional(meridiem)], withMeridiem),
  rule([needsMeridiem, '~.?', meridiem], withMeridiem),
  namedHour,
  // "12 noon", "twelve o'clock midnight"
  rule([either('twelve', between(10, 12), withMinutes), 'oclock?', namedHour], (hour, named) => {
    const time = typeof hour === 'object' ? hour : clockNode(hour ?? 12);
    inRange('invalid-time', 'an hour', time.hour, named.hour, named.hour);
    return withMeridiem(time, named.meridiem);
  }),
);

/** Minutes past an hour or, if negative, to it. */
function around(minutes: number, time: ClockNode): ClockNode {
  inRange('invalid-time', 'minutes past or to the hour', Math.abs(minutes), 1, 59);
  inRange('invalid-time', 'minutes after a spoken time', time.minute ?? 0, 0, 0);
  if (minutes > 0) return { ...time, minute: minutes };
  const hour = time.hour === 0 ? 23 : time.hour === 1 && !time.is24Hour ? 12 : time.hour - 1;
  const crossesNoon = time.meridiem && time.hour % 12 === 0;
  const side = crossesNoon ? (time.meridiem === 'am' ? 'pm' : 'am') : time.meridiem;
  const earlier = clockNode(hour, 60 + minutes, undefined, undefined, side);
  return time.is24Hour || (time.hour === 13 && !side) ? as24Hour(earlier) : earlier;
}

const quarter = means('a? quarter', 15);
const countedMinutes = rule([either(small, smallWords), 'minutes|minute|mins|min']);
const minutesPast = either(
  rule([either(quarter, means('half', 30), small, smallWords, countedMinutes), 'past']),
  rule([either(quarter, smallWords, countedMinutes), 'after']).weak(UNUSUAL),
  rule([small, 'after']).unsure(DOUBTFUL),
  rule([either(quarter, smallWords, countedMinutes), 'to|until'], (minutes) => -minutes),
  rule([either(quarter, countedMinutes), 'before|of'], (minutes) => -minutes).weak(UNUSUAL),
);

/** A time that needs a date, "at" or a part of the day to be known for one. */
export const looseClock = either(
  bareHour,
  dotted,
  dottedSeconds,
  glued([between(0, 24), 'h'], (hour) => as24Hour(clockNode(hour))),
  rule([french, 'm|min']),
);

/** "at 1530", "at 0900 hours". */
export const militaryClock = rule([digits(4, 4), 'hours|hrs|h?'], (time) =>
  as24Hour(clockNode(Math.floor(time / 100), time % 100)),
);

export const clockRules: Rules = {
  clock: [
    // "half seven"
    rule(['half', smallWords], (hour) => clockNode(hour, 30)).unsure(DOUBTFUL),
    onTheClock,
    rule([minutesPast, either(onTheClock, bareHour)], around),
    // "20 to 5pm" is no range: its start would be on the 24-hour clock, and its end not.
    rule(
      [between(13, 31), 'to|until', either(namedHour, rule([bareHour, meridiem], withMeridiem))],
      (minutes, time) => around(-minutes, time),
    ).unsure(FREE),
  ],
};
