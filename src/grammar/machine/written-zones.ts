// Zones and offsets: "EST", "US/Pacific", "GMT+2", "-0500", "+02:00[Europe/Paris]", "-0700 (PDT)".
import type { ZoneNode } from '../../ast/nodes.ts';
import { readAnnotations } from '../../base/annotations.ts';
import { checkedOffset } from '../../base/digits.ts';
import { mismatch } from '../../base/errors.ts';
import { MAX_DEPTH, MAX_LENGTH } from '../../base/limits.ts';
import { type Rules, zone } from '../kit/categories.ts';
import {
  either,
  glued,
  means,
  numeral,
  optional,
  repeated,
  rule,
  skipped,
  token,
  touching,
  word,
} from '../kit/combinators.ts';
import { FAR_FETCHED, FREE, LAST_RESORT, PREFERRED } from '../kit/costs.ts';
import { Guard } from '../kit/forms.ts';
import { small, twoDigits } from '../kit/numerals.ts';
import type { Rule } from '../kit/rule.ts';

export const sign = either(means('+', 1), means('-', -1));

/** "-00:00" says, like "Z", that the instant is known and the writer's offset is not. */
export function offsetNode(direction: number, hours: number, minutes = 0, seconds = 0): ZoneNode {
  const offset = checkedOffset(direction, hours, minutes, seconds);
  return { type: 'zone', offset: offset || direction > 0 ? offset : 'Z' };
}

export const utc = rule(['z'], (): ZoneNode => ({ type: 'zone', offset: 'Z' }));
export const packedOffset = (length: Rule<string>) =>
  glued([sign, length], (direction, text) => offsetNode(direction, +text.slice(0, -2), +text.slice(-2)));

const colonOffset = glued([sign, small, ':', twoDigits], offsetNode);
const secondsOffset = glued([sign, twoDigits, ':', twoDigits, ':', twoDigits], offsetNode);
const hourOffset = glued([sign, small], offsetNode);
const fourDigitOffset = packedOffset(numeral(4, 4));

/** Offsets that could also be a dash and the end of a range: the "-11:00" of "10:00-11:00". */
const shortOffset = either(colonOffset, hourOffset, secondsOffset.weak(FAR_FETCHED));
const bareOffset = either(shortOffset, fourDigitOffset);
const afterUtc = either(colonOffset, hourOffset, secondsOffset, packedOffset(numeral(3, 4)));
const namedOffset = rule(['utc|gmt|ut', afterUtc], (offset) => offset);

export const annotations = token('a zone in brackets', (next) => next.kinds.has('#annotations'));

/** Adds RFC 9557's suffixes, which need not hold a zone, to an offset, which need not be there. */
export function annotated(offset: ZoneNode | undefined, suffixes: string | undefined): ZoneNode | undefined {
  const { name, critical } = suffixes ? readAnnotations(suffixes) : { name: undefined, critical: false };
  return name ? { type: 'zone', offset: offset?.offset, name, critical: critical || undefined } : offset;
}

const commentWord = either(
  token('a comment', ({ kinds }) => !kinds.has('(') && !kinds.has(')') && !kinds.has('\\')),
  rule(['\\', token('a comment', () => true)]),
);
/** No hour of a range is written so. */
const zeroLed = token('a number', ({ number }) => number?.digits === 2 && number.max < 10);
const notUtc = new Guard((next) => !['utc', 'gmt', 'ut'].some((kind) => next?.kinds.has(kind)));

/** Text in parentheses, which may nest, as RFC 2822 allows. */
function commentOf(depth: number): Rule<undefined> {
  const item = depth > 1 ? either(commentWord, commentOf(depth - 1)) : commentWord;
  return skipped(rule([repeated(rule(['(']), item, MAX_LENGTH), ')']));
}

export const comment = commentOf(MAX_DEPTH);

export const abbreviation = rule([word('abbreviation', 'a zone')], (name): ZoneNode => ({
  type: 'zone',
  abbreviation: name,
}));
const zonePath = token('a zone', (next) => next.kinds.has('#zonePath'));
export const zoneName = rule([either(zonePath, word('zoneName', 'a zone'))], (name): ZoneNode => ({
  type: 'zone',
  name,
}));

const bracketed = rule([annotations], (suffixes) => {
  const found = annotated(undefined, suffixes);
  if (found) return found;
  throw mismatch('syntax', 'a zone name', suffixes);
});

/** A zone that is known for one wherever it stands. */
export const namedZone = either(abbreviation, zoneName, bracketed, namedOffset, utc);

/** What programs write after an offset: its name, the offset again, or a comment. */
function remarked(offset: Rule<ZoneNode>): Rule<ZoneNode> {
  return either(
    offset,
    rule([offset, comment]),
    rule([offset, either(abbreviation, zoneName)], (first, label): ZoneNode => ({
      ...label,
      offset: first.offset,
    })),
    rule([offset, annotations], (first, suffixes) => annotated(first, suffixes)!),
    rule([offset, ' ', bareOffset.weak()], (first, second) => {
      if (first.offset === second.offset) return first;
      throw mismatch('invalid-offset', 'one offset', 'two that differ');
    }),
  );
}

/** After a time with seconds, a touching "-05:00" is an offset. */
export const zoneAfterSeconds = either(zone, remarked(shortOffset));

export const zoneRules: Rules = {
  zone: [
    either(abbreviation, zoneName),
    rule([abbreviation, comment]).unsure(FREE),
    rule(['(', namedZone, ')']),
    remarked(either(utc, namedOffset, fourDigitOffset, rule([' ', shortOffset]))),
    // "+2", "+5:30"
    remarked(glued([means('+', 1), small, optional(glued([':', twoDigits]))], offsetNode)),
    remarked(colonOffset).weak(LAST_RESORT),
    // "PDT -0700"
    rule([abbreviation, ' ', bareOffset], (label, { offset }): ZoneNode => ({ ...label, offset })).weak(),
    // "PST-08", "CEST+0200"
    rule(
      [
        notUtc,
        abbreviation,
        touching(
          either(
            fourDigitOffset.weak(),
            glued([sign, zeroLed], (direction, hours) => offsetNode(direction, +hours)).weak(PREFERRED),
          ),
        ),
      ],
      (label, { offset }): ZoneNode => ({ ...label, offset }),
    ).unsure(FREE),
    bracketed,
  ],
};
