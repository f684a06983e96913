// From the amounts that a text lists to a duration.
import type { AmountUnit, DurationNode } from '../ast/nodes.ts';
import { mismatch, TempogramError } from '../base/errors.ts';
import { DAY, type Grain, MONTH, UNITS, WEEK, YEAR } from '../base/units.ts';
import { addAmount } from '../time/duration-fields.ts';
import { Duration } from '../time/duration.ts';
import type { Context } from './context.ts';

const FEW = '3';

/** Each unit as a field of a duration, and how many of that it is. */
const FIELDS = new Map<AmountUnit, { readonly field: number; readonly times: number }>([
  ...UNITS.map((unit, index) => [unit, { field: index, times: 1 }] as const),
  ['century', { field: YEAR, times: 100 }],
  ['decade', { field: YEAR, times: 10 }],
  ['quarter', { field: MONTH, times: 3 }],
  ['fortnight', { field: WEEK, times: 2 }],
  ['business-day', { field: DAY, times: 0 }],
]);

export interface Distance {
  readonly duration: Duration;
  /** Counted apart, since their length depends on where they start. */
  readonly businessDays: number;
  /** The smallest unit that was written. */
  readonly grain: Grain;
}

export function distanceOf(node: DurationNode, direction: number, context: Context): Distance {
  const { parts, span } = node;
  const fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  const sign = node.negative ? -direction : direction;
  const unitsUp = node.unlabelled
    ? (context.notes?.guess(
        'amount',
        node,
        [0, 1],
        parts.length > 1 ? 'took the numbers as minutes and seconds' : 'took the number as minutes',
      ) ?? 0)
    : 0;
  let businessDays = 0;
  let smallest = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    for (let earlier = 0; earlier < index; earlier++) {
      if (parts[earlier]!.unit === part.unit)
        throw new TempogramError('invalid-duration', `the ${part.unit}s are given twice`, span);
    }
    const amount =
      part.amount === 'few'
        ? (context.notes?.guess('amount', node, [FEW], `took "a few" as ${FEW}`) ?? FEW)
        : part.amount;
    const { field, times } = FIELDS.get(part.unit)!;
    smallest = Math.max(smallest, field - unitsUp);
    if (!times) {
      if (!/^\d{1,9}$/.test(amount))
        throw mismatch('invalid-duration', 'a whole number of business days', +amount, span);
      businessDays = sign * +amount;
    } else if (addAmount(fields, amount, field - unitsUp, times)) {
      context.notes?.guess('amount', node, [0], 'took a fraction of a month as that much of 30 days');
    }
  }
  for (let field = 0; field < fields.length; field++) {
    if (fields[field] && field > smallest) smallest = field;
    if (sign < 0) fields[field] = 0 - fields[field]!;
  }
  return { duration: Duration.of(fields), businessDays, grain: UNITS[smallest]! };
}
