// Operators' arithmetic on dates, as in Grafana and Elasticsearch: "now-7d/d", "+2h".
import type { DurationNode, Expression, PeriodUnit } from '../../ast/nodes.ts';
import { mismatch } from '../../base/errors.ts';
import { MAX_DEPTH } from '../../base/limits.ts';
import { day, duration, type LanguageRules, now } from '../kit/categories.ts';
import { either, glued, optional, repeated, rule, token, touching } from '../kit/combinators.ts';
import { FAR_FETCHED } from '../kit/costs.ts';
import { bySign, durationNode, shifted } from '../kit/node-makers.ts';
import { wholeNumber } from '../kit/numerals.ts';
import { sign } from './written-zones.ts';

/** Operators' letters. Only here does case matter: "M" is a month and "m" a minute. */
const LETTER_UNITS = new Map(
  Object.entries({
    y: 'year',
    M: 'month',
    w: 'week',
    d: 'day',
    h: 'hour',
    H: 'hour',
    m: 'minute',
    s: 'second',
  } as const),
);
const letterUnit = rule(
  [token('a unit', ({ kinds }) => kinds.has('#unit') && kinds.has('#letter'))],
  (letter) => {
    const unit = LETTER_UNITS.get(letter) ?? LETTER_UNITS.get(letter.toLowerCase());
    if (unit) return unit;
    throw mismatch('syntax', 'one of y, M, w, d, h, m or s', letter);
  },
);

const step = rule(
  [
    sign,
    either(
      glued([wholeNumber, letterUnit], (amount, unit) => durationNode([{ amount, unit }])),
      duration.weak(),
    ),
  ],
  (direction, size) => ({ direction, size }),
);
const steps = repeated(step, step, MAX_DEPTH);
const floorTo = touching(glued(['/', letterUnit]));

function calculated(
  start: Expression,
  moves: { direction: number; size: DurationNode }[] = [],
  unit?: PeriodUnit,
): Expression {
  const of = moves.reduce((from, { direction, size }) => bySign(direction, size, from), start);
  return unit ? { type: 'edge', edge: 'start', of: { type: 'containing', unit, of } } : of;
}

/** "-2h" is a duration, but where a moment is asked for it counts from now. */
const signedShift = rule([sign, duration], bySign);

export const dateMathRules: LanguageRules = {
  now: [rule(['now ~.?'], (): Expression => ({ type: 'now' }))],
  shift: [rule(['+', duration], (size) => shifted(size, 'after')), rule([now, steps], calculated)],
  moment: [
    rule([now, optional(steps), floorTo], calculated),
    rule([day, steps], calculated).unsure(FAR_FETCHED),
  ],
  askedMoment: [signedShift.weak()],
};
