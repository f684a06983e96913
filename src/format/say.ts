// Words, in any locale, for the trees that `describe.ts` makes.
import type { DateTimeNode, DurationNode, Node } from '../ast/nodes.ts';
import { type Unit, UNITS } from '../base/units.ts';
import { relativeNamesOf } from '../languages/derived/amount-names.ts';
import { dateFormat, namesOf, type Width } from '../locale/names.ts';
import { namedOffsets, type RelativeUnit } from '../locale/relative-phrases.ts';
import { DEFAULT_LOCALE, isEnglish } from '../locale/tags.ts';
import { joinerOf } from '../locale/templates.ts';
import type { DateTime } from '../time/date-time.ts';
import { amountText } from './duration-styles.ts';

export interface Voice {
  readonly locale: string;
  readonly width: Width;
  /** The distance is from some other moment than now. */
  readonly isBetweenMoments: boolean;
}

function sayAmount({ parts }: DurationNode, { locale, width }: Voice): string {
  return amountText(+parts[0]!.amount, UNITS.indexOf(parts[0]!.unit as Unit), width, locale);
}

/** The locale's word for a day or for now, unless it also means another, as Hindi's "कल" does. */
function namedOffset(locale: string, unit: 'day' | 'second', offset: number): string | undefined {
  const all = namedOffsets(locale);
  const found = all.find((one) => one.unit === unit && one.offset === offset);
  return all.some((one) => one.text === found?.text && (one.unit !== unit || one.offset !== offset))
    ? undefined
    : found?.text;
}

function sayOnCalendar({ date }: DateTimeNode, value: DateTime, { locale }: Voice): string {
  const wall = (value.epochSeconds + value.offsetSeconds) * 1000;
  const weekday = namesOf(locale, 'weekday', 'long', true)[value.dayOfWeek - 1];
  const named =
    date!.type === 'relative'
      ? namedOffset(locale, 'day', date.offset)
      : date!.type === 'weekday'
        ? weekday
        : date!.type === 'adjacent' && isEnglish(locale) && `last ${weekday}`;
  const day = named || dateFormat(locale, { dateStyle: 'long' }).format(wall);
  const time = dateFormat(locale, { timeStyle: 'short' }).format(wall);
  // A suffix on the time, or on the date, may not suit a word such as "tomorrow".
  const joiner = /^{date},? (.* )?{time}$/.exec(joinerOf(locale, 'long'))?.[0] ?? '{date} {time}';
  return joiner.replace('{date}', day).replace('{time}', time).replaceAll('\u202f', ' ');
}

/** `value` is the moment that a `datetime` node describes. */
export function say(node: Node, voice: Voice, value?: DateTime): string {
  const { locale, width, isBetweenMoments } = voice;
  if (node.type === 'duration') return sayAmount(node, voice);
  if (node.type === 'datetime') return sayOnCalendar(node, value!, voice);
  if (node.type !== 'shift')
    return namedOffset(locale, 'second', 0) ?? namedOffset(DEFAULT_LOCALE, 'second', 0)!;
  // `Intl` has no words for "before" and "after".
  if (isBetweenMoments && isEnglish(locale)) return `${sayAmount(node.duration, voice)} ${node.direction}`;
  const { amount, unit } = node.duration.parts[0]!;
  return relativeNamesOf(locale).write(
    node.direction === 'before' ? -+amount : +amount,
    unit as RelativeUnit,
    width,
  );
}
