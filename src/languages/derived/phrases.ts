// Phrases to suggest, in the words and the forms that `Intl` has for a locale.
import type { Phrases } from '../../grammar/language.ts';
import { dateFormat, namesOf } from '../../locale/names.ts';
import { relativeNamesOf, unitNamesOf } from './amount-names.ts';

const UNITS = ['day', 'hour', 'week', 'minute', 'month', 'year'] as const;
const NAMED = [
  [1, 'day'],
  [0, 'day'],
  [0, 'second'],
  [1, 'week'],
  [-1, 'day'],
  [1, 'month'],
  [2, 'day'],
  [-1, 'week'],
  [-1, 'month'],
  [1, 'year'],
  [0, 'week'],
  [0, 'month'],
  [-2, 'day'],
  [-1, 'year'],
] as const;
const USUAL = [
  [1, 'hour'],
  [2, 'week'],
  [3, 'day'],
  [30, 'minute'],
] as const;

export function derivedPhrases(locale: string): Phrases {
  const named = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const say = (offset: number, unit: Intl.RelativeTimeFormatUnit) => named.format(offset, unit);
  const dates = dateFormat(locale, { month: 'long', day: 'numeric' });
  const fixed = {
    phrase: `${NAMED.map(([offset, unit]) => say(offset, unit)).join('|')}|{ahead}|{weekday}|{back}|{amount}|{date}|{day} {time}|{month}`,
    day: `${say(1, 'day')}|${say(0, 'day')}|{weekday}|${say(-1, 'day')}`,
    weekday: namesOf(locale, 'weekday', 'long', true).join('|'),
    month: namesOf(locale, 'month', 'long', true).join('|'),
  };
  return ({ count, clock }) => {
    const amounts = count ? UNITS.map((unit) => [count, unit] as const) : USUAL;
    const shifts = (sign: number) =>
      amounts.map(([size, unit]) => relativeNamesOf(locale).write(sign * size, unit, 'long')).join('|');
    const days =
      count && count <= 31
        ? Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, count)))
        : [];
    return {
      ...fixed,
      ahead: shifts(1),
      back: shifts(-1),
      amount: count
        ? amounts.flatMap(([size, unit]) => unitNamesOf(locale).write(size, unit, 'long') ?? []).join('|')
        : '',
      date: days
        .filter((day) => day.getUTCDate() === count)
        .map((day) => dates.format(day))
        .join('|'),
      time: clock ? `${clock.hour}:${clock.minutes ?? '00'}` : '',
    };
  };
}
