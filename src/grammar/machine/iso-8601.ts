// ISO 8601 with RFC 9557's suffixes, and its profile RFC 3339.
//   date      2012-05-03  20120503  2012-W05-5  2012W055  2012-007  2012007  +002012-05-03
//   period    2012  2012-05  2012-W05
//   time      14:30:28,5  143028.5  14:30,5  14
//   interval  start/end  start/duration  duration/end, where ".." is open and the end may be cut short
import type { ClockNode, DateNode, DurationNode, Expression, RangeNode, ZoneNode } from '../../ast/nodes.ts';
import { fractionNanos, fractionOfUnit } from '../../base/digits.ts';
import { inRange, mismatch, TempogramError } from '../../base/errors.ts';
import { readSignedIsoDuration } from '../../base/iso-duration.ts';
import type { Rules } from '../kit/categories.ts';
import {
  digits,
  either,
  glued,
  notBeforeDash,
  numeral,
  optional,
  rule,
  token,
  touching,
} from '../kit/combinators.ts';
import { DOUBTFUL, FREE, PREFERRED } from '../kit/costs.ts';
import { as24Hour, clockNode, dateNode, dateTime, rangeNode } from '../kit/node-makers.ts';
import { fourDigits, notBeforeSmallYear, twoDigits } from '../kit/numerals.ts';
import type { Rule } from '../kit/rule.ts';
import { annotated, annotations, offsetNode, packedOffset, sign, utc } from './written-zones.ts';

function signedYear(direction: number, size: number): number {
  if (direction < 0 && !size) throw mismatch('invalid-date', 'the year 0 as +000000', '-000000');
  return direction * size;
}

const longYear = glued([sign, digits(6, 6)], signedYear);
const year = either(fourDigits, longYear);

const calendarDate = (year: number, month: number, day?: number): DateNode => ({
  type: 'date',
  year,
  month,
  day,
  iso: true,
});
const ordinalDate = (year: number, day: number): Expression => ({ type: 'ordinal-date', year, day });
const weekDate = (year: number, week: number, weekday?: number): Expression => ({
  type: 'week-date',
  year,
  week,
  weekday,
});
const packedWeek = (year: number, packed: number) => weekDate(year, Math.floor(packed / 10), packed % 10);
const packedDate = (year: number, packed: number) =>
  calendarDate(year, Math.floor(packed / 100) % 100, packed % 100);

export const extendedDate = glued([fourDigits, '-', twoDigits, '-', twoDigits], calendarDate);
export const basicDate = rule([digits(8, 8)], (packed) => packedDate(Math.floor(packed / 1e4), packed));

const isoDate = either(
  extendedDate,
  basicDate,
  glued([longYear, '-', twoDigits, '-', twoDigits], calendarDate),
  glued([sign, digits(10, 10)], (direction, packed) =>
    packedDate(signedYear(direction, Math.floor(packed / 1e4)), packed),
  ),
  glued([year, '-', digits(3, 3)], ordinalDate),
  rule([digits(7, 7)], (packed) => ordinalDate(Math.floor(packed / 1000), packed % 1000)),
  glued([year, '- w', twoDigits, '-', digits(1, 1)], weekDate),
  glued([year, 'w', digits(3, 3)], packedWeek),
);

const isoPeriod = either(
  rule([year], (year) => dateNode({ year })),
  glued([year, '-', twoDigits], calendarDate),
  glued([year, '-? w', twoDigits], weekDate),
);

/** The fraction belongs to the last field, whichever that is. */
function isoClock(fields: readonly number[], fraction: string | undefined): ClockNode {
  const [hour = 0, minute, second] = fields;
  if (fraction === undefined) return as24Hour(clockNode(hour, minute, second));
  if (second !== undefined) return clockNode(hour, minute, second, fractionNanos(fraction));
  const nanos = fractionOfUnit(fraction, minute === undefined ? 3600 : 60);
  const seconds = Math.floor(nanos / 1e9);
  return clockNode(hour, minute ?? Math.floor(seconds / 60), seconds % 60, nanos % 1e9 || undefined);
}

