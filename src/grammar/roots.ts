// The rule that each kind of request starts from.
import type { DurationNode, Expression, Node } from '../ast/nodes.ts';
import { duration, moment, range } from './kit/categories.ts';
import { category, either } from './kit/combinators.ts';
import { OTHER_KIND, UNUSUAL } from './kit/costs.ts';
import type { Rule } from './kit/rule.ts';
import { clockDuration } from './machine/digit-clocks.ts';
import { iso8601, rfc3339, signedDuration } from './machine/iso-8601.ts';
import { http, rfc2822 } from './machine/mail.ts';
import { goTime } from './machine/program-stamps.ts';

const someMoment = either(moment, goTime.weak());
const someDuration = either(category<DurationNode>('wholeDuration'), signedDuration(duration).weak());

/** Text of another kind is still read, last of all, so that the error can say what it is. */
const otherwise = <T>(other: Rule<T>) => other.weak(OTHER_KIND);

export const ROOTS = {
  any: either(someMoment, range, someDuration.weak()),
  datetime: either(someMoment, range, category<Expression>('askedMoment'), otherwise(someDuration)),
  duration: either(
    someDuration,
    clockDuration,
    signedDuration(clockDuration),
    otherwise(either(someMoment, range)),
  ),
  interval: either(
    range,
    category<Expression>('askedRange'),
    someMoment.weak(UNUSUAL),
    otherwise(someDuration),
  ),
  iso: iso8601,
  rfc3339,
  rfc2822,
  http,
} satisfies Record<string, Rule<Node>>;

export type Root = keyof typeof ROOTS;

export const isStandard = (root: Root): boolean => /^(iso|rfc|http)/.test(root);
