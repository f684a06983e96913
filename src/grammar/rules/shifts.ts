// Distances from a moment: "5 minutes ago", "in 4 hours", "3 weeks from tomorrow",
// "the day after tomorrow", "a week on Monday", "+2h", and operators' "now-7d/d".
import type { AmountUnit, DurationNode, Expression, PeriodUnit, ShiftNode } from '../../ast/nodes.ts';
import { mismatch } from '../../base/errors.ts';
import { MAX_DEPTH } from '../../base/limits.ts';
import { either, glued, means, optional, repeated, rule, token, touching, word } from '../kit/combinators.ts';
import { amount, day, duration, moment, type Rules } from './categories.ts';
import { shifted } from './compose.ts';
import { dayName, OFFSETS, relativeDay, weekday } from './days.ts';
import { durationNode, wholeNumber } from './durations.ts';
import { sign } from './zones.ts';

export const now = rule([either('now ~.?', 'at this time')], (): Expression => ({ type: 'now' }));
const roughly = rule(['around?', duration]);
const weeks = rule(
  [amount, either(means('week|weeks', 'week'), means('fortnight', 'fortnight'))],
  (amount, unit) => durationNode([{ amount, unit }]),
);
const one = (unit: 'day' | 'week') => durationNode([{ amount: '1', unit }]);

/** "Tomorrow" and "next week" as distances, for "this time tomorrow". */
const someDay = either(
  rule([dayName], (offset) => inUnits(offset, 'day')),
  rule(
    [word('which'), either(means('week', 'week'), means('month', 'month'), means('year', 'year'))],
    (which, unit) => inUnits(OFFSETS[which], unit),
  ),
);
const sameTime = either('at? this time', 'at? the? same time');
const inUnits = (count: number, unit: AmountUnit) =>
  bySign(count, durationNode([{ amount: String(Math.abs(count)), unit }]));

const direction = either(
  means('after|from|since', 'after'),
  rule([either('before', 'prior to')], () => 'before'),
);
const bySign = (direction: number, size: DurationNode, from?: Expression): ShiftNode =>
  shifted(size, direction < 0 ? 'before' : 'after', from);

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
export const signedShift = rule([sign, duration], bySign);

export const shiftRules: Rules = {
  shift: [
    rule([roughly, either('ago|earlier|back', rule(['before']).weak(4))], (size) => shifted(size, 'before')),
    rule([roughly, either('later|hence', rule(['after']).weak(4))], (size) => shifted(size, 'after')),
    rule(['in|after', roughly, optional(either("~'? time", "~' ~s time"))], (size) => shifted(size, 'after')),
    rule(['in?', roughly, direction, moment], shifted),
    rule([roughly, 'ago', day], (size, from) => shifted(size, 'before', from)),
    rule(['the? day', direction, moment], (direction, from) => shifted(one('day'), direction, from)).weak(3),
    rule([weeks, either(rule(['on', day]), rule([dayName], relativeDay))], (size, from) =>
      shifted(size, 'after', from),
    ).weak(4),
    rule([either(weekday, rule([dayName], relativeDay)), 'week'], (from) =>
      shifted(one('week'), 'after', from),
    ).unsure(2),
    rule([sameTime, ',?', someDay], (shift) => shift),
    rule([someDay, sameTime], (shift) => shift),
    rule(['+', duration], (size) => shifted(size, 'after')),
    rule([now, steps], calculated),
  ],
  moment: [rule([now, optional(steps), floorTo], calculated), rule([day, steps], calculated).unsure(5)],
};