const fraction = optional(glued(['.|,', numeral()]));
const pairs = (text: string) => text.match(/../g)!.map(Number);
export const packedTime = (length: number): Rule<ClockNode> =>
  glued([numeral(length, length), fraction], (text, rest) => isoClock(pairs(text), rest));

const minutesTime = glued([twoDigits, ':', twoDigits, fraction], (hour, minute, rest) =>
  isoClock([hour, minute], rest),
);
const secondsTime = glued(
  [twoDigits, ':', twoDigits, ':', twoDigits, fraction],
  (hour, minute, second, rest) => isoClock([hour, minute, second], rest),
);
const extendedTime = either(minutesTime, secondsTime);
const isoTime = either(extendedTime, packedTime(2), packedTime(4), packedTime(6));

const colonOffset = glued([sign, twoDigits, ':', twoDigits], offsetNode);
const hourOffset = glued([sign, twoDigits], offsetNode);
const secondsOffset = glued(
  [
    either(
      glued([sign, twoDigits, ':', twoDigits, ':', twoDigits], offsetNode),
      glued([sign, numeral(6, 6)], (direction, text) => offsetNode(direction, ...(pairs(text) as [number]))),
    ),
    fraction,
  ],
  (zone, rest) => {
    if (Number(rest)) throw mismatch('invalid-offset', 'an offset in whole seconds', `.${rest}`);
    return { ...zone };
  },
);
const isoOffset = either(utc, colonOffset, hourOffset, packedOffset(numeral(4, 4)), secondsOffset);
const isoZone = glued([optional(isoOffset), optional(annotations)], annotated);

export const timestamp = glued([isoDate, 't', isoTime, isoZone], dateTime);

/** "2024-03-05 09:00-10:30" has the form of an offset and the look of a range. */
function unlessRange(date: Expression, time: ClockNode, zone: ZoneNode | undefined): Expression {
  const offset = Number(zone?.offset);
  if (-offset > time.hour * 3600 + time.minute! * 60) {
    throw new TempogramError(
      'ambiguous',
      'this is a range or a time with an offset; write "to" for one, or seconds for the other',
    );
  }
  return dateTime(date, time, zone);
}

function afterSpace(
  time: Rule<ClockNode>,
  zone: Rule<ZoneNode | undefined>,
  build: typeof unlessRange,
): Rule<Expression> {
  return rule([isoDate, ' ', time, touching(zone)], build);
}

const zoneUnlikeRange = either(
  glued(
    [optional(either(utc, packedOffset(numeral(4, 4)), secondsOffset)), optional(annotations)],
    annotated,
  ),
  glued([either(colonOffset, hourOffset), annotations], annotated),
);

/** RFC 3339 lets a space stand for the "T". */
const spacedTimestamp = either(
  afterSpace(secondsTime, isoZone, dateTime),
  afterSpace(minutesTime, either(colonOffset, hourOffset), unlessRange).weak(DOUBTFUL),
  afterSpace(minutesTime, zoneUnlikeRange, dateTime).weak(DOUBTFUL),
);

const zonedDate = glued([isoDate, annotations], (date, suffixes) =>
  dateTime(date, undefined, annotated(undefined, suffixes)),
);
const timeAlone = (time: Rule<ClockNode>) =>
  glued([time, isoZone], (clock, zone) => dateTime(undefined, clock, zone));
const markedTime = glued(['t', isoTime]);

const isoDuration = rule(
  [token('a duration', (next) => next.kinds.has('#isoDuration'))],
  (text): DurationNode => {
    const { parts, isNegative } = readSignedIsoDuration(text);
    return { type: 'duration', parts, negative: isNegative || undefined };
  },
);

/** The leading fields that an interval's end leaves out are those of its start. */
function endAfter(
  start: Expression,
  numbers: readonly number[],
  time?: ClockNode,
  zone?: ZoneNode,
): RangeNode {
  const first = start.type === 'datetime' ? start.date : start;
  if (first?.type !== 'date') throw mismatch('invalid-interval', 'a full date at the end', numbers.join('-'));
  const [year, month, day] = [first.year!, first.month!, first.day]
    .filter((field) => field !== undefined)
    .slice(0, -numbers.length)
    .concat(numbers);
  return { type: 'range', start, end: dateTime(calendarDate(year!, month!, day), time, zone) };
}

