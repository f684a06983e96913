// RFC 5545: RRULE, with DTSTART, RDATE and EXDATE, and RFC 2445's EXRULE.
import { isOffsetText } from '../../base/digits.ts';
import { inRange, mismatch, TempogramError } from '../../base/errors.ts';
import { DAY_SECONDS } from '../../base/gregorian.ts';
import type { Context } from '../../eval/context.ts';
import { P, type PlainParser, readWhole } from '../../grammar/kit/plain-parsers.ts';
import { DateTime } from '../../time/date-time.ts';
import { UTC } from '../../zone/fixed.ts';
import { namedZone } from '../../zone/lookup.ts';
import { firstInstantFrom, instantOf } from '../../zone/wall-clock.ts';
import type { Zone } from '../../zone/zone.ts';
import { instantsBetween } from '../series-cursor.ts';
import {
  type BoundedRule,
  cannotSay,
  FREQUENCIES,
  type Frequency,
  MAX_COUNT,
  type RepeatRule,
  type Series,
  sorted,
  startingAt,
  STEP_SECONDS,
  type WeekdayRule,
} from '../series.ts';

/** A date or a time as iCalendar writes it, with the zone that its line names. */
export interface WrittenMoment {
  readonly text: string;
  readonly zone?: string | undefined;
}

export interface WrittenRule extends RepeatRule {
  readonly until?: string | undefined;
}

export interface RRuleNode {
  readonly type: 'recurrence';
  readonly notation: 'rrule';
  readonly start?: WrittenMoment | undefined;
  readonly rules: readonly WrittenRule[];
  readonly exceptRules: readonly WrittenRule[];
  readonly dates: readonly WrittenMoment[];
  readonly exceptDates: readonly WrittenMoment[];
}

const DAY_CODES = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** Each list of numbers, with its field and bounds. One that goes below 0 has no 0. */
const LISTS = {
  BYMONTH: ['months', 1, 12],
  BYWEEKNO: ['weeks', -53, 53],
  BYYEARDAY: ['yearDays', -366, 366],
  BYMONTHDAY: ['monthDays', -31, 31],
  BYHOUR: ['hours', 0, 23],
  BYMINUTE: ['minutes', 0, 59],
  BYSECOND: ['seconds', 0, 59],
  BYSETPOS: ['positions', -366, 366],
} as const;

const token = (pattern: RegExp, name: string) => P.regexp(pattern).desc(name);
const number = (name: string, min: number, max: number) =>
  token(/[+-]?\d+/, 'a number').map((text) =>
    inRange('invalid-interval', name, min < 0 && !+text ? text : +text, min, max),
  );
const commas = <T>(item: PlainParser<T>) => P.sepBy1(item, P.string(','));
const dayCode = token(/MO|TU|WE|TH|FR|SA|SU/i, 'a weekday such as MO').map(
  (code) => DAY_CODES.indexOf(code.toUpperCase()) + 1,
);
const stamp = token(/\d{8}(?:T\d{6}Z?)?/i, 'a date such as 20240601T090000Z');

const PARTS: Record<string, PlainParser<Partial<WrittenRule>>> = {
  FREQ: token(new RegExp(FREQUENCIES.join('|'), 'i'), 'a frequency such as WEEKLY').map((name) => ({
    frequency: name.toLowerCase() as Frequency,
  })),
  INTERVAL: number('an INTERVAL', 1, MAX_COUNT).map((interval) => ({ interval })),
  COUNT: number('a COUNT', 1, MAX_COUNT).map((count) => ({ count })),
  UNTIL: stamp.map((until) => ({ until })),
  WKST: dayCode.map((weekStart) => ({ weekStart })),
  BYDAY: commas(
    P.seqMap(
      number('a count of weekdays', -53, 53).fallback(undefined),
      dayCode,
      (nth, weekday): WeekdayRule => ({ weekday, nth }),
    ),
  ).map((weekdays) => ({ weekdays })),
  ...Object.fromEntries(
    Object.entries(LISTS).map(([name, [field, min, max]]) => [
      name,
      commas(number(name, min, max)).map((list) => ({ [field]: sorted(list) })),
    ]),
  ),
};

