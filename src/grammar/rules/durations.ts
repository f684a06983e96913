// Amounts of time: "1w 3d 2h", "1.5 hours", "an hour and a half", "2 days, 4:13:02", "4:13".
import type { AmountUnit, DurationNode, DurationPart } from '../../ast/nodes.ts';
import { mismatch } from '../../base/errors.ts';
import {
  between,
  digits,
  either,
  glued,
  means,
  named,
  numeral,
  optional,
  repeated,
  rule,
  touching,
  word,
} from '../kit/combinators.ts';
import { amount, durationPart, type Rules } from './categories.ts';
import { count, numberWords } from './numbers.ts';

export const unit = rule([word('unit', 'a unit'), '~.?']);
const integer = numeral();
const trimmed = (text: string) => (text.charCodeAt(0) === 48 ? text.replace(/^0+(?=\d)/, '') : text);

export const wholeNumber = rule([integer], trimmed);
export const decimal = (mark: string) =>
  glued([wholeNumber, mark, integer], (whole, fraction) => `${whole}.${fraction}`);
export const grouped = (mark: string) =>
  rule(
    [repeated(numeral(1, 3), mark === ' ' ? numeral(3, 3) : touching(glued([mark, numeral(3, 3)])), 6)],
    (groups) => trimmed(groups.join('')),
  );

const fraction = either(
  means('a|one? -? half', '.5'),
  means('a|one? -? quarter', '.25'),
  means('three -? quarters', '.75'),
  means('½', '.5'),
  means('¼', '.25'),
  means('¾', '.75'),
  glued([between(1, 9), '/', between(1, 9)], (top, bottom) => {
    if (top < bottom && (top * 1000) % bottom === 0) return String(top / bottom).slice(1);
    throw mismatch(
      'invalid-duration',
      'a fraction under 1 that is a whole number of thousandths',
      `${top}/${bottom}`,
    );
  }),
);

const part = (amount: string, unit: AmountUnit): DurationPart => ({ amount, unit });
const one = means('a|another', 1);

export const durationNode = (parts: readonly DurationPart[]): DurationNode => ({ type: 'duration', parts });

/** No duration has more parts than there are units. */
const parts = repeated(durationPart, rule([',? and?', durationPart]), 12);

const sixty = named('a number', numeral(2, 2));
const seconds = glued([sixty, optional(glued(['.|,', integer]))], (whole, rest) =>
  rest ? `${whole}.${rest}` : whole,
);

/** The fields of a clock, from the unit of the first down. All but the first must be under their carry. */
function clockParts(first: number, ...amounts: string[]): DurationPart[] {
  return amounts.map((text, index) => {
    const unit = (['day', 'hour', 'minute', 'second'] as const)[first + index]!;
    const limit = unit === 'hour' ? 24 : 60;
    if (index && +text >= limit) throw mismatch('invalid-duration', `${unit}s under ${limit}`, +text);
    return part(trimmed(text), unit);
  });
}

const hoursClock = glued([integer, ':', sixty, ':', seconds], (...fields) => clockParts(1, ...fields));
const daysClock = glued([integer, ':', numeral(1, 2), ':', sixty, ':', seconds], (...fields) =>
  clockParts(0, ...fields),
);
const uptimeClock = glued([integer, ':', sixty], (...fields) => clockParts(1, ...fields));

/** Durations that would be times of day anywhere but where a duration is asked for. */
export const clockDuration = either(
  rule([hoursClock], durationNode),
  glued([integer, ':', seconds], (...fields): DurationNode => ({
    ...durationNode(clockParts(2, ...fields)),
    unlabelled: true,
  })),
);

export const durationRules: Rules = {
  amount: [
    wholeNumber,
    decimal('.'),
    grouped(',').weak(),
    grouped(' ').weak(0.5),
    decimal(',').weak(2),
    rule([' ', glued(['.', integer])], (rest) => `0.${rest}`).weak(),
    rule([either(numberWords, one, means('zero', 0), means('a? couple of?', 2))], String),
    means('a? few', 'few'),
    rule([fraction, 'of? a?'], (rest) => `0${rest}`).weak(),
    rule([either(digits(), numberWords), 'and?', fraction], (whole, rest) => whole + rest),
  ],
  part: [
    rule([amount, '-?', unit], part),
    rule([either(count, one), '-?', unit, 'and', fraction], (whole, unit, rest) =>
      part(whole + rest, unit),
    ).weak(),
  ],
  duration: [
    rule([parts], durationNode),
    rule([parts, ',?', either(hoursClock, uptimeClock.weak())], (first, rest) =>
      durationNode([...first, ...rest]),
    ).weak(2),
    rule([daysClock], durationNode).weak(2),
    glued([integer, 'h', sixty], (...fields) => durationNode(clockParts(1, ...fields))).weak(2),
    rule(['a|the? all -?', unit], (unit) => durationNode([part('1', unit)])),
  ],
};
