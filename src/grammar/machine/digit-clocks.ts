// Times and durations that are all digits: "13:45:59.999", "13.45.59", "2:04:13:02", "4:13".
import type { DurationNode, DurationPart } from '../../ast/nodes.ts';
import { fractionNanos } from '../../base/digits.ts';
import { mismatch } from '../../base/errors.ts';
import { digits, either, glued, named, numeral, optional, rule, touching } from '../kit/combinators.ts';
import { clockNode, durationNode } from '../kit/node-makers.ts';
import { small, twoDigits, withoutZeros } from '../kit/numerals.ts';

const fraction = touching(
  either(
    glued(['.|,', numeral()], fractionNanos),
    glued([':', digits(3, 3)], (milliseconds) => milliseconds * 1e6),
  ),
);

export const withSeconds = rule([small, ':', small, ':', small, optional(fraction)], clockNode);
export const dottedSeconds = glued([small, '.', twoDigits, '.', twoDigits, optional(fraction)], clockNode);

const integer = numeral();
export const sixty = named('a number', numeral(2, 2));
const seconds = glued([sixty, optional(glued(['.|,', integer]))], (whole, rest) =>
  rest ? `${whole}.${rest}` : whole,
);

/** The fields of a clock, from the unit of the first down. All but the first must be under their carry. */
export function clockParts(first: number, ...amounts: string[]): DurationPart[] {
  return amounts.map((text, index) => {
    const unit = (['day', 'hour', 'minute', 'second'] as const)[first + index]!;
    const limit = unit === 'hour' ? 24 : 60;
    if (index && +text >= limit) throw mismatch('invalid-duration', `${unit}s under ${limit}`, +text);
    return { amount: withoutZeros(text), unit };
  });
}

export const hoursClock = glued([integer, ':', sixty, ':', seconds], (...fields) => clockParts(1, ...fields));
export const daysClock = glued([integer, ':', numeral(1, 2), ':', sixty, ':', seconds], (...fields) =>
  clockParts(0, ...fields),
);
export const uptimeClock = glued([integer, ':', sixty], (...fields) => clockParts(1, ...fields));

/** Durations that would be times of day anywhere but where a duration is asked for. */
export const clockDuration = either(
  rule([hoursClock], durationNode),
  glued([integer, ':', seconds], (...fields): DurationNode => ({
    ...durationNode(clockParts(2, ...fields)),
    unlabelled: true,
  })),
);