function checkedRule(parts: Partial<WrittenRule>[]): WrittenRule {
  const rule = Object.assign({}, ...parts) as WrittenRule;
  const { frequency, weekdays, weeks } = rule;
  const fault =
    (Object.keys(rule).length < parts.length && 'has a part twice') ||
    (!frequency && 'lacks its FREQ') ||
    (rule.count && rule.until && 'has both COUNT and UNTIL') ||
    (weeks && frequency !== 'yearly' && 'has BYWEEKNO, but is not yearly') ||
    (rule.yearDays && /^(month|week|dai)/.test(frequency) && `has BYYEARDAY, but is ${frequency}`) ||
    (rule.monthDays && frequency === 'weekly' && 'has BYMONTHDAY, but is weekly') ||
    (weekdays?.some(({ nth }) => nth) &&
      (weeks ?? !/^(year|month)/.test(frequency)) &&
      'counts weekdays, which needs a month or a year to count them in');
  if (fault) throw new TempogramError('invalid-interval', `the rule ${fault}`);
  return rule;
}

const partName = token(new RegExp(`(${Object.keys(PARTS).join('|')})=`, 'i'), 'a part such as FREQ=');
const ruleParts = P.sepBy1(
  partName.chain((name) => PARTS[name.slice(0, -1).toUpperCase()]!),
  P.string(';'),
)
  .skip(P.regexp(/;?/))
  .map(checkedRule);
const parameter = P.seq(P.regexp(/;([\w-]+)=/, 1), P.regexp(/"[^"]*"|[^;:"]*/));
const moments = P.seqMap(
  parameter.many(),
  P.string(':'),
  commas(stamp.skip(P.regexp(/(?:\/[\w+]+)?/))),
  (parameters, _, texts) => {
    const zone = parameters.find(([name]) => name.toUpperCase() === 'TZID')?.[1].replaceAll('"', '');
    return texts.map((text): WrittenMoment => ({ text, zone }));
  },
);
const line = P.alt<readonly [string, WrittenRule | WrittenMoment[]]>(
  P.seq(token(/DTSTART|RDATE|EXDATE/i, 'DTSTART'), moments),
  P.seq(P.regexp(/(?:RRULE:|EXRULE:)?/i), ruleParts),
);
const lines = P.sepBy1(line, P.regexp(/\s+/));

export const looksLikeRRule = (text: string): boolean =>
  /^\s*(?:DTSTART|RRULE|EXRULE|RDATE|EXDATE)[:;]|^\s*[A-Z]+=/i.test(text);

export function readRRule(text: string): RRuleNode {
  const all = readWhole(
    lines,
    text.replace(/\r?\n[ \t](?!\s*(?:DTSTART|RRULE|EXRULE|RDATE|EXDATE)[:;])/g, '').trim(),
  );
  const under = <T>(...names: string[]) =>
    all.filter(([name]) => names.includes(name.toUpperCase())).flatMap(([, value]) => value as T);
  const [start, other] = under<WrittenMoment>('DTSTART');
  if (other) throw mismatch('invalid-interval', 'one DTSTART', other.text);
  return {
    type: 'recurrence',
    notation: 'rrule',
    start,
    rules: under('RRULE:', ''),
    exceptRules: under('EXRULE:'),
    dates: under('RDATE'),
    exceptDates: under('EXDATE'),
  };
}

const wallOf = (text: string) => DateTime.from(text.replace(/z$/i, ''), { zone: 'UTC' }).epochSeconds;
const isDayAlone = (text: string) => text.length === 8;

