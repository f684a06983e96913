// What programs write that no standard for dates describes: epoch counts, .NET's JSON dates,
// PDF, EXIF, access logs, DB2, SAS, Go's monotonic suffix, and the names of files.
import type { EpochNode, Expression } from '../../ast/nodes.ts';
import { fractionOfUnit } from '../../base/digits.ts';
import { inRange } from '../../base/errors.ts';
import { date, moment, type Rules, zone } from '../kit/categories.ts';
import { digits, either, glued, numeral, optional, rule, skipped } from '../kit/combinators.ts';
import { FAR_FETCHED, FREE } from '../kit/costs.ts';
import { as24Hour, clockNode, dateNode, dateTime } from '../kit/node-makers.ts';
import { fourDigits, twoDigits } from '../kit/numerals.ts';
import { dottedSeconds, withSeconds } from './digit-clocks.ts';
import { basicDate, extendedDate, packedTime } from './iso-8601.ts';
import { offsetNode, packedOffset, sign, zoneAfterSeconds } from './written-zones.ts';

/** `scale` is how many of the whole number's digits are a fraction of a second. */
function epoch(whole: string, scale: number, fraction = '', direction = 1): EpochNode {
  const padded = whole.padStart(scale + 1, '0');
  const point = padded.length - scale;
  const decimals = padded.slice(point) + fraction;
  const seconds = padded.slice(0, point).replace(/^0+(?=\d)/, '') + (decimals && `.${decimals}`);
  return { type: 'epoch', seconds: direction < 0 ? `-${seconds}` : seconds };
}

const fraction = optional(glued(['.', numeral()]));
const counted = (min: number, max: number, scale: number) =>
  glued([numeral(min, max), fraction], (whole, rest) => epoch(whole, scale, rest));

const epochCount = either(
  counted(9, 10, 0),
  counted(13, 13, 3),
  counted(16, 16, 6),
  counted(19, 19, 9),
  glued(['@', optional(sign), numeral(), fraction], (direction, whole, rest) =>
    epoch(whole, 0, rest, direction),
  ),
);

const dotNet = glued(
  ['\\? / date (', optional(sign), numeral(), optional(packedOffset(numeral(4, 4))), ') \\? /'],
  (direction, milliseconds, zone) => dateTime(epoch(milliseconds, 3, '', direction), undefined, zone),
);

/** Twelve or fourteen digits: ISO's basic form without its "T". */
const packed = glued([either(numeral(12, 12), numeral(14, 14)), fraction], (text, rest) => {
  const [month, day, hour, minute, second] = text.slice(4).match(/../g)!.map(Number);
  const date: Expression = { type: 'date', year: +text.slice(0, 4), month, day, iso: true };
  const nanos = rest === undefined ? undefined : fractionOfUnit(rest, second === undefined ? 60 : 1);
  return {
    date,
    time:
      nanos === undefined
        ? clockNode(hour!, minute, second)
        : clockNode(hour!, minute, second ?? Math.floor(nanos / 1e9), nanos % 1e9),
  };
});

const pdfOffset = glued([sign, twoDigits, "'", twoDigits, "'?"], offsetNode);
const exifDate = glued([fourDigits, ':', twoDigits, ':', twoDigits], (year, month, day) =>
  dateNode({ year }, month, day),
);
const underscored = glued([fourDigits, '_', twoDigits, '_', twoDigits], (year, month, day) =>
  dateNode({ year }, month, day),
);

const fileTime = either(
  glued([twoDigits, '-|_', twoDigits, '-|_', twoDigits], clockNode),
  glued(
    [twoDigits, '-|_', twoDigits, '-|_', twoDigits, '-|_|.', digits(3, 3)],
    (hour, minute, second, milliseconds) => clockNode(hour, minute, second, milliseconds * 1e6),
  ),
  dottedSeconds,
  packedTime(6),
);
const machineDate = either(extendedDate, basicDate, underscored);
const timeZone = optional(zoneAfterSeconds);

const stamp = either(
  rule([epochCount, optional(zone)], (instant, zone) => dateTime(instant, undefined, zone)).unsure(FREE),
  dotNet,
  // "20240305143015", "D:20240305143015+01'00'"
  rule(
    [optional(rule(['d ~:'])), packed, optional(either(zoneAfterSeconds, pdfOffset))],
    ({ date, time }, zone) => dateTime(date, time, zone),
  ),
  // "2024-03-05_14-30-15"
  rule([machineDate, either('~t|_|-', ' '), fileTime, timeZone], (date, time, zone) =>
    dateTime(date, time, zone),
  ).weak(),
  // "20240305_1430"
  rule([basicDate, '~_|-', packedTime(4)], (date, time) => dateTime(date, as24Hour(time))).weak(),
  // "171113 14:14:20", from MySQL
  rule([digits(6, 6), ' ', withSeconds], (packed, time) =>
    dateTime(
      dateNode(
        { shortYear: Math.floor(packed / 1e4) },
        inRange('invalid-date', 'a month', Math.floor(packed / 100) % 100, 1, 12),
        packed % 100,
      ),
      as24Hour(time),
    ),
  ).unsure(FAR_FETCHED),
  // "05/Mar/2024:14:30:15 +0100"
  rule([date, '~:|_', withSeconds, timeZone], dateTime),
);

export const machineRules: Rules = {
  date: [exifDate, underscored],
  moment: [stamp, rule(['[', moment, ']']).unsure(FREE)],
};

/** Go appends its monotonic clock, "m=+0.000012345", which says nothing about the date. */
export const goTime = rule([
  rule([extendedDate, ' ', withSeconds, zoneAfterSeconds], dateTime),
  'm ~=',
  skipped(glued([sign, numeral(), '.', numeral()])),
]);
