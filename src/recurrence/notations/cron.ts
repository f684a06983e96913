// cron: [second] minute hour day month weekday, with Quartz's L, W, # and ?.
import { inRange, listed, mismatch, TempogramError } from '../../base/errors.ts';
import {
  dateOf,
  DAY_SECONDS,
  daysInMonth,
  modulo,
  MONTH_NAMES,
  WEEKDAY_NAMES,
} from '../../base/gregorian.ts';
import type { Context } from '../../eval/context.ts';
import { P, type PlainParser, readWhole } from '../../grammar/kit/plain-parsers.ts';
import {
  type BoundedRule,
  BUSINESS_DAYS,
  cannotSay,
  completed,
  countingUp,
  type RepeatRule,
  type Series,
  sorted,
  startingAt,
  timesOf,
  UNIT_OF,
  type WeekdayRule,
} from '../series.ts';

/** A field that is absent allows every value. */
export interface CronNode {
  readonly type: 'recurrence';
  readonly notation: 'cron';
  readonly seconds: readonly number[];
  readonly minutes: readonly number[];
  readonly hours?: readonly number[] | undefined;
  readonly months?: readonly number[] | undefined;
  readonly monthDays?: readonly number[] | undefined;
  /** Days of the month that move to the nearest of Monday to Friday. -1 is the last. */
  readonly nearestWeekdays: readonly number[];
  readonly weekdays?: readonly WeekdayRule[] | undefined;
  /** Whether a day must match both day fields, as in Vixie cron where one starts with a star. */
  readonly needsBoth: boolean;
}

const MACROS: Record<string, string> = {
  yearly: '0 0 1 1 *',
  annually: '0 0 1 1 *',
  monthly: '0 0 1 * *',
  weekly: '0 0 * * 0',
  daily: '0 0 * * *',
  midnight: '0 0 * * *',
  hourly: '0 * * * *',
};

/** One term of a field, `first-last/step`, as the values that it allows. A range may wrap around. */
function term(what: string, min: number, max: number, names: readonly string[] = []): PlainParser<number[]> {
  const short = names.map((name) => name.slice(0, 3).toUpperCase());
  const value = ['\\d+', ...short].join('|');
  const valueOf = (text: string) =>
    text > '@' ? short.indexOf(text.toUpperCase()) + 1 : inRange('invalid-interval', what, +text, min, max);
  return P.regexp(new RegExp(`(?:[*?]|(?:${value})(?:-(?:${value}))?)(?:/\\d+)?`, 'i'))
    .desc(what)
    .map((text) => {
      const [range = '', step] = text.split('/');
      const [from = '', to] = range.split('-');
      const isAll = from === '*' || from === '?';
      const first = isAll ? min : valueOf(from);
      const last = to ? valueOf(to) : isAll || step ? max : first;
      const stride = step === undefined ? 1 : inRange('invalid-interval', 'a step', +step, 1, max + 1);
      const size = max === 7 ? 7 : max - min + 1;
      return first <= last
        ? countingUp(first, last, stride)
        : countingUp(first, last + size, stride).map((one) => min + ((one - min) % size));
    });
}

function field<T>(terms: PlainParser<T[]>): PlainParser<T[]> {
  const more = P.string(',').then(terms).many();
  return P.seqMap(terms, more, (first, rest) => (rest.length ? first.concat(...rest) : first));
}

const numbers = (terms: PlainParser<number[]>) =>
  field(terms).map((list) => (list.length > 1 ? sorted(list) : list));
