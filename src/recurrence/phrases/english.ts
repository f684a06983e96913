// English clauses: "every other Tuesday", "at 9 and 5", "until June", "except May 27".
import type { AmountUnit, ClockNode } from '../../ast/nodes.ts';
import { ordinalSuffix } from '../../base/digits.ts';
import { inRange } from '../../base/errors.ts';
import {
  clock,
  date,
  day,
  duration,
  type LanguageRules,
  moment,
  period,
  range,
  zone,
} from '../../grammar/kit/categories.ts';
import {
  between,
  digits,
  either,
  glued,
  means,
  notBefore,
  optional,
  type Part,
  repeated,
  rule,
  skipped,
  type Values,
  word,
} from '../../grammar/kit/combinators.ts';
import { DOUBTFUL, PREFERRED, UNUSUAL } from '../../grammar/kit/costs.ts';
import { Guard } from '../../grammar/kit/forms.ts';
import { amountOf, clockNode, dateNode, dateTime, partNode } from '../../grammar/kit/node-makers.ts';
import type { Rule } from '../../grammar/kit/rule.ts';
import type { Phrases } from '../../grammar/language.ts';
import { looseClock, meal, militaryClock } from '../../languages/en/rules/clocks.ts';
import { monthAndDay, monthName, twoNumbers } from '../../languages/en/rules/dates.ts';
import { dayOfMonth, ordinalIndex, weekdayName } from '../../languages/en/rules/days.ts';
import { unit } from '../../languages/en/rules/durations.ts';
import { at, dayPart } from '../../languages/en/rules/moments.ts';
import { count, ordinal } from '../../languages/en/rules/numbers.ts';
import { pair } from '../../languages/en/rules/ranges.ts';
import { clearZone } from '../../languages/en/rules/zones.ts';
import { englishSuggestions } from '../../languages/en/suggestions.ts';
import { countingUp, sorted } from '../series.ts';
import { type Clause, type DayChoice, phraseRule, type TimeOfDay } from './clauses.ts';

const MAX_ITEMS = 48;
const comma = either(', and|or?', 'and|or|n', '/|+');
const listOf = <T>(item: Rule<T>, joiner: Rule<undefined> = comma) =>
  repeated(item, rule([joiner, item]) as Rule<T>, MAX_ITEMS);
const flat = <T>(lists: Rule<(readonly T[])[]>) => rule([lists], (all) => all.flat());
const through = 'to|through|until|-';

/** Counts on, around the end if need be: Friday to Monday. */
const around =
  (size: number) =>
  (first: number, last = first) =>
    countingUp(first, last < first ? last + size : last).map((one) => ((one - 1) % size) + 1);

const every = either('every|each single?', 'ev|evry');
const multiple = either(means('other|alternate|alternating', 2), ordinal);

// Days

const plural = either(
  word('weekdays', 'a weekday'),
  glued([weekdayName, "' s"]),
  means('mons', 1),
  means('fris', 5),
  means('sats', 6),
  means('suns', 7),
);
const anyWeekday = either(weekdayName, plural, means('su', 7), means('tu', 2), means('th', 4).weak());
const businessDay = either(
  word('businessDay', 'a weekday'),
  'weekdays|workdays',
  'business|working|work|week days',
  'week -? day',
  'wkday|wkdays',
);
const namedDays = either(
  rule([businessDay], () => [1, 2, 3, 4, 5]),
  rule(['the? weekend|weekends day|days?'], () => [6, 7]),
  rule(['all days'], () => countingUp(1, 7)),
  rule(['day -? of -? week from?', weekdayName, through, weekdayName], around(7)),
  rule(['mwf'], () => [1, 3, 5]),
  rule(['tth|tuth'], () => [2, 4]),
  rule(['m - f'], () => [1, 2, 3, 4, 5]),
);
const weekdayList = flat(
  listOf(
    either(
      rule(['from?', anyWeekday, through, anyWeekday], around(7)),
      rule([anyWeekday], (one) => [one]),
      namedDays,
    ),
    either(comma, ' '),
  ),
);
const onWeekdays = (list: readonly number[]): DayChoice => ({
  weekdays: sorted(list).map((weekday) => ({ weekday })),
});
const weekdays = rule([weekdayList], onWeekdays);
/** Words that say by themselves that they repeat. */
const startsPlural = new Guard((next) =>
  [
    '#weekdays',
    '#period',
    '#businessDay',
    'weekdays',
    'wkdays',
    'business',
    'working',
    'mwf',
    'tth',
    'm',
  ].some((kind) => next?.kinds.has(kind)),
);