export function rruleSeries(node: RRuleNode, context: Context): Series {
  const { start } = node;
  const zoneOf = ({ text, zone }: WrittenMoment, otherwise: Zone) =>
    /z$/i.test(text) ? UTC : zone ? namedZone(zone, context.settings.place.zones) : otherwise;
  const zone = start ? zoneOf(start, context.zone) : context.zone;
  const instant = (moment: WrittenMoment) =>
    (isDayAlone(moment.text) ? firstInstantFrom : instantOf)(zoneOf(moment, zone), wallOf(moment.text));
  const hasTimes = node.rules.some(
    (rule) => STEP_SECONDS[rule.frequency] ?? rule.hours ?? rule.minutes ?? rule.seconds,
  );
  const bounded = ({ until, ...rule }: WrittenRule): BoundedRule => ({
    ...rule,
    // With no start to take them from, the minutes and seconds of a stated hour are 0.
    ...(!start &&
      !STEP_SECONDS[rule.frequency] &&
      hasTimes && { hours: rule.hours ?? [0], minutes: rule.minutes ?? [0], seconds: rule.seconds ?? [0] }),
    until: until === undefined ? undefined : instant({ text: isDayAlone(until) ? `${until}T235959` : until }),
  });
  const series: Series = {
    ...(start
      ? {
          zone,
          wall: wallOf(start.text),
          start: instant(start),
          isAllDay: isDayAlone(start.text) && !hasTimes,
        }
      : startingAt(context.now, !hasTimes)),
    rules: node.rules.map(bounded),
    exceptRules: node.exceptRules.map(bounded),
    dates: sorted([...(start && !node.rules.length ? [start] : []), ...node.dates].map(instant)),
  };
  const excepted = (moment: WrittenMoment) =>
    isDayAlone(moment.text) && !series.isAllDay
      ? instantsBetween(
          series,
          instant(moment),
          firstInstantFrom(zone, wallOf(moment.text) + DAY_SECONDS),
          MAX_COUNT,
        )
      : instant(moment);
  return { ...series, exceptDates: sorted(node.exceptDates.flatMap(excepted)) };
}

function stampText(wall: number, isDay: boolean): string {
  const text = DateTime.at(wall, 0, UTC).toString().replace(/[-:Z]/g, '');
  return isDay ? text.slice(0, 8) : text;
}

/** A day has no zone in RFC 5545. With `keepsZone` its line names one all the same, so that nothing is lost. */
export function rruleText(series: Series, keepsZone: boolean): string {
  const { zone, isAllDay, step } = series;
  if (step) throw cannotSay('RRULE', `a step of ${step.length.toString()}`);
  const dayText = (instant: number) => stampText(instant + zone.offsetAt(instant), true);
  const utcText = (instant: number) => `${stampText(instant, false)}Z`;
  const ruleText = (rule: BoundedRule) =>
    Object.entries({
      FREQ: rule.frequency.toUpperCase(),
      INTERVAL: rule.interval === 1 ? undefined : rule.interval,
      COUNT: rule.count,
      UNTIL: rule.until === undefined ? undefined : (isAllDay ? dayText : utcText)(rule.until),
      WKST: rule.weekStart === 1 ? undefined : DAY_CODES[(rule.weekStart ?? 0) - 1],
      BYDAY: rule.weekdays?.map(({ weekday, nth = '' }) => nth + DAY_CODES[weekday - 1]!),
      ...Object.fromEntries(Object.entries(LISTS).map(([name, [field]]) => [name, rule[field]])),
    })
      .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${String(value)}`))
      .join(';');
  const listLine = (name: string, instants: readonly number[] = []) => {
    const areDays =
      isAllDay &&
      instants.every((instant) => instant === DateTime.at(instant, 0, zone).startOfDay().epochSeconds);
    return instants.length
      ? `${name}${areDays ? ';VALUE=DATE' : ''}:${instants.map(areDays ? dayText : utcText).join()}`
      : [];
  };
  const where = zone === UTC ? '' : `;TZID=${isOffsetText(zone.id) ? `"${zone.id}"` : zone.id}`;
  return [
    isAllDay
      ? `DTSTART;VALUE=DATE${keepsZone ? where || ';TZID=UTC' : ''}:${stampText(series.wall, true)}`
      : `DTSTART${where}:${stampText(series.wall, false)}${where ? '' : 'Z'}`,
    series.rules.map((rule) => `RRULE:${ruleText(rule)}`),
    series.exceptRules?.map((rule) => `EXRULE:${ruleText(rule)}`) ?? [],
    listLine('RDATE', series.dates),
    listLine('EXDATE', series.exceptDates),
  ]
    .flat()
    .join('\n');
}
