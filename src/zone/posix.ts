// The POSIX TZ string that ends a TZif file and gives the rule for all later years
// (RFC 8536, section 3.3, with the wider transition times of version 3):
//   std offset [ dst [ offset ] , start [ /time ] , end [ /time ] ]      EST5EDT,M3.2.0,M11.1.0
import { dateOf, DAY_SECONDS, dayOf, daysInMonth, isLeapYear, nthWeekday } from '../base/gregorian.ts';

/** One kind of local time. */
export interface LocalType {
  readonly offset: number;
  readonly abbreviation: string;
  readonly daylight: boolean;
}

export interface Change {
  readonly instant: number;
  readonly type: LocalType;
}

export interface PosixRule {
  readonly standard: LocalType;
  /** The changes of the years around an instant, in order. There are none without daylight saving. */
  changesAround(instant: number): Change[];
}

const NAME = '([A-Za-z]{3,}|<[A-Za-z\\d+-]{3,}>)';
const TIME = '([+-]?\\d{1,3}(?::[0-5]\\d){0,2})';
const CHANGE = `,(J?\\d{1,3}|M(?:1[0-2]|[1-9])\\.[1-5]\\.[0-6])(?:/${TIME})?`;

function seconds(time: string): number {
  const [hours = 0, minutes = 0, rest = 0] = time.split(':').map((part) => Math.abs(+part));
  return (time.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + rest);
}

function dayIn(year: number, date: string): number {
  if (date.startsWith('M')) {
    const [month, week, weekday] = date.slice(1).split('.').map(Number) as [number, number, number];
    const first = dayOf(year, month, 1);
    return nthWeekday(first, first + daysInMonth(year, month), week === 5 ? -1 : week, weekday || 7);
  }
  if (!date.startsWith('J')) return dayOf(year, 1, 1) + +date;
  const day = +date.slice(1); // counts from 1, and never counts 29 February
  return dayOf(year, 1, day) + +(day > 59 && isLeapYear(year));
}

/** Nothing, if the text is not such a rule. */
export function readPosixRule(text: string): PosixRule | undefined {
  const match = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?${CHANGE}${CHANGE})?$`).exec(text);
  if (!match) return undefined;
  const [
    ,
    name = '',
    west = '',
    summerName,
    summerWest,
    start = '',
    startTime = '2',
    end = '',
    endTime = '2',
  ] = match;
  const type = (label: string, offset: number, daylight: boolean): LocalType => ({
    offset,
    abbreviation: label.replace(/[<>]/g, ''),
    daylight,
  });
  const standard = type(name, 0 - seconds(west), false);
  const summer = type(summerName ?? '', summerWest ? 0 - seconds(summerWest) : standard.offset + 3600, true);
  if (Math.max(Math.abs(standard.offset), Math.abs(summer.offset)) >= DAY_SECONDS) return undefined;
  if (!summerName) return { standard, changesAround: () => [] };

  let latest = { year: NaN, changes: [] as Change[] };
  const changesIn = (year: number): Change[] => [
    { instant: dayIn(year, start) * DAY_SECONDS + seconds(startTime) - standard.offset, type: summer },
    { instant: dayIn(year, end) * DAY_SECONDS + seconds(endTime) - summer.offset, type: standard },
  ];
  return {
    standard,
    changesAround(instant) {
      const { year } = dateOf(Math.floor(instant / DAY_SECONDS));
      if (year !== latest.year) {
        const changes = [-2, -1, 0, 1, 2].flatMap((ahead) => changesIn(year + ahead));
        latest = { year, changes: changes.sort((a, b) => a.instant - b.instant) };
      }
      return latest.changes;
    },
  };
}
