// Stretches of time: "Jan 4 to Jan 22", "Aug 10 - 22, 2012", "tomorrow 2-5pm", "since May",
// "11am for 45 minutes", "the last 7 days". What one end leaves out, the evaluator takes from the other.
import type {
  ClockNode,
  DurationNode,
  Expression,
  RangeNode,
  WindowNode,
  ZoneNode,
} from '../../../ast/nodes.ts';
import { mismatch } from '../../../base/errors.ts';
import {
  amount,
  clock,
  date,
  day,
  duration,
  type LanguageRules,
  moment,
  period,
  zone,
} from '../../../grammar/kit/categories.ts';
import { either, optional, rule, skipped, word } from '../../../grammar/kit/combinators.ts';
import { DOUBTFUL, FREE, UNUSUAL } from '../../../grammar/kit/costs.ts';
import {
  dateNode,
  dateTime,
  durationNode,
  joined,
  type Pieces,
  relativeDay,
  within,
} from '../../../grammar/kit/node-makers.ts';
import type { Rule } from '../../../grammar/kit/rule.ts';
import { looseClock } from './clocks.ts';
import { monthName } from './dates.ts';
import { bareDay, dayOfMonth, weekday } from './days.ts';
import { unit } from './durations.ts';
import { dayPart, dayPieces } from './moments.ts';
import { clearYear } from './numbers.ts';
import { portion } from './periods.ts';

const range = (start?: Expression, end?: Expression): RangeNode => ({ type: 'range', start, end });
const lasting = (start: Expression, duration: DurationNode): RangeNode => ({
  type: 'range',
  start,
  duration,
});

/** A dash also separates the fields of a date, which is the likelier reading. */
const to = either(
  'to|until',
  rule(['-|~']).weak(DOUBTFUL),
  rule(['- ~-']).weak(DOUBTFUL),
  rule(['. ~.']).weak(DOUBTFUL),
);

/** "from A to B", "A - B" or "between A and B". */
function pair<A, B>(first: Rule<A>, second: Rule<B>): Rule<readonly [A, B]> {
  const both = (...ends: unknown[]) => ends as [A, B];
  return either(
    rule(['from|since?', first, to, second], both),
    rule(['between', first, either('and', to), second], both),
  ).weak();
}

interface Times {
  readonly start: ClockNode;
  readonly end: ClockNode;
  readonly zone: ZoneNode | undefined;
}

const anyClock = either(clock, looseClock);
const zoned = (times: Rule<readonly [ClockNode, ClockNode]>) =>
  rule([times, optional(zone.weak())], ([start, end], zone): Times => ({ start, end, zone }));
const clockInZone = rule([clock, zone], (time, zone) => ({ time, zone }));
const context = either(
  dayPieces,
  rule([dayPart], (part): Pieces => ({ part })),
);
const anyTimes = zoned(pair(anyClock, anyClock));
/** At least one end must be more than a number. */
const clearTimes = zoned(either(pair(clock, anyClock), pair(looseClock, clock)));

const timeRange = ({ start, end, zone }: Times, context: Pieces = {}) =>
  range(joined(context, { time: start }), dateTime(undefined, end, zone));

/** The day is that of the start, except that "9pm to 1am tomorrow" starts tonight. */
function timesThenDay(times: Times, day: Pieces): RangeNode {
  const { start, end, zone } = times;
  const endsTomorrow =
    start.meridiem === 'pm' &&
    end.meridiem === 'am' &&
    !day.part &&
    day.date?.type === 'relative' &&
    day.date.offset === 1;
  return endsTomorrow ? range(start, joined(day, { time: end, zone })) : timeRange(times, day);
}

const dayNumber = either(bareDay, dayOfMonth);
const days = either(pair(dayNumber, dayNumber), pair(weekday, weekday));
const dayRange = ([start, end]: readonly [Expression, Expression], whole: Expression) =>
  range(within(start, whole), end);
const month = rule([monthName], (month) => dateNode(undefined, month));
const inYear = (date: Expression, year: Parameters<typeof dateNode>[0]) =>
  year ? within(date, dateNode(year)) : date;
const trailingYear = optional(rule([',|of?', clearYear]));

const today = rule([either('date', 'the? current date', 'the? present')], () => relativeDay(0));
const after = (start: Expression): RangeNode => ({ type: 'range', start, exclusive: true });
const before = (end: Expression): RangeNode => ({ type: 'range', end, exclusive: true });

/** The words that open a range at one end. */
const openEnd = either(
  rule(
    [
      either(
        'since',
        rule(['from']).unsure(UNUSUAL),
        'any time from',
        'starting on|from|at?',
        'as of|from',
        'on or after',
        'no|not earlier than',
        '> =',
        '≥',
      ),
    ],
    () => range,
  ),
  rule(
    [
      either(
        'until|by',
        rule(['to']).unsure(FREE),
        'on or before',
        'no|not later than',
        'as late as',
        '< =',
        '≤',
      ),
    ],
    () => (end: Expression) => range(undefined, end),
  ),
  rule([either('after|>', 'later|greater than')], () => after),
  rule([either('before|<', 'earlier|less than', 'prior to')], () => before),
);

