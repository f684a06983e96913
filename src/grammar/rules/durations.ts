// Amounts of time: "1w 3d 2h", "1.5 hours", "an hour and a half", "2 days, 4:13:02", "4:13".
import type { AmountUnit, DurationNode, DurationPart } from '../../ast/nodes.ts';
import { mismatch } from '../../base/errors.ts';
import {
  between,
  digits,
  either,
  glued,
  named,
  numeral,
  optional,
  repeated,
  rule,
  touching,
  weak,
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
  rule(['a|one? -? half'], () => '.5'),
  rule(['a|one? -? quarter'], () => '.25'),
  rule(['three -? quarters'], () => '.75'),
  rule(['½'], () => '.5'),
  rule(['¼'], () => '.25'),
  rule(['¾'], () => '.75'),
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
const one = rule(['a|another'], () => 1);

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
    weak(grouped(',')),
    weak(grouped(' '), 0.5),
    weak(decimal(','), 2),
    weak(rule([' ', glued(['.', integer])], (rest) => `0.${rest}`)),
    rule(
      [
        either(
          numberWords,
          one,
          rule(['zero'], () => 0),
          rule(['a? couple of?'], () => 2),
        ),
      ],
      String,
    ),
    rule(['a? few'], () => 'few'),
    weak(rule([fraction, 'of? a?'], (rest) => `0${rest}`)),
    rule([either(digits(), numberWords), 'and?', fraction], (whole, rest) => whole + rest),
  ],
  part: [
    rule([amount, '-?', unit], part),
    weak(
      rule([either(count, one), '-?', unit, 'and', fraction], (whole, unit, rest) =>
        part(whole + rest, unit),
      ),
    ),
  ],
  duration: [
    rule([parts], durationNode),
    weak(
      rule([parts, ',?', either(hoursClock, weak(uptimeClock))], (first, rest) =>
        durationNode([...first, ...rest]),
      ),
      2,
    ),
    weak(rule([daysClock], durationNode), 2),
    weak(
      glued([integer, 'h', sixty], (...fields) => durationNode(clockParts(1, ...fields))),
      2,
    ),
    rule(['a|the? all -?', unit], (unit) => durationNode([part('1', unit)])),
  ],
};