const isOf: ConstructorParameters<typeof Guard>[0] = (next) => !!next?.kinds.has('of');
const [beforeOf, notBeforeOf] = [new Guard(isOf), new Guard((next) => !isOf(next))];
const indexes = listOf(either(ordinalIndex, means('the? next -? to -? last', -2)));
const dayNumber = rule([
  either(between(1, 31), digits(1, 2).weak()),
  notBefore('meridiem'),
  notBefore('unit'),
]);
const dayIndex = either(
  rule(['the?', either(means('first', 1), means('last', -1)), count, 'days'], (side, size) =>
    countingUp(1, inRange('invalid-date', 'a count of days', size, 1, 31)).map((index) => side * index),
  ),
  rule(['the?', ordinal, through, 'the?', ordinal], (first, last) => countingUp(first, last)),
  rule(
    [
      either(
        ordinalIndex,
        means('the? end', -1),
        means('the day before the last', -2),
        means('the day before the last', -2),
        rule(['the? start', beforeOf], () => 1),
        means('eom|month-end', -1),
      ),
      'calendar? day|days?',
    ],
    (index) => [index],
  ),
);
const monthDays = either(
  flat(listOf(dayIndex)),
  rule([either('day|days', 'day -? of -? month'), listOf(dayNumber)]),
  rule(['the', listOf(dayNumber)]).weak(),
);
const counted = flat(
  listOf(
    rule(
      [
        indexes,
        either(
          rule([weekdayName], (one) => [one]),
          rule([plural], (one) => [one]),
          rule([weekdayName, 'and', weekdayName], (...two) => two).weak(),
        ),
      ],
      (nths, days) => nths.flatMap((nth) => days.map((weekday) => ({ weekday, nth }))),
    ),
  ),
);
const monthList = flat(
  listOf(rule(['the? month? of?', monthName, optional(rule([through, monthName]))], around(12))),
);
const dates = either(
  listOf(rule(['the?', monthAndDay], ({ month, day }): DayChoice => ({ months: [month], monthDays: [day] }))),
  rule([monthName, listOf(either(ordinal, dayNumber))], (month, days) => [
    { months: [month], monthDays: days },
  ]).weak(),
);
const inMonth = either(
  rule([counted], (list): DayChoice => ({ weekdays: list })),
  rule([indexes, businessDay], (businessDays): DayChoice => ({ businessDays })),
  rule([monthDays], (list): DayChoice => ({ monthDays: list })),
  rule([weekdayName, 'the', ordinal], (weekday, day): DayChoice => ({
    weekdays: [{ weekday }],
    monthDays: [day],
  })),
);
const dayChoices = either(
  rule([weekdays], (choice) => [choice]),
  dates,
  rule([listOf(inMonth), optional(rule(['of|in', monthList]))], (choices, months) =>
    choices.map((choice) => ({ ...choice, ...(months && { months }) })),
  ),
);

// Steps

