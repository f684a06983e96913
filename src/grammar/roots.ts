// The rule that each kind of request starts from.
import type { DurationNode, Node } from '../ast/nodes.ts';
import { duration, moment, range } from './kit/categories.ts';
import {
  between,
  category,
  either,
  numeral,
  optional,
  repeated,
  rule,
  skipped,
  touching,
  word,
} from './kit/combinators.ts';
import { FAR_FETCHED, OTHER_KIND, UNUSUAL } from './kit/costs.ts';
import { amountOf } from './kit/node-makers.ts';
import type { Rule } from './kit/rule.ts';
import { clockDuration } from './machine/digit-clocks.ts';
import { iso8601, rfc3339, signedDuration } from './machine/iso-8601.ts';
import { http, rfc2822 } from './machine/mail.ts';
import { goTime } from './machine/program-stamps.ts';

const someMoment = either(moment, goTime.weak());
const someDuration = either(category<DurationNode>('wholeDuration'), signedDuration(duration).weak());

/** Text of another kind is still read, last of all, so that the error can say what it is. */
const otherwise = <T>(other: Rule<T>) => other.weak(OTHER_KIND);

const twoReadings = category<Node>('twoReadings');
const idle = (name: string) => {
  const one = category(name);
  return optional(skipped(repeated(one, one, 2)).unsure(FAR_FETCHED));
};
const [opening, closing] = [idle('opening'), idle('closing')];
const whole = (...readings: Rule<Node>[]) => rule([opening, either(...readings), closing]);

export const ROOTS = {
  any: whole(twoReadings, someMoment, range, someDuration.weak()),
  datetime: whole(category('askedMoment'), twoReadings, someMoment, range, otherwise(someDuration)),
  duration: whole(
    someDuration,
    clockDuration,
    signedDuration(clockDuration),
    // Go and its kin write "0" and "-.5h".
    rule([between(0, 0)], () => amountOf(0, 'second')).weak(),
    signedDuration(
      rule(['.', touching(numeral()), word('unit')], (rest, unit) => amountOf(`0.${rest}`, unit)),
    ).weak(),
    otherwise(either(someMoment, range)),
  ),
  interval: whole(category('askedRange'), range, someMoment.weak(UNUSUAL), otherwise(someDuration)),
  // Empty, but in the reader that `tempogram/recurrence` makes.
  recurrence: category<Node>('recurrence'),
  iso: iso8601,
  rfc3339,
  rfc2822,
  http,
} satisfies Record<string, Rule<Node>>;

export type Root = keyof typeof ROOTS;

export const isStandard = (root: Root): boolean => /^(iso|rfc|http)/.test(root);
