// Times of day and parts of the day.
import type { ClockNode, Expression, ZoneNode } from '../../ast/nodes.ts';
import { inRange } from '../../base/errors.ts';
import { clock } from '../../grammar/kit/categories.ts';
import {
  between,
  digits,
  either,
  glued,
  numeral,
  optional,
  rule,
  token,
} from '../../grammar/kit/combinators.ts';
import { UNUSUAL } from '../../grammar/kit/costs.ts';
import {
  as24Hour,
  asSpoken,
  clockNode,
  dateTime,
  minutesBefore,
  partNode,
  relativeDay,
  withMeridiem,
  writtenClock,
} from '../../grammar/kit/node-makers.ts';
import { twoDigits } from '../../grammar/kit/numerals.ts';
import type { Rule } from '../../grammar/kit/rule.ts';
import { withSeconds } from '../../grammar/machine/digit-clocks.ts';
import { fold } from '../../locale/fold.ts';
import { type Notation, rowsIn, spellingsOf } from './notation.ts';
import type { Numbers } from './numbers.ts';

const PART_WORDS = ['morning', 'afternoon', 'evening', 'night', 'small-hours', 'midday'] as const;
export type PartWord = (typeof PART_WORDS)[number];

/** Pieces, in which the part of the day is still the word that was said. */
export interface Said {
  readonly date?: Expression | undefined;
  readonly part?: PartWord | undefined;
  readonly time?: ClockNode | undefined;
}

export interface Times {
  /** A time that is known for one. */
  readonly time: Rule<Said>;
  /** One that needs a day, a part of the day or a range around it. */
  readonly loose: Rule<Said>;
  /** "14.30", whose minutes could be no month. */
  readonly dotted: Rule<Said>;
  readonly part: Rule<PartWord>;
  /** "Tonight". */
  readonly namedPart: Rule<Said>;
}

const zeros = token('a number', ({ number }) => number?.digits === 2 && !number.max);
const noon = (): ClockNode => clockNode(12, undefined, undefined, undefined, 'pm');

/** The tree for what was said. Parts of the day have other bounds in other languages: "11 дня", "12 de la mañana". */
export function treeOfSaid({ date, part, time }: Said, zone?: ZoneNode): Expression {
  if (!time) {
    if (part === 'midday') return dateTime(date, noon(), zone);
    return dateTime(
      date,
      undefined,
      zone,
      part && (part === 'small-hours' ? partNode('morning', 'early') : partNode(part)),
    );
  }
  const { hour, meridiem } = time;
  // Japanese counts on past midnight: 25時.
  if (hour > 24 && hour < 30 && (part === 'night' || part === 'evening'))
    return dateTime(date, { ...time, hour: hour - 24 }, zone, partNode('night'));
  if (!part) return dateTime(date, time, zone);
  if (part === 'small-hours' || (part === 'morning' && hour === 0))
    return dateTime(date, withMeridiem(time, meridiem ?? 'am'), zone);
  if (part === 'midday' || (part === 'morning' && hour === 12))
    return dateTime(date, withMeridiem(time, meridiem ?? (hour === 10 || hour === 11 ? 'am' : 'pm')), zone);
  return dateTime(date, time, zone, partNode(part === 'evening' && hour < 4 ? 'night' : part));
}

interface ClockSlots {
  readonly hour?: ClockNode;
  readonly landmark?: ClockNode;
  readonly minute?: number;
  readonly second?: number;
  readonly less?: number;
  readonly toward?: number;
}

function clockOf({ hour, landmark, minute, second, less, toward }: ClockSlots): ClockNode {
  const base = (hour ?? landmark)!;
  if ((less ?? toward) === undefined && minute === undefined) return { ...base };
  inRange('invalid-time', 'minutes', less ?? 0, 0, 59);
  const minutes =
    inRange('invalid-time', 'a minute', minute ?? 0, 0, 59) - (less ?? 0) + (toward ? toward - 60 : 0);
  if (minutes >= 0) return asSpoken({ ...base, minute: minutes, second, landmark: undefined });
  inRange('invalid-time', 'an hour', base.hour, 0, 24);
  return minutesBefore(base, -minutes);
}