const ADVERBS: Record<string, readonly [number, AmountUnit]> = {
  hourly: [1, 'hour'],
  'daily|everyday': [1, 'day'],
  weekly: [1, 'week'],
  fortnightly: [2, 'week'],
  monthly: [1, 'month'],
  quarterly: [1, 'quarter'],
  'yearly|annually|annual': [1, 'year'],
  'half -? hourly': [30, 'minute'],
  'semi|half -? annually|yearly': [6, 'month'],
  semiannually: [6, 'month'],
  biennially: [2, 'year'],
  triennially: [3, 'year'],
};
const adverb = either(
  ...Object.entries(ADVERBS).map(([words, [size, name]]) => rule([words], () => amountOf(size, name))),
);
const stepUnit = rule([unit, optional(rule(['( s )?']))]);
const step = either(
  rule([stepUnit], (name) => amountOf(1, name)),
  rule([multiple, stepUnit], amountOf),
  rule([count, stepUnit], amountOf),
  duration,
  rule(['quarter -? of? a? hour'], () => amountOf(15, 'minute')).weak(PREFERRED),
);
const times = either(means('once', 1), means('twice', 2), means('thrice', 3), rule([count, 'times|time|x']));
const pluralPart = either(
  means('mornings', 'morning'),
  means('afternoons', 'afternoon'),
  means('evenings', 'evening'),
  means('nights', 'night'),
);
const partName = word('dayPart', '"morning"');

// Times

const timeOfDay = (clocks: Rule<ClockNode>) =>
  rule([clocks, optional(dayPart)], (time, part): TimeOfDay => ({ time, part }));
const anyTime = timeOfDay(either(clock, looseClock.weak(), militaryClock.weak(UNUSUAL), meal));
const sureTime = timeOfDay(clock);
const moreTimes = rule([either(comma, ', and? at', 'and again? at'), anyTime]);
const pastTheHour = rule([
  either(means('a? quarter', 15), means('half', 30), count),
  'minutes|minute|mins|min? past|after',
  optional(rule(['the hour'])),
]);
const minuteMark = either(
  pastTheHour,
  rule(
    [either(means('a? quarter', 15), count), 'minutes|mins? to|before', optional(rule(['the hour']))],
    (minutes) => 60 - minutes,
  ),
  rule([':|minute', digits(1, 2)]),
  means('the hour', 0),
  means('the half -? hour', 30),
  means('the top of the hour', 0),
);

// Bounds

const when = either(moment, rule([dayOfMonth]));
const starting = either(
  'starting|starts|start|begins|effective|from on|from|at|in|with?',
  'as of',
  'on or after',
  'the? first one|occurrence|time is? on|at?',
);
const occurrences =
  'times|time|occurrences|occurrence|sessions|repeats|repetitions|instances|payments|classes|meetings|x';
const exception: Rule<NonNullable<Clause['except']>> = either(
  rule(['on|in|the?', dayChoices], (choices) =>
    choices.map((choice) =>
      choice.months?.length === 1 && choice.monthDays?.length === 1
        ? { during: dateNode(undefined, choice.months[0], choice.monthDays[0]) }
        : choice,
    ),
  ),
  rule(['in|during?', monthList], (months): DayChoice[] => [{ months }]),
  rule([listOf(inMonth), 'of the|each|every month']),
  rule([either(day, period, range, rule([date, at, clock], dateTime))], (during) => [{ during }]).weak(),
);

const said = <const P extends readonly Part[]>(parts: P, build: (...values: Values<P>) => Clause) =>
  rule(parts, build);

