// The whole grammar: its families, and the rule that each kind of request starts from.
import type { Node } from '../../ast/nodes.ts';
import { either, rule } from '../kit/combinators.ts';
import type { Rule } from '../kit/rule.ts';
import { duration, moment, range, type Rules } from './categories.ts';
import { clockRules } from './clocks.ts';
import { dateRules } from './dates.ts';
import { dayRules } from './days.ts';
import { clockDuration, durationRules } from './durations.ts';
import { eastAsianRules } from './east-asian.ts';
import { iso8601, isoRules, rfc3339, signedDuration } from './iso.ts';
import { goTime, machineRules } from './machine.ts';
import { http, mailRules, rfc2822 } from './mail.ts';
import { momentRules } from './moments.ts';
import { periodRules } from './periods.ts';
import { impliedRange, rangeRules } from './ranges.ts';
import { shiftRules, signedShift } from './shifts.ts';
import { zoneRules } from './zones.ts';

export const FAMILIES: readonly Rules[] = [
  isoRules,
  mailRules,
  dateRules,
  clockRules,
  zoneRules,
  durationRules,
  dayRules,
  periodRules,
  shiftRules,
  momentRules,
  machineRules,
  eastAsianRules,
  rangeRules,
];

const someMoment = either(moment, goTime.weak());
const someDuration = either(rule(['for? around?', duration]), signedDuration(duration).weak());

/** Text of another kind is still read, last of all, so that the error can say what it is. */
const otherwise = <T>(other: Rule<T>) => other.weak(100);

export const ROOTS = {
  any: either(someMoment, range, someDuration.weak()),
  datetime: either(someMoment, range, signedShift.weak(), otherwise(someDuration)),
  duration: either(
    someDuration,
    clockDuration,
    signedDuration(clockDuration),
    otherwise(either(someMoment, range)),
  ),
  interval: either(range, impliedRange, someMoment.weak(2), otherwise(someDuration)),
  iso: iso8601,
  rfc3339,
  rfc2822,
  http,
} satisfies Record<string, Rule<Node>>;

export type Root = keyof typeof ROOTS;

export const isStandard = (root: Root): boolean => /^(iso|rfc|http)/.test(root);
