// A day, a part of the day, a time and a zone, in either order: "next Friday at 5pm EST",
// "7 in the evening", "10:30 tomorrow", "Mon Oct 9 07:05:03 UTC 2023", "end of 3rd of March".
import type { DayPartNode, EdgeNode, Expression, PeriodUnit, ZoneNode } from '../../ast/nodes.ts';
import { mismatch, TempogramError } from '../../base/errors.ts';
import {
  either,
  means,
  notBefore,
  notBeforeNumber,
  optional,
  rule,
  touching,
  word,
} from '../kit/combinators.ts';
import { clock, date, day, moment, period, type Rules, shift, zone } from './categories.ts';
import { looseClock, militaryClock, withSeconds } from './clocks.ts';
import { as24Hour, clockNode, dateNode, dateTime, joined, type Pieces, within } from './compose.ts';
import { bareDay, OFFSETS, relativeDay, weekdayName, which } from './days.ts';
import { fourDigits } from './numbers.ts';
import { periodUnit, relative } from './periods.ts';
import { now } from './shifts.ts';
import { namedZone, zoneAfterSeconds } from './zones.ts';

const partNode = (part: DayPartNode['part'], portion?: DayPartNode['portion']): DayPartNode => ({
  type: 'day-part',
  part,
  portion,
});
const partName = word('dayPart', '"morning"');
const third = word('third', '"early"');

export const dayPart = either(
  rule([either('in? the?', 'at|during the?'), partName], (part) => partNode(part)),
  rule(['midafternoon'], () => partNode('afternoon', 'mid')),
  rule(['in? the?', third, either('-?', 'in|of the', 'at'), partName], (portion, part) =>
    partNode(part, portion),
  ),
);

const halfDay = rule([word('meridiem', 'am or pm')], (side) =>
  partNode(side === 'am' ? 'morning' : 'afternoon'),
);

/** A day, perhaps with a part of it. */
export const dayPieces = either(
  rule(['on?', either(day, shift.weak(6))], (date): Pieces => ({ date })),
  rule(
    ['on?', optional(third), day, ',?', either(dayPart, halfDay.weak(6))],
    (portion, date, part): Pieces => ({
      date,
      part: portion ? { ...part, portion } : part,
    }),
  ),
  rule([shift, ',?', dayPart], (date, part): Pieces => ({ date, part })).weak(6),
  rule(['on?', dayPart, ',? of|on?', day], (part, date): Pieces => ({ date, part })),
  rule([optional(third), which, partName], (portion, which, part): Pieces => ({
    date: relativeDay(OFFSETS[which]),
    part: partNode(part, portion),
  })),
  rule([optional(third), 'tonight'], (portion): Pieces => ({
    date: relativeDay(0),
    part: partNode('night', portion),
  })),
);

const at = either('at ~.? around?', 'around', rule(['@']).weak());
const anyClock = either(clock, looseClock);
const timePieces = (time: Pieces['time'], zone?: Pieces['zone'], part?: DayPartNode): Pieces => ({
  time,
  zone,
  part,
});

/** A time, perhaps with a part of the day and a zone. */
const time = either(
  rule([optional(at), clock, optional(zone)], (time, zone) => timePieces(time, zone)),
  rule([optional(at), withSeconds, zoneAfterSeconds], (time, zone) => timePieces(time, zone)).weak(),
  rule([at, either(looseClock, militaryClock.unsure()), optional(zone)], (time, zone) =>
    timePieces(time, zone),
  ),
  rule([optional(at), anyClock, ',?', dayPart, optional(zone)], (time, part, zone) =>
    timePieces(time, zone, part),
  ),
  rule([dayPart, ',?', optional(at), anyClock, optional(zone)], (part, time, zone) =>
    timePieces(time, zone, part),
  ),
);
const looseTime = rule([' ', looseClock, optional(zone)], timePieces);

/** "10, tonight". Before a weekday a number is more likely its date, so that is refused. */
const leadingLooseTime = rule([looseClock, notBeforeNumber, notBefore('weekday')], timePieces).unsure(7);

