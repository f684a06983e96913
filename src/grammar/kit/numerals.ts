// Numbers in digits, which every language shares.
import type { WrittenYear } from '../../ast/nodes.ts';
import { digits, glued, numeral, repeated, rule, touching } from './combinators.ts';
import { Guard } from './forms.ts';

export const small = digits(1, 2);
export const twoDigits = digits(2, 2);
export const fourDigits = digits(4, 4);

export const fourDigitYear = rule([fourDigits], (year): WrittenYear => ({ year }));
const integer = numeral();
export const withoutZeros = (text: string) =>
  text.charCodeAt(0) === 48 ? text.replace(/^0+(?=\d)/, '') : text;

export const wholeNumber = rule([integer], withoutZeros);
export const decimal = (mark: string) =>
  glued([wholeNumber, mark, integer], (whole, fraction) => `${whole}.${fraction}`);
export const groupedDigits = (mark: string) =>
  rule(
    [repeated(numeral(1, 3), mark === ' ' ? numeral(3, 3) : touching(glued([mark, numeral(3, 3)])), 6)],
    (groups) => withoutZeros(groups.join('')),
  );

/** Reads nothing, and only where no number under 1000 comes next: "0930" is hardly a year. */
export const notBeforeSmallYear = new Guard((next) => !next?.number || next.number.max > 999);