const anyTime = skipped(optional(either('anytime|sometime', 'any|some time').unsure(FREE)));

const window = (direction: WindowNode['direction'], duration: DurationNode): WindowNode => ({
  type: 'window',
  direction,
  duration,
});
const towards = rule([word('which', '"next"')], (which) =>
  which === 'last' || which === 'previous' ? 'last' : which === 'this' ? 'within' : 'next',
);
const during = 'in|over|during|for? the?';

const impliedRange = either(
  rule([anyTimes], timeRange).weak(),
  rule(['the? start of', period], (of) => portion('early', of)),
  rule(['the? end of', period], (of) => portion('late', of)),
);

export const rangeRules: LanguageRules = {
  askedRange: [impliedRange],
  range: [
    rule([pair(moment, either(moment, today))], ([start, end]) => range(start, end)).weak(),
    // "tomorrow 9am to 5"
    rule([pair(moment, looseClock)], ([start, end]) => {
      if (start.type === 'date' && start.day === undefined)
        throw mismatch('syntax', 'a month or a year in full', end.hour, end.span);
      return range(start, end);
    }).weak(DOUBTFUL),
    rule([clearTimes], timeRange),
    rule(['from|between', looseClock, 'to|until|and|-', looseClock], range).unsure(UNUSUAL),
    // "tomorrow 2-5pm"
    rule([context, ',? at?', anyTimes], (context, times) => timeRange(times, context)),
    // "2-5pm tomorrow"
    rule([anyTimes, ',? of?', context], timesThenDay),
    // "9am PT to 3pm ET tomorrow"
    rule([pair(clockInZone, clockInZone), ',?', context], ([start, end], day) =>
      range(joined(day, start), joined({}, end)),
    ),

    // "10-22 August", "Mon-Fri next week"
    rule([days, ',|of|in?', period], dayRange),
    // "Aug 10 - 22, 2012"
    rule([either(month, period.weak()), ',?', days, trailingYear], (whole, days, year) =>
      dayRange(days, inYear(whole, year)),
    ),
    // "the 10th of August to the 22nd"
    rule([pair(date, dayNumber), trailingYear], ([start, end], year) => range(inYear(start, year), end)),
    // "28 to 3 June"
    rule([pair(dayNumber, either(date, day.weak()))], ([start, end]) => range(start, end)).weak(),

    rule(['from|starting?', moment, ',? for', duration], lasting),
    rule(['for?', duration, ',? starting|from', 'on|from|at?', moment], (size, start) =>
      lasting(start, size),
    ),
    rule(['for?', duration, 'ending|until on|at?', moment], (duration, end): RangeNode => ({
      type: 'range',
      end,
      duration,
    })),
    rule([dayPieces, ',? from', anyClock, 'for', duration], (day, time, size) =>
      lasting(joined(day, { time }), size),
    ),
    rule([dayPieces, ',? for', duration, 'from|at', anyClock], (day, size, time) =>
      lasting(joined(day, { time }), size),
    ),

    rule([anyTime, openEnd, either(moment, today.unsure(FREE))], (open, bound) => open(bound)).weak(UNUSUAL),
    rule([anyTime, openEnd, looseClock], (open, bound) => open(bound)).weak(DOUBTFUL),
    // "tomorrow after 3"
    rule([dayPieces, ',?', openEnd, anyClock, optional(dayPart)], (day, open, time, part) =>
      open(joined(day, { time, part })),
    ).weak(DOUBTFUL),
    // "before 5 tomorrow"
    rule([openEnd, anyClock, dayPieces], (open, time, day) => open(joined(day, { time }))).weak(DOUBTFUL),
    // "May 3 or later", "from Monday on"
    rule(
      [
        'from?',
        moment,
        either('and|or after|later|greater|beyond', 'onward|onwards', rule(['on']).unsure(FREE)),
      ],
      (start) => range(start),
    ).weak(),
    rule([moment, 'and|or before|earlier'], (end) => range(undefined, end)).weak(),

    // "in the last 7 days"
    rule([during, towards, duration], window).weak(),
    // "the 3 next weeks"
    rule([during, amount, towards, unit], (amount, direction, unit) =>
      window(direction, durationNode([{ amount, unit }])),
    ),
    rule(['within', optional(rule(['the?', towards])), duration], (direction, size) =>
      window(direction === 'last' ? 'last' : 'within', size),
    ),
    rule(['within the?', towards, unit], (direction, unit) =>
      window(direction === 'last' ? 'last' : 'within', durationNode([{ amount: '1', unit }])),
    ),
    rule([either('in|over|during|for the past|last', 'the past'), unit], (unit) =>
      window('last', durationNode([{ amount: '1', unit }])),
    ),
  ],
};