export function timesOf(notation: Notation, { words }: Numbers, has24Hours: boolean): Times {
  const { table } = notation;
  const hour = either(rule([numeral(1, 2)], writtenClock), rule([words], clockNode));
  const fraction = notation.rows(table.fractions, (index) => 15 * (index + 1));
  const minute = either(digits(1, 2), words, fraction);
  const landmark = notation.rows(table.landmarks, (index): ClockNode =>
    index ? { ...clockNode(12, undefined, undefined, undefined, 'am'), landmark: 'midnight' } : noon(),
  );
  const slots = {
    hour,
    landmark,
    minute,
    less: minute,
    toward: fraction,
    second: digits(1, 2),
    spelled: either(words, fraction),
    pair: twoDigits,
  };
  const from = (source: string | undefined) =>
    notation.shapes(
      source,
      {
        ...slots,
        past: minute,
        one: notation.rows(table.lists.one, () => clockNode(1)),
        ordinal: notation.rows(table.ordinals, (index) => (index < 12 ? clockNode(index + 1) : undefined)),
      },
      (filled) =>
        clockOf({
          ...filled,
          hour: filled.hour ?? filled.ordinal ?? filled.one,
          toward: filled.toward ?? filled.past,
          minute: filled.minute ?? filled.spelled ?? filled.pair,
        }),
    );
  const inDigits = (mark: string, minutes = twoDigits) =>
    glued(
      [numeral(1, 2), mark, minutes],
      (text, minute) => (has24Hours ? as24Hour : Object)(writtenClock(text, minute)) as ClockNode,
    );
  const unit = optional(notation.say(table.lists.oclock ?? '-'));
  const meridiem = notation.rows('am/a.m. pm/p.m.', (index) => (index ? 'pm' : 'am'));

  const known = either(
    from(table.clock),
    rule([from(table.written)], as24Hour),
    rule([either(inDigits(':'), withSeconds), unit]),
    rule([inDigits('.'), notation.say(table.lists.oclock ?? '-')]),
    rule([landmark], (time) => ({ ...time })),
  );
  const loose = either(
    from(table.loose),
    rule([between(0, 24)], clockNode),
    rule([hour], (time) => ({ ...time })).weak(),
    inDigits('.'),
  );
  const sure = either(known, rule([either(known, loose), meridiem], withMeridiem));

  // "Morgen" is tomorrow wherever it can be.
  const dayWords = new Set(rowsIn(table.days).flatMap(spellingsOf).map(fold));
  const partWords = (isAlsoDay: boolean) =>
    notation.rows(
      rowsIn(table.parts)
        .map(
          (row) =>
            spellingsOf(row)
              .filter((text) => dayWords.has(fold(text)) === isAlsoDay)
              .join('/')
              .replaceAll(' ', '_') || '-',
        )
        .join(' '),
      (index) => PART_WORDS[index],
    );
  const part = notation.shapes(
    table.part,
    { word: either(partWords(false), partWords(true).weak(UNUSUAL)) },
    ({ word }) => word!,
  );
  const namedParts = Object.entries(table.namedParts).map(([offset, rows]) =>
    notation.rows(rows, (index): Said => ({ date: relativeDay(+offset), part: PART_WORDS[index] })),
  );
  return {
    time: notation.shapes(
      table.time,
      { clock: either(sure, clock), loose, spoken: from(table.loose), part },
      (filled) => ({
        time: filled.clock ?? filled.loose ?? filled.spoken,
        part: filled.part,
      }),
    ),
    loose: rule([optional(notation.say(table.lists.at ?? '-')), loose], (time) => ({ time })),
    dotted: rule([inDigits('.', either(between(13, 59), rule([zeros], Number)))], (time) => ({ time })),
    part,
    namedPart: either(...namedParts),
  };
}