const clauses: Rule<Clause>[] = [
  said(['once|of|in|at?', every, step], (size) => ({ repeats: true, step: size })),
  said([every, multiple, 'day', notBeforeOf], (days) => ({
    repeats: true,
    step: amountOf(days, 'day'),
  })).weak(2 * PREFERRED),
  said(['on a', adverb, 'basis'], (size) => ({ repeats: true, step: size })),
  // Cron's describers count hours and minutes from the top of the day or the hour.
  said(['past', every, multiple, 'hour'], (hours) => ({
    repeats: true,
    step: amountOf(hours, 'hour'),
    window: [{ time: clockNode(0, 0) }, { time: clockNode(23, 59) }],
  })),
  said(['past', every, 'hour'], () => ({ repeats: true, step: amountOf(1, 'hour') })),
  said([adverb], (size) => ({ repeats: true, step: size })),
  said(
    [
      either(
        means('biweekly', 'week'),
        means('bi -? weekly', 'week'),
        means('bimonthly', 'month'),
        means('bi -? monthly', 'month'),
      ),
    ],
    (name) => ({ repeats: true, step: amountOf(2, name), isBi: true }),
  ),
  said([either('semimonthly', 'semi -? monthly')], () => ({
    repeats: true,
    step: amountOf(1, 'month'),
    timesEach: 2,
  })),
  said([times, either(rule([either('a|per|/|in', every), step]), adverb)], (timesEach, size) => ({
    repeats: true,
    step: size,
    timesEach,
  })),
  said(['on? alternate|alternating', stepUnit], (name) => ({ repeats: true, step: amountOf(2, name) })),
  said(['at? intervals of', duration], (size) => ({ repeats: true, step: size })),
  said(
    ['of the|a?', either(means('month', 'month'), means('quarter', 'quarter'), means('year', 'year'))],
    (name) => ({ repeats: true, step: amountOf(1, name) }),
  ).weak(PREFERRED),
  said(['of the week'], () => ({})),

  said(['on?', every, dayChoices], (days) => ({ repeats: true, days })).weak(PREFERRED),
  said(['on?', either('every|each other', 'alternate|alternating'), weekdays], (choice) => ({
    repeats: true,
    weeks: 2,
    days: [choice],
  })),
  said([every, count, either(rule([plural], (one) => onWeekdays([one])))], (weeks, choice) => ({
    repeats: true,
    weeks,
    days: [choice],
  })),
  said(['on?', startsPlural, weekdays], (choice) => ({ repeats: true, days: [choice] })),
  said(['only? on|at? only|a|:?', dayChoices, 'only?'], (days) => ({ days })),
  said(['on?', rule([weekdayName, through, weekdayName], around(7))], (list) => ({
    repeats: true,
    days: [onWeekdays(list)],
  })).weak(PREFERRED),
  // A list of weekdays has no one date that it could mean.
  said(['on?', anyWeekday, comma, weekdayList], (first, rest) => ({
    repeats: true,
    days: [onWeekdays([first, ...rest])],
  })).unsure(PREFERRED),
  said([every, 'year? on?', word('holiday', 'a holiday')], (name) => ({ repeats: true, holiday: name })),
  said(['on', word('holiday', 'a holiday')], (name) => ({ holiday: name })),
  said(['for? the? next', count, plural], (size, weekday) => ({
    repeats: true,
    count: size,
    days: [onWeekdays([weekday])],
  })).weak(PREFERRED),
  said([either('in|during|of', 'only in', 'from?'), monthList], (months) => ({ months })),
  said(['of|in?', every, monthList], (months) => ({ repeats: true, months })),
  said(['on?', twoNumbers('/')], (node) => ({ yearly: node })),
  said(['month -? end'], () => ({ days: [{ monthDays: [-1] }] })),

  said([every, partName], (part) => ({ repeats: true, part: partNode(part) })).weak(PREFERRED),
  said([every, multiple, partName], (days, part) => ({
    repeats: true,
    step: amountOf(days, 'day'),
    part: partNode(part),
  })).weak(PREFERRED),
  said([either('in the', 'at?'), partName], (part) => ({ part: partNode(part) })),
  said(['in? the?', pluralPart], (part) => ({ repeats: true, part: partNode(part) })).weak(PREFERRED),
  said(['on?', optional(every), 'weeknight|weeknights'], () => ({
    repeats: true,
    days: [onWeekdays([1, 2, 3, 4, 5])],
    part: partNode('night'),
  })),
  said(['nightly'], () => ({ repeats: true, part: partNode('night') })).weak(PREFERRED),
  said(
    [
      either(rule([at, repeated(anyTime, moreTimes, MAX_ITEMS)]), repeated(sureTime, moreTimes, MAX_ITEMS)),
      optional(zone),
    ],
    (list, where) => ({ times: list, zone: where }),
  ),
  said([repeated(anyTime, moreTimes, MAX_ITEMS)], (list) => ({ times: list })).unsure(DOUBTFUL),
  said([every, sureTime], (time) => ({ repeats: true, times: [time] })),
  said(
    [
      either(
        pair(anyTime, anyTime),
        rule([anyTime, '-', anyTime], (...ends) => ends),
      ),
      optional(zone),
    ],
    (window, where) => ({ window, zone: where }),
  ),
  said(['at|on', listOf(minuteMark)], (minutes) => ({ minutes })),
  said(
    ['at', listOf(count), 'minutes|mins? past|after', optional(rule(['the|each|every hour']))],
    (minutes) => ({ minutes }),
  ),
  said(['in|(?', clearZone, ')?'], (where) => ({ zone: where })),

  said([starting, when], (start) => ({ start })).weak(),
  said(['from|between', either(day, period), either('and', through), either(day, period)], (start, end) => ({
    start,
    end,
  })),
  said(
    [
      either(
        'until|through|to',
        'ending|ends|end|stop|stopping on|by|at|in?',
        'effective? until and including',
      ),
      when,
      'inclusive?',
    ],
    (end) => ({ end }),
  ).weak(),
  said([either('until', 'ending|ends|end by|before'), period], (end) => ({ end, isEndOutside: true })),
  said(['before', when], (end) => ({ end, isEndOutside: true })).weak(),
  said([either('for', 'for|over|during the next'), duration], (length) => ({ length })),
  said([either('in|during|for|throughout?', 'for? the rest of'), period], (whole) => ({
    start: whole,
    end: whole,
  })).weak(UNUSUAL),
  said(
    [
      either('for|x?', 'ending|ends|end|stop|stopping after', 'for? a total of', 'up to'),
      count,
      occurrences,
      optional(rule(['( s )?'])),
      'only|total?',
    ],
    (size) => ({ count: size }),
  ),
  said(['x', count], (size) => ({ count: size })),
  said([either('forever|indefinitely', 'with? no end date?')], () => ({})),
  said(
    [
      either(
        'except|excluding|skip|skipping|minus|but|without for?',
        'but not',
        'not',
        'other|apart than|from',
      ),
      flat(listOf(rule(['on?', exception]))),
    ],
    (except) => ({ except }),
  ),
];

