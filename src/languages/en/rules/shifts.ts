// Distances from a moment: "5 minutes ago", "in 4 hours", "3 weeks from tomorrow",
// "the day after tomorrow", "a week on Monday".
import type { AmountUnit, Expression } from '../../../ast/nodes.ts';
import { amount, day, duration, type LanguageRules, moment } from '../../../grammar/kit/categories.ts';
import { either, means, optional, rule, word } from '../../../grammar/kit/combinators.ts';
import { DOUBTFUL, UNUSUAL } from '../../../grammar/kit/costs.ts';
import { bySign, durationNode, relativeDay, shifted } from '../../../grammar/kit/node-makers.ts';
import { dayName, OFFSETS, weekday } from './days.ts';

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
export const shiftRules: LanguageRules = {
  now: [rule(['at this time'], (): Expression => ({ type: 'now' }))],
  shift: [
    rule([roughly, either('ago|earlier|back', rule(['before']).weak(DOUBTFUL))], (size) =>
      shifted(size, 'before'),
    ),
    rule([roughly, either('later|hence', rule(['after']).weak(DOUBTFUL))], (size) => shifted(size, 'after')),
    rule(['in|after', roughly, optional(either("~'? time", "~' ~s time"))], (size) => shifted(size, 'after')),
    // "3 weeks from tomorrow"
    rule(['in?', roughly, direction, moment], shifted),
    // "a year ago today"
    rule([roughly, 'ago', day], (size, from) => shifted(size, 'before', from)),
    rule(['the? day', direction, moment], (direction, from) => shifted(one('day'), direction, from)).weak(
      DOUBTFUL,
    ),
    // "a week on Monday"
    rule([weeks, either(rule(['on', day]), rule([dayName], relativeDay))], (size, from) =>
      shifted(size, 'after', from),
    ).weak(DOUBTFUL),
    // "Monday week"
    rule([either(weekday, rule([dayName], relativeDay)), 'week'], (from) =>
      shifted(one('week'), 'after', from),
    ).unsure(UNUSUAL),
    rule([sameTime, ',?', someDay], (shift) => shift),
    rule([someDay, sameTime], (shift) => shift),
  ],
};
