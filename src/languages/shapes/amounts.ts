// Durations, distances from a moment, and windows of time around now.
import type { AmountUnit, DurationNode, DurationPart, WindowNode } from '../../ast/nodes.ts';
import { mismatch } from '../../base/errors.ts';
import { day, duration, type LanguageRules, now, period } from '../../grammar/kit/categories.ts';
import { either, numeral, optional, repeated, rule } from '../../grammar/kit/combinators.ts';
import { DOUBTFUL, FREE, UNUSUAL } from '../../grammar/kit/costs.ts';
import { amountOf, durationNode, shifted, windowNode } from '../../grammar/kit/node-makers.ts';
import { decimal, groupedDigits, wholeNumber, withoutZeros } from '../../grammar/kit/numerals.ts';
import { clockParts, sixty } from '../../grammar/machine/digit-clocks.ts';
import { type Notation, rowsIn } from './notation.ts';
import type { Numbers } from './numbers.ts';

export const UNIT_ROWS = [
  'second',
  'minute',
  'hour',
  'day',
  'week',
  'month',
  'year',
  'quarter',
  'decade',
  'century',
  'business-day',
  'weekend',
  'half',
] as const;
const MAX_PARTS = 6;

export function amountRulesOf(notation: Notation, { spelled }: Numbers): LanguageRules {
  const { table } = notation;
  const unit = notation.rows(table.units, (index) =>
    index < 11 ? (UNIT_ROWS[index] as AmountUnit) : undefined,
  );
  const amount = either(
    rule([numeral(1, 3)], withoutZeros),
    // "2015年前" is before 2015.
    wholeNumber.weak(DOUBTFUL),
    decimal(','),
    decimal('.').weak(),
    groupedDigits('.').weak(table.tens === '-' ? UNUSUAL : FREE),
    rule([spelled], String),
    notation.rows(table.amounts, (index) => ['1', '1.5', 'few', '2'][index]),
  );
  const fraction = notation.rows(table.fractions, (index) => ['.25', '.5', '.75'][index]);
  const counted = notation.shapes(
    table.amount,
    { amount, unit, fraction, andFraction: notation.rows(table.lists.andHalf, () => '.5') },
    ({ andFraction, ...given }): DurationPart => {
      const filled = { ...given, fraction: given.fraction ?? andFraction };
      const whole = filled.amount ?? (filled.fraction ? '0' : '1');
      if (filled.fraction && !/^\d+$/.test(whole))
        throw mismatch('invalid-duration', 'a whole number before the fraction', whole);
      return { amount: whole + (filled.fraction ?? ''), unit: filled.unit! };
    },
  );
  const fixed = Object.entries(table.fixedAmounts ?? {}).map(([meaning, spellings]) => {
    const [size, name] = meaning.split(' ') as [string, AmountUnit];
    return rule([notation.say(spellings)], (): DurationPart => ({ amount: size, unit: name }));
  });
  const part = either(...fixed, counted);
  const hours = notation.say(rowsIn(table.units)[2]!);

  const slots = { duration, amount, unit, from: either(day, now, period.weak()) };
  const sizeOf = (filled: { duration?: DurationNode; amount?: string; unit?: AmountUnit }) =>
    filled.duration ?? amountOf(filled.amount ?? 1, filled.unit!);
  const shifts = (source: string, direction: 'before' | 'after') =>
    notation.shapes(source, slots, (filled) => shifted(sizeOf(filled), direction, filled.from));
  const windows = (source: string, direction: WindowNode['direction']) =>
    notation.shapes(source, slots, (filled) => windowNode(direction, sizeOf(filled)));
  return {
    duration: [
      rule(
        [repeated(part, rule([',?', optional(notation.say(table.lists.and ?? '-')), part]), MAX_PARTS)],
        durationNode,
      ),
      // "1h30"
      rule(
        [
          rule([spelled], String),
          hours,
          optional(notation.say(table.lists.and ?? '-')),
          rule([spelled], String),
        ],
        (...fields) => durationNode(clockParts(1, ...fields)),
      ).unsure(DOUBTFUL),
      rule([wholeNumber, hours, sixty], (...fields) => durationNode(clockParts(1, ...fields))).weak(UNUSUAL),
    ],
    wholeDuration: [duration, notation.shapes(table.duration, slots, sizeOf)],
    shift: [shifts(table.ago, 'before'), shifts(table.ahead, 'after')],
    range: [
      windows(table.lastWindow, 'last'),
      windows(table.nextWindow, 'next'),
      windows(table.withinWindow, 'within').weak(),
    ],
  };
}