const point = either(timestamp, spacedTimestamp, zonedDate, isoDate, isoPeriod);
const bound = either(point, '. ~.');
const shortDate = either(
  rule([twoDigits], (day) => [day]),
  glued([twoDigits, '-', twoDigits], (month, day) => [month, day]),
);
const slash = either('~/', '~- ~-');

const isoInterval = either(
  glued([bound, slash, bound], (start, end) => rangeNode(start, end)),
  glued([point, slash, isoDuration], (start, duration): RangeNode => ({ type: 'range', start, duration })),
  glued([isoDuration, slash, point], (duration, end): RangeNode => ({ type: 'range', end, duration })),
  glued([timestamp, slash, timeAlone(either(extendedTime, markedTime))], (start, end) =>
    rangeNode(start, end),
  ),
  glued(
    [either(extendedDate, glued([year, '-', twoDigits], calendarDate)), slash, shortDate],
    (start, numbers) => endAfter(start, numbers),
  ),
  glued([timestamp, slash, shortDate, 't', isoTime, isoZone], (start, numbers, time, zone) =>
    endAfter(start, numbers, time, zone),
  ),
);

export const signedDuration = (duration: Rule<DurationNode>): Rule<DurationNode> =>
  rule([sign, duration], (direction, node) => ({
    ...node,
    negative: direction < 0 !== !!node.negative || undefined,
  }));

/** All that `grammar: 'iso'` accepts. */
export const iso8601 = either(
  point,
  isoInterval,
  isoDuration,
  signedDuration(isoDuration),
  timeAlone(either(extendedTime, markedTime, packedTime(6))),
);

const rfc3339Time = glued(
  [twoDigits, ':', twoDigits, ':', twoDigits, optional(glued(['.', numeral()])), either(utc, colonOffset)],
  (hour, minute, second, rest, zone) => ({ time: isoClock([hour, minute, second], rest), zone }),
);

/** All that `grammar: 'rfc3339'` accepts. */
export const rfc3339 = rule(
  [extendedDate, either(rule([' ', rfc3339Time]), rule(['~t', touching(rfc3339Time)]))],
  (date, { time, zone }) => dateTime(date, time, zone),
);

/** "2024-03-09-05:00" is a date with an offset in XML Schema, and a date and time in the name of a file. */
const dashedClock = glued([extendedDate, '-', minutesTime], (date, time) => {
  if (time.hour > 12 || time.minute! % 30) return dateTime(date, time);
  throw new TempogramError(
    'ambiguous',
    'this is a date with an offset or with a time; write "T" before a time, or "T00:00" before an offset',
  );
}).weak(PREFERRED);

/** What the standard forbids, and programs write all the same: mixed forms, an offset of one digit, a week with a time. */
const looseTimestamp = glued(
  [
    either(
      isoDate,
      glued([year, '- w', digits(3, 3)], (year, packed) =>
        weekDate(year, Math.floor(packed / 10), packed % 10),
      ),
      glued([year, '-? w', twoDigits], (year, week) => weekDate(year, week, 1)),
    ),
    't',
    isoTime,
    either(isoZone, glued([sign, digits(1, 1)], offsetNode)),
  ],
  dateTime,
);

export const isoRules: Rules = {
  date: [
    isoDate,
    glued(['- -', twoDigits, '-', twoDigits], (month, day) =>
      dateNode(undefined, inRange('invalid-date', 'a month', month, 1, 12), day),
    ).unsure(FREE),
  ],
  period: [rule([either(rule([notBeforeSmallYear, isoPeriod]), isoPeriod.weak()), notBeforeDash])],
  clock: [markedTime],
  duration: [isoDuration],
  moment: [
    timestamp,
    looseTimestamp,
    dashedClock,
    glued([extendedDate, ':', minutesTime], dateTime).weak(),
    spacedTimestamp,
    zonedDate,
    timeAlone(markedTime),
  ],
  range: [isoInterval],
};
