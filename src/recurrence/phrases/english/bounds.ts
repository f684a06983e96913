// Starts, counts and exceptions.
import { clock, date, day, moment, period, range } from '../../../grammar/kit/categories.ts';
import { either, rule } from '../../../grammar/kit/combinators.ts';
import { dateNode, dateTime } from '../../../grammar/kit/node-makers.ts';
import type { Rule } from '../../../grammar/kit/rule.ts';
import { dayOfMonth } from '../../../languages/en/rules/days.ts';
import { at } from '../../../languages/en/rules/moments.ts';
import { type Clause, type DayChoice } from '../clauses.ts';
import { dayChoices, inMonth, monthList } from './days.ts';
import { listOf } from './lists.ts';

export const when = either(moment, rule([dayOfMonth]));
export const starting = either(
  'starting|starts|start|begins|effective|from on|from|at|in|with?',
  'as of',
  'on or after',
  'the? first one|occurrence|time is? on|at?',
);
export const occurrences =
  'times|time|occurrences|occurrence|sessions|repeats|repetitions|instances|payments|classes|meetings|x';
export const exception: Rule<NonNullable<Clause['except']>> = either(
  rule(['on|in|the?', dayChoices], (choices) =>
    choices.map((choice) =>
      choice.months?.length === 1 && choice.monthDays?.length === 1
        ? { during: dateNode(undefined, choice.months[0], choice.monthDays[0]) }
        : choice,
    ),
  ),
  rule(['in|during?', monthList], (months): DayChoice[] => [{ months }]),
  rule([listOf(inMonth), 'of the|each|every month']),
  rule([either(day, period, range, rule([date, at, clock], dateTime))], (during) => [{ during }]).weak(),
);