const special = <T>(pattern: RegExp, build: (figures: string[]) => T) =>
  P.regexp(pattern)
    .desc([])
    .map((text) => [build(text.split(/[#-]|(?=[LW]$)/i))]);

const SECONDS = numbers(term('a second', 0, 59));
const MINUTES = numbers(term('a minute', 0, 59));
const HOURS = numbers(term('an hour', 0, 23));
const MONTHS = numbers(term('a month', 1, 12, MONTH_NAMES));
const DAYS = field(
  P.alt<(number | { nearest: number })[]>(
    special(/(?:\d+|L)W/i, ([day = '']) => ({
      nearest: day > '@' ? -1 : inRange('invalid-interval', 'a day', +day, 1, 31),
    })),
    special(
      /L(?:-\d+)?/i,
      ([, back = '0']) => -1 - inRange('invalid-interval', 'days before the last', +back, 0, 30),
    ),
    term('a day', 1, 31),
  ),
);
const weekdayTerm = term('a weekday', 0, 7, WEEKDAY_NAMES);
const WEEKDAYS = field(
  P.seqMap(weekdayTerm, P.regexp(/(?:#[1-5]|#?L)?/i), (days, which) =>
    days.map((day): WeekdayRule => ({ weekday: day || 7, nth: which ? +which.slice(1) || -1 : undefined })),
  ),
);

export const looksLikeCron = (text: string): boolean =>
  /^\s*(?:@[a-z]+\s*$|[\d*?][\d*/,-]*\s+[\d*?][\d*/,-]*\s+[\d*?L]\S*\s+\S)/i.test(text);

export function readCron(text: string): CronNode {
  const source = text.trim();
  const macro = source.slice(1).toLowerCase();
  if (source.startsWith('@') && !Object.hasOwn(MACROS, macro))
    throw mismatch('syntax', `a macro that names times: @${listed(Object.keys(MACROS))}`, source);
  const fields = (source.startsWith('@') ? MACROS[macro]! : source).split(/\s+/);
  if (fields.length < 5 || fields.length > 6)
    throw mismatch('syntax', 'five fields of cron, or six with seconds first', fields.length);
  const [minute, hour, day, month, weekday] = fields.slice(-5) as [string, string, string, string, string];
  function read<T>(parser: PlainParser<T>, own: string): T {
    try {
      return readWhole(parser, own);
    } catch (error) {
      const { code, message, expected, found } = error as TempogramError;
      const start = Math.max(text.indexOf(own), 0);
      throw new TempogramError(code, message, { start, end: start + own.length }, expected, found);
    }
  }
  const limits = <T>(parser: PlainParser<T>, own: string) =>
    own === '*' || own === '?' ? undefined : read(parser, own);
  const days = limits(DAYS, day);
  return {
    type: 'recurrence',
    notation: 'cron',
    seconds: fields.length > 5 ? read(SECONDS, fields[0]!) : [0],
    minutes: read(MINUTES, minute),
    hours: limits(HOURS, hour),
    months: limits(MONTHS, month),
    monthDays: days?.filter((one) => typeof one === 'number'),
    nearestWeekdays: days?.flatMap((one) => (typeof one === 'number' ? [] : one.nearest)) ?? [],
    weekdays: limits(WEEKDAYS, weekday),
    needsBoth: day.startsWith('*') || weekday.startsWith('*'),
  };
}

type DayRule = Partial<RepeatRule>;
const on = (weekday: number, monthDay: number, more?: DayRule): DayRule => ({
  weekdays: [{ weekday }],
  monthDays: [monthDay],
  ...more,
});

/** "15W" is the 15th if that is a weekday, else Friday the 14th or Monday the 16th, and never leaves its month. */
function nearestWeekday(day: number, months: readonly number[] = countingUp(1, 12)): DayRule[] {
  const itself: DayRule = { weekdays: BUSINESS_DAYS, monthDays: [day] };
  if (day < 0) return [itself, on(5, -2), on(5, -3)];
  if (day < 28) return [itself, day > 1 ? on(5, day - 1) : on(1, 3), on(1, day + 1)];
  const lasting = (holds: (length: number) => boolean) => ({
    months: months.filter((month) => month !== 2 && holds(daysInMonth(2001, month))),
  });
  // February is told by its day of the year, which with its day from the end gives its length.
  const february = (length: number, monthDay: number) =>
    on(5, monthDay - length - 1, {
      frequency: 'yearly',
      months: months.filter((month) => month === 2),
      yearDays: [31 + monthDay],
    });
  return [
    itself,
    on(1, day + 1),
    on(
      5,
      day - 1,
      lasting((length) => length >= day),
    ),
    on(
      5,
      day - 2,
      lasting((length) => length === day),
    ),
    ...[28, 29].flatMap((length) =>
      length < day
        ? []
        : length > day
          ? february(length, day - 1)
          : [february(length, day - 1), february(length, day - 2)],
    ),
  ].filter((rule) => rule.months?.length !== 0);
}

export function cronSeries(
  { seconds, minutes, hours, months, monthDays, nearestWeekdays, weekdays, needsBoth }: CronNode,
  context: Context,
): Series {
  const byDate: DayRule[] = [
    ...(monthDays?.length ? [{ monthDays }] : []),
    ...nearestWeekdays.flatMap((day) => nearestWeekday(day, months)),
  ];
  const days: DayRule[] = !weekdays
    ? byDate
    : needsBoth && byDate.length
      ? [{ monthDays, weekdays }]
      : [...byDate, { weekdays }];
  const rules = (days.length ? days : [{}]).map((own): BoundedRule => {
    const frequency =
      own.frequency ?? (own.weekdays?.some(({ nth }) => nth) ? 'monthly' : hours ? 'daily' : 'hourly');
    // A job for every hour runs through both passes of a repeated one.
    return {
      frequency,
      months,
      hours: hours ?? (frequency === 'hourly' ? undefined : countingUp(0, 23)),
      minutes,
      seconds,
      ...own,
    };
  });
  const { now } = context;
  return { ...startingAt(now.subsecond ? now.plus(1, 0) : now, false), rules };
}

function fieldText(values: readonly number[] | undefined, min: number, max: number): string {
  if (!values || values.length > max - min) return '*';
  const step = (values[1] ?? min) - min;
  if (
    values.length > 2 &&
    step > 0 &&
    values.join() === countingUp(min, max, step).join() &&
    max !== 31 &&
    max !== 6
  )
    return `*/${step}`;
  const isRun = (index: number) => values[index + 1] === values[index]! + 1;
  return values
    .map((value, index) =>
      isRun(index - 1) && isRun(index) ? '' : (isRun(index - 1) && isRun(index - 2) ? '-' : ',') + value,
    )
    .join('')
    .slice(1);
}

function ruleFields(rule: BoundedRule, { wall }: Series): string[] {
  const { frequency, interval = 1, weekdays, positions } = rule;
  let { months, hours, minutes, seconds } = rule;
  if ((rule.count ?? rule.until) !== undefined) throw cannotSay('cron', 'an end');
  if (rule.weeks ?? rule.yearDays) throw cannotSay('cron', 'weeks or days of the year');
  /** The values that a step passes, if each cycle has the same ones. */
  function stepped(
    own: readonly number[] | undefined,
    first: number,
    size: number,
    min = 0,
  ): readonly number[] {
    if (size % interval) throw cannotSay('cron', `every ${interval} ${UNIT_OF[frequency]}s`);
    return countingUp(min + modulo(first - min, interval), min + size - 1, interval).filter(
      (value) => !own || own.includes(value),
    );
  }
  if (frequency === 'secondly') seconds = stepped(seconds, wall, 60);
  else if (frequency === 'minutely') minutes = stepped(minutes, Math.floor(wall / 60), 60);
  else if (frequency === 'hourly') hours = stepped(hours, Math.floor(wall / 3600), 24);
  else if (frequency === 'monthly')
    months = stepped(months, dateOf(Math.floor(wall / DAY_SECONDS)).month, 12, 1);
  else stepped(undefined, 0, 1);

  let days =
    rule.monthDays?.map((day) => (day > 0 ? String(day) : day < -1 ? `L${day + 1}` : 'L')).join() ?? '*';
  const isOfBusinessDays =
    frequency === 'monthly' &&
    days === '*' &&
    JSON.stringify(weekdays) === JSON.stringify(BUSINESS_DAYS) &&
    timesOf(rule).length === 1;
  if (positions)
    days =
      isOfBusinessDays && /^-?1$/.test(positions.join())
        ? positions[0]! > 0
          ? '1W'
          : 'LW'
        : days === '28,29,30,31' && positions.join() === '-1' && timesOf(rule).length === 1 && !weekdays
          ? 'L'
          : '';
  if (!days) throw cannotSay('cron', 'a position among several days');
  const named = positions ? undefined : weekdays;
  if (named && days !== '*') throw cannotSay('cron', 'a weekday that must also be some day of the month');
  if (named?.some(({ nth }) => nth && (nth < -1 || nth > 5 || (frequency === 'yearly' && !months))))
    throw cannotSay('cron', 'that count of weekdays');
  const weekday = named?.some(({ nth }) => nth)
    ? named.map(({ weekday, nth }) => (weekday % 7) + (nth ? (nth < 0 ? 'L' : `#${nth}`) : '')).join()
    : fieldText(named && sorted(named.map(({ weekday }) => weekday % 7)), 0, 6);
  return [
    fieldText(seconds, 0, 59),
    fieldText(minutes, 0, 59),
    fieldText(hours, 0, 23),
    days,
    fieldText(months, 1, 12),
    weekday,
  ];
}

export function cronText(series: Series): string {
  if (series.step) throw cannotSay('cron', `a step of ${series.step.length.toString()}`);
  if ([series.dates, series.exceptDates, series.exceptRules].some((list) => list?.length))
    throw cannotSay('cron', 'single dates or exceptions');
  const [fields, other, third] = series.rules.map((rule) =>
    ruleFields(completed(rule, series.wall), series),
  ) as [string[], string[]?, string[]?];
  if (other) {
    // Two rules are one line only as its two day fields.
    const isEither =
      !third &&
      fields[5] === '*' &&
      other[3] === '*' &&
      [0, 1, 2, 4].every((index) => fields[index] === other[index]);
    if (!isEither) throw cannotSay('one line of cron', 'these times together');
    fields[5] = other[5]!;
    if (fields[3] === '*' || fields[5] === '*') fields[3] = fields[5] = '*';
  }
  return fields.slice(+(fields[0] === '0')).join(' ');
}