const edge = either(means('start', 'start'), means('end', 'end'));
const edgeOf = (edge: EdgeNode['edge'], of: Expression): EdgeNode => ({ type: 'edge', edge, of });
const endOfThis = (keyword: string, unit: PeriodUnit) =>
  rule([`the? ${keyword}`], () => edgeOf('end', relative(unit, 0)));
const endOfDay = either('the? eod', 'the? end of the? day');

/** C's asctime and its relatives put the year after the time. */
const yearLast = rule(
  [optional(rule([weekdayName, ',?'])), date, ',?', time, ',?', ' ', fourDigits, optional(zone)],
  (weekday, start, clock, year, zone) => {
    if (start.type !== 'date' || (start.year ?? start.shortYear) !== undefined || (zone && clock.zone)) {
      throw mismatch('syntax', 'a month name and day, a time, a year, and one zone at most', year);
    }
    const date = { ...within(start, dateNode({ year })), span: start.span };
    return joined({ date: weekday ? { type: 'weekday', weekday, date } : date }, clock, zone);
  },
);

/** "1700 EST" is a time. "1997 EST" cannot be one, and "2024 EST" is hardly meant as one. */
function clockOrYear(digits: number, zone: ZoneNode): Expression {
  const [hour, minute] = [Math.floor(digits / 100), digits % 100];
  if (hour > 23 || minute > 59 || ((hour === 19 || hour === 20) && minute % 15))
    return dateTime(dateNode({ year: digits }), undefined, zone);
  if (hour === 19 || hour === 20)
    throw new TempogramError('ambiguous', `${digits} could be a year or a time; add a colon or a month`);
  return dateTime(undefined, as24Hour(clockNode(hour, minute)), zone);
}

export const momentRules: Rules = {
  moment: [
    rule(
      [
        either(now, rule(['in|during?', period]), rule(['over', period]).unsure(), shift),
        optional(namedZone.unsure(8)),
      ],
      (date, zone) => dateTime(date, undefined, zone),
    ),
    rule([now, zone], (date, zone) => dateTime(date, undefined, zone)).unsure(0),
    rule([dayPieces, optional(zone.unsure(2))], (pieces, zone) => joined(pieces, {}, zone)).weak(),
    rule([time], (pieces) => joined(pieces, {})),
    rule([dayPart, optional(namedZone.unsure(0))], (part, zone) =>
      dateTime(undefined, undefined, zone, part),
    ).weak(),
    rule(
      [dayPieces, ',?', either('·|for|t?', rule(['-']).weak(5)), either(time, looseTime.unsure(5))],
      joined,
    ),
    rule(
      [
        either(time, leadingLooseTime),
        ',? -|·|of?',
        dayPieces,
        optional(either(namedZone, rule(['(', namedZone, ')']))),
      ],
      (time, day, zone) => {
        if (time.zone && zone) throw mismatch('syntax', 'one zone', 'two', zone.span);
        return joined(day, time, zone);
      },
    ).weak(),
    rule([bareDay, at, anyClock], (date, time) => dateTime(date, time)).unsure(3),
    rule([time, 'on', bareDay], (time, date) => joined({ date }, time)).unsure(3),
    yearLast.weak(),
    rule([dayPieces, ',?', ' ', militaryClock, namedZone], (day, time, zone) =>
      joined(day, { time, zone }),
    ).unsure(9),
    rule([fourDigits, namedZone], clockOrYear).unsure(6),
    rule([militaryClock, touching(namedZone)], (time, zone) => dateTime(undefined, time, zone)).unsure(5),
    rule(['around', dayPieces], (pieces) => joined(pieces, {})).unsure(3),
    rule([time, 'around'], (pieces) => joined(pieces, {})).unsure(3),
    rule([namedZone], (zone) => dateTime(undefined, undefined, zone)).unsure(2),

    rule(
      ['at? the?', edge, 'of', either(moment, rule([periodUnit], (unit) => relative(unit, 0)).weak())],
      edgeOf,
    ),
    rule([day, ',? at?', endOfDay], (of) => edgeOf('end', of)).weak(),
    rule([endOfDay, 'on?', day], (of) => edgeOf('end', of)).weak(),
    endOfThis('eod', 'day'),
    endOfThis('eow', 'week'),
    endOfThis('eom', 'month'),
    endOfThis('eoy', 'year'),
  ],
};