/** Words of which a recurrence in prose has at least one. */
export const REPEATING_WORD =
  /^(?:every|each|everyday|alternat\w+|\w*(?:hour|dai|night|week|month|quarter|year|annual|ennial)ly|\w+days|weekends|weeknights|mornings|afternoons|evenings|nights|mwf|once|twice|times)$/i;

export const englishRecurrenceRules: LanguageRules = {
  recurrence: [
    phraseRule(
      skipped(rule([',|;|(? and?', ')?'])),
      skipped(
        rule(['event? will? repeat|repeats|repeating|recurring|recur|recurs|occurs|occur|runs|run? :?']),
      ),
    ),
  ],
  recurrenceClause: clauses,
};

export const englishRecurrencePhrases: Phrases = (typed) => ({
  ...englishSuggestions(typed),
  phrase:
    'every day|every week|every {weekday}|every month|every weekday|daily|weekly|monthly|every year|every {steps}|every other {weekday}|every other week|every other day|every {repeated} at {time}|every month on the {nth}|last day of every month|first {weekday} of every month|last {weekday} of every month|every weekend|every hour|yearly|{*} at {time}|{*} until {day}|{*} starting {day}',
  repeated: 'day|{weekday}|weekday',
  steps: typed.count ? (typed.count > 1 ? '{amount}' : '') : '2 weeks|3 days|3 months',
  nth: typed.count ? `${typed.count}${ordinalSuffix(typed.count)}` : '1st|15th',
});
