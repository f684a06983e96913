// Numbers and ordinals in words.
import { digits, either, glued } from '../../grammar/kit/combinators.ts';
import type { Rule } from '../../grammar/kit/rule.ts';
import type { Notation } from './notation.ts';

export interface Numbers {
  /** Up to 99, in words. */
  readonly words: Rule<number>;
  /** Any size, in words. */
  readonly spelled: Rule<number>;
  /** Up to 99, in digits or words. */
  readonly small: Rule<number>;
  readonly ordinal: Rule<number>;
  /** A year that is said digit by digit: 二〇二五. */
  readonly digitByDigit: Rule<number>;
}

const total = (parts: Readonly<Record<string, number | undefined>>) =>
  Object.values(parts).reduce<number>((sum, part) => sum + (part ?? 0), 0);

export function numbersOf(notation: Notation): Numbers {
  const { table } = notation;
  const upTo = (min: number, max: number) =>
    notation.rows(table.numbers, (index) => (index >= min && index <= max ? index : undefined));
  const [ones, digit] = [upTo(1, 9), upTo(0, 9)];
  const tens = notation.rows(table.tens, (index) => 20 + 10 * index);
  const sum = notation.shapes(
    table.sum,
    { tens, ones, small: upTo(1, 19), times: ones },
    ({ times, ...parts }) => total(parts) + (table.tens === '-' ? 10 * (times ?? 1) : 0),
  );
  const words = either(upTo(0, 19), tens, sum);
  const scaled = (source: string, size: number, rest: Rule<number>, times = ones) =>
    notation.shapes(source, { times, rest }, ({ times = 1, rest = 0 }) => times * size + rest);
  const underThousand = either(
    words,
    scaled(table.hundreds, 100, words, upTo(1, 19)),
    notation.shapes(
      table.namedHundreds && `$named ${table.lists.afterHundreds ? '@afterHundreds ' : ''}$rest | $named`,
      { named: notation.rows(table.namedHundreds, (index) => 200 + 100 * index), rest: words },
      total,
    ),
  );
  const first = notation.rows(table.ordinals, (index) => index + 1);
  return {
    words,
    spelled: either(underThousand, scaled(table.thousands, 1000, underThousand)),
    small: either(digits(1, 2), words),
    ordinal: either(
      first,
      notation.shapes(
        table.ordinal,
        {
          digits: digits(1, 2),
          words,
          tens,
          first,
          roman: notation.rows('i ii iii iv', (index) => index + 1),
        },
        total,
      ),
    ),
    digitByDigit: glued([ones, digit, digit, digit], (...figures) => +figures.join('')),
  };
}
