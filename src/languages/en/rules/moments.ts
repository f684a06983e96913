// A day, a part of the day, a time and a zone, in either order: "next Friday at 5pm EST",
// "7 in the evening", "10:30 tomorrow", "Mon Oct 9 07:05:03 UTC 2023", "end of 3rd of March".
import type { DayPartNode, EdgeNode, Expression, PeriodUnit, ZoneNode } from '../../../ast/nodes.ts';
import { mismatch, TempogramError } from '../../../base/errors.ts';
import {
  clock,
  date,
  day,
  moment,
  now,
  period,
  type Rules,
  shift,
  zone,
} from '../../../grammar/kit/categories.ts';
import {
  either,
  means,
  notBefore,
  notBeforeNumber,
  optional,
  rule,
  touching,
  word,
} from '../../../grammar/kit/combinators.ts';
import { DOUBTFUL, FAR_FETCHED, FREE, LAST_RESORT, UNUSUAL } from '../../../grammar/kit/costs.ts';
import {
  as24Hour,
  clockNode,
  dateNode,
  dateTime,
  joined,
  type Pieces,
  relative,
  relativeDay,
  within,
} from '../../../grammar/kit/node-makers.ts';
import { fourDigits } from '../../../grammar/kit/numerals.ts';
import { withSeconds } from '../../../grammar/machine/digit-clocks.ts';
import { namedZone, zoneAfterSeconds, zoneName } from '../../../grammar/machine/written-zones.ts';
import { looseClock, militaryClock } from './clocks.ts';
import { bareDay, OFFSETS, weekdayName, which } from './days.ts';
import { periodUnit } from './periods.ts';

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
  rule(['on?', either(day, shift.weak(FAR_FETCHED))], (date): Pieces => ({ date })),
  rule(
    ['on?', optional(third), day, ',?', either(dayPart, halfDay.weak(FAR_FETCHED))],
    (portion, date, part): Pieces => ({
      date,
      part: portion ? { ...part, portion } : part,
    }),
  ),
  // "in 2 days in the morning"
  rule([shift, ',?', dayPart], (date, part): Pieces => ({ date, part })).weak(FAR_FETCHED),
  // "the morning of May 3"
  rule(['on?', dayPart, ',? of|on?', day], (part, date): Pieces => ({ date, part })),
  // "late last night"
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
const leadingLooseTime = rule([looseClock, notBeforeNumber, notBefore('weekday')], timePieces).unsure(
  LAST_RESORT,
);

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
  zone: [rule(['in', zoneName])],
  moment: [
    // "now", "in May", "in 2 hours EST"
    rule(
      [
        either(now, rule(['in|during?', period]), rule(['over', period]).unsure(), shift),
        optional(namedZone.unsure(LAST_RESORT)),
      ],
      (date, zone) => dateTime(date, undefined, zone),
    ),
    rule([now, zone], (date, zone) => dateTime(date, undefined, zone)).unsure(FREE),
    rule([dayPieces, optional(zone.unsure(UNUSUAL))], (pieces, zone) => joined(pieces, {}, zone)).weak(),
    rule([time], (pieces) => joined(pieces, {})),
    rule([dayPart, optional(namedZone.unsure(FREE))], (part, zone) =>
      dateTime(undefined, undefined, zone, part),
    ).weak(),
    // "Friday at 5pm", "tomorrow 9"
    rule(
      [
        dayPieces,
        ',?',
        either('·|for|t?', rule(['-']).weak(FAR_FETCHED)),
        either(time, looseTime.unsure(FAR_FETCHED)),
      ],
      joined,
    ),
    // "5pm on Friday", "10 tonight"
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
    // "12 at 5pm"
    rule([bareDay, at, anyClock], (date, time) => dateTime(date, time)).unsure(DOUBTFUL),
    rule([time, 'on', bareDay], (time, date) => joined({ date }, time)).unsure(DOUBTFUL),
    yearLast.weak(),
    // "tomorrow 1700 EST"
    rule([dayPieces, ',?', ' ', militaryClock, namedZone], (day, time, zone) =>
      joined(day, { time, zone }),
    ).unsure(LAST_RESORT),
    rule([fourDigits, namedZone], clockOrYear).unsure(FAR_FETCHED),
    // "1700Z"
    rule([militaryClock, touching(namedZone)], (time, zone) => dateTime(undefined, time, zone)).unsure(
      DOUBTFUL,
    ),
    rule(['around', dayPieces], (pieces) => joined(pieces, {})).unsure(DOUBTFUL),
    rule([time, 'around'], (pieces) => joined(pieces, {})).unsure(DOUBTFUL),
    rule([namedZone], (zone) => dateTime(undefined, undefined, zone)).unsure(UNUSUAL),

    rule(
      ['at? the?', edge, 'of', either(moment, rule([periodUnit], (unit) => relative(unit, 0)).weak())],
      edgeOf,
    ),
    // "Friday EOD"
    rule([day, ',? at?', endOfDay], (of) => edgeOf('end', of)).weak(),
    rule([endOfDay, 'on?', day], (of) => edgeOf('end', of)).weak(),
    endOfThis('eod', 'day'),
    endOfThis('eow', 'week'),
    endOfThis('eom', 'month'),
    endOfThis('eoy', 'year'),
  ],
};
