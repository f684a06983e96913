// Random text from the grammar's own rules, so that every rule, present or future, is exercised.
import fc from 'fast-check';
import { Syntax } from '../../src/api/syntax-options.ts';
import { Sequence, Terminal } from '../../src/grammar/kit/forms.ts';
import { ROOTS } from '../../src/grammar/roots.ts';
import { tokenize } from '../../src/grammar/lexer/tokenize.ts';

const { reader } = new Syntax({});

const NUMBERS =
  `0 00 1 2 3 5 7 9 01 03 07 09 10 11 12 13 15 22 24 28 30 31 45 59 60 75 99 007 120 366 0247 0530 1140 1970
  1997 2016 2024 12345 002024 143028 2012007 20240305 857933100 1469475198 202403051430 1700000000123 20240305143015
  1700000000123456 1700000000123456789`.split(/\s+/);
const OTHERS = [
  'P1Y2M',
  'PT1.5H',
  'Europe/Paris',
  'US/Pacific',
  'Etc/GMT+5',
  '[UTC]',
  '[!Europe/Paris]',
  '[u-ca=iso8601]',
  'banana',
];

const spellings = [
  ...new Set([...NUMBERS, ...OTHERS, ...reader.lexicon.words.map(([spelling]) => spelling)]),
].map((text) => ({
  text,
  code: tokenize(text, reader.lexicon)[0].code & ~1,
}));

const fitting = new Map();

function spellingsOf(terminal) {
  if (!fitting.has(terminal)) {
    const accepted = (spaced) =>
      spellings.filter(({ code }) => terminal.accepts(reader.lexicon.classes[code + spaced]));
    const loose = accepted(1);
    fitting.set(
      terminal,
      loose.length ? loose.map(({ text }) => ` ${text}`) : accepted(0).map(({ text }) => text),
    );
  }
  return fitting.get(terminal);
}

const weights = new Map();

/** A choice is made in proportion to the rules under it, or the shallow ones would crowd out the rest. */
function weighted(choice) {
  const sizeOf = (rule, depth) =>
    depth ? rule.inner(reader, false).reduce((sum, part) => sum + sizeOf(part, depth - 1), 1) : 1;
  if (!weights.has(choice)) {
    const inner = choice.inner(reader, false);
    const share = (rule) => (rule.isOptional ? 3 * inner.length : Math.ceil(Math.sqrt(sizeOf(rule, 3)) / 2));
    weights.set(
      choice,
      inner.flatMap((rule) => Array(share(rule)).fill(rule)),
    );
  }
  return weights.get(choice);
}

function expand(rule, depth, pick) {
  if (depth > 40) return ' now';
  if (rule instanceof Terminal) return pick(spellingsOf(rule));
  const inner = rule.inner(reader, false);
  if (!(rule instanceof Sequence)) return inner.length ? expand(pick(weighted(rule)), depth + 1, pick) : '';
  const parts = inner
    .slice(0, rule.repeats && pick([true, true, false]) ? 1 : undefined)
    .map((part) => expand(part, depth + 1, pick));
  return parts.map((text, index) => (index >= rule.touchingFrom ? text.trimStart() : text)).join('');
}

export const sentences = fc
  .tuple(fc.constantFrom('any', 'any', 'interval', 'duration', 'iso'), fc.noBias(fc.integer()))
  .map(([root, seed]) => {
    let state = seed >>> 0;
    const pick = (items) =>
      items[
        Math.floor(((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * items.length)
      ];
    return expand(ROOTS[root], 0, pick).trim().slice(0, 300);
  });

/** A sentence with one piece cut, doubled or replaced. */
export const damaged = (texts) =>
  fc
    .tuple(
      texts,
      fc.nat(),
      fc.nat(3),
      fc.oneof(fc.string({ unit: 'binary', maxLength: 2 }), fc.constantFrom(...NUMBERS, ...'-+:./,TZ ')),
    )
    .map(([text, place, length, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + length);
    });
