// Operators' arithmetic on dates.
//   Grafana        now-7d/d   now-6h/d+6h
//   Elasticsearch  the same, and 2024-05-01||+1M/d
//   Splunk         -7d@d   @w1   -1d@d+6h   earliest=-24h latest=now
import type { DurationNode, Expression, PeriodUnit } from '../../ast/nodes.ts';
import { inRange, mismatch } from '../../base/errors.ts';
import { MAX_DEPTH } from '../../base/limits.ts';
import { date, day, duration, type LanguageRules, moment, now } from '../kit/categories.ts';
import {
  among,
  digits,
  either,
  glued,
  means,
  optional,
  repeated,
  rule,
  token,
  touching,
} from '../kit/combinators.ts';
import { DOUBTFUL, FAR_FETCHED, PREFERRED } from '../kit/costs.ts';
import {
  amountOf,
  bySign,
  containing,
  edgeNode,
  inUnits,
  NOW,
  rangeNode,
  shifted,
} from '../kit/node-makers.ts';
import { wholeNumber } from '../kit/numerals.ts';
import type { Rule } from '../kit/rule.ts';
import { timestamp } from './iso-8601.ts';
import { sign } from './written-zones.ts';

/** Operators' letters. Only here does case matter: "M" is a month and "m" a minute. */
const LETTER_UNITS = new Map(
  Object.entries({
    y: 'year',
    M: 'month',
    w: 'week',
    d: 'day',
    h: 'hour',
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
const roundingUnit = either(
  letterUnit,
  means('q', 'quarter'),
  means('mon', 'month'),
  among('year', 'month', 'week', 'day', 'hour', 'minute'),
);

type Step = (from: Expression) => Expression;

const size = either(glued([wholeNumber, letterUnit], amountOf), duration.weak());
const moveBy =
  (direction: number, size: DurationNode): Step =>
  (from) =>
    bySign(direction, size, from);
const floorTo =
  (unit: PeriodUnit): Step =>
  (from) =>
    edgeNode('start', containing(unit, from));

const move = rule([sign, size], moveBy);
const floor = touching(glued(['/', roundingUnit], floorTo));
/** Splunk numbers the weekdays from Sunday, which is where its weeks start. */
const snapToWeekday =
  (number = 0): Step =>
  (from) => ({
    type: 'weekday-count',
    weekday: inRange('invalid-date', 'a weekday', number, 0, 7) || 7,
    count: -1,
    from: inUnits(1, 'day', from),
  });
const snap = either(
  glued(['@', roundingUnit], floorTo),
  glued(['@ w', optional(digits(1, 1))], snapToWeekday).weak(PREFERRED),
);

const applied = (start: Expression, steps: readonly Step[] = []) =>
  steps.reduce((from, step) => step(from), start);
const many = (step: Rule<Step>) => repeated(step, step, MAX_DEPTH);
const moves = many(move);

const calculated = rule([now, many(either(move, floor, touching(snap)))], applied);
const snapped = rule(
  [
    optional(
      either(
        move,
        glued([sign, letterUnit], (direction, unit) => moveBy(direction, amountOf(1, unit))),
      ),
    ),
    snap,
    optional(moves),
  ],
  (first, snap, rest = []) => applied(NOW, [...(first ? [first] : []), snap, ...rest]),
);
/** "-2h" is a duration, but where a moment is wanted it counts from now. */
const signed = rule([sign, size], bySign);
const piped = rule([either(timestamp, date), '~· ~·', many(either(move, floor))], applied);
const bound = either(calculated, snapped, signed, piped, now);

/** At the end of a range, "/d" rounds up: the day is included. */
export const roundedUp = rule(
  [either(now, rule([either(timestamp, date), '~· ~·'])), optional(moves), '~/', touching(roundingUnit)],
  (start, steps, unit) => containing(unit, applied(start, steps)),
).weak(PREFERRED);

export const dateMathRules: LanguageRules = {
  now: [rule(['now ~.?'], (): Expression => ({ type: 'now' }))],
  shift: [rule(['+', duration], (size) => shifted(size, 'after')), rule([now, moves], applied)],
  moment: [calculated.weak(), snapped.unsure(), piped, rule([day, moves], applied).unsure(FAR_FETCHED)],
  range: [
    rule(['from?', either(bound, moment.weak(DOUBTFUL)), 'to|,', roundedUp], rangeNode),
    rule(['from?', signed, 'to|,', bound], rangeNode).unsure(),
    rule(['earliest =', bound, optional(rule(['latest =', bound]))], (start, end = NOW) =>
      rangeNode(start, end),
    ),
  ],
  askedMoment: [signed.weak()],
  askedRange: [
    roundedUp,
    rule([either(rule([now, moves], applied), signed, snapped)], (at) =>
      at.type === 'shift' && at.direction === 'after' && !at.from ? rangeNode(NOW, at) : rangeNode(at, NOW),
    ),
  ],
};
