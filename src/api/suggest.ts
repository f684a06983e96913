import type { Node } from '../ast/nodes.ts';
import { childrenOf } from '../ast/tree.ts';
import { mismatch } from '../base/errors.ts';
import { MAX_LENGTH } from '../base/limits.ts';
import type { Reading } from '../eval/evaluate.ts';
import { type Completer, completerOf, type Offer } from '../grammar/completion.ts';
import type { SuggestionHints } from '../grammar/language.ts';
import type { Token } from '../grammar/lexer/token.ts';
import { tokenize } from '../grammar/lexer/tokenize.ts';
import type { Root } from '../grammar/roots.ts';
import { relativeNamesOf } from '../languages/derived/amount-names.ts';
import { english } from '../languages/en/index.ts';
import { phraseKey } from '../locale/fold.ts';
import { dateFormat } from '../locale/names.ts';
import { RELATIVE_UNITS, type RelativeUnit } from '../locale/relative-phrases.ts';
import type { DateTime } from '../time/date-time.ts';
import { toReading } from './read.ts';
import type { Setup } from './setup.ts';
import { refuseNarrowing } from './syntax-options.ts';

/** A whole phrase that the text typed so far could become. */
export interface Suggestion {
  readonly text: string;
  readonly reading: Reading;
}

interface Draft {
  readonly text: string;
  readonly rank: number;
}

const MAX_SUGGESTIONS = 8;
const MAX_READS = 24;
/** Longer text was pasted, not typed. */
const MAX_TOKENS = 32;
/** Of the words that fit a partial word, this many are carried on to a whole phrase. */
const MAX_CARRIED = 3;
/** The half-typed end may be a phrase of this many tokens: "new year's e". */
const MAX_PARTIAL_TOKENS = 5;
/** A word that goes beyond the one being typed is less sure than that word. */
const ADDING = 4;

/** Writes out "fri" and "sep", which are otherwise left as typed. */
function spelledOut(text: string, tokens: readonly Token[], { reader, hints }: Completer): string {
  if (reader.parts.locales.length) return text;
  return tokens.reduceRight((whole, { start, end, meanings }, index) => {
    const name = meanings && hints.nameOf(meanings);
    const isFree =
      !(index && meanings?.has('#unit')) &&
      /^[a-z]+( |$)/i.test(whole.slice(start)) &&
      (!start || whole[start - 1] === ' ');
    return name && isFree ? whole.slice(0, start) + name + whole.slice(end) : whole;
  }, text);
}

/** "5pm" is written closed up, and so is a script without spaces. */
function appended(text: string, words: readonly Offer[], hints: SuggestionHints): string {
  return words.reduce((whole, { text: word }) => {
    const isClosed =
      !whole || /\s$/.test(whole) || hints.closesUp(whole, word) || /^[\u3000-\u9fff]/.test(word);
    return whole + (isClosed ? '' : ' ') + word;
  }, text);
}

function draftsFor(prefix: string, setup: Setup, completer: Completer, root: Root): Draft[] {
  const tokens = tokenize(prefix, setup.reader.lexicon);
  if (tokens.length > MAX_TOKENS) return [];
  const drafts: Draft[] = [];
  const addEndings = (text: string, shape: string, rank: number) => {
    for (const ending of completer.endingsOf(shape, root))
      drafts.push({ text: appended(text, ending.words, completer.hints), rank: rank + ADDING + ending.rank });
  };

  for (let count = 1; count <= Math.min(tokens.length, MAX_PARTIAL_TOKENS); count++) {
    const { start, text: first } = tokens.at(-count)!;
    if (!/^\p{L}/u.test(first) || (count === 1 && /\s$/.test(prefix) && tokens.at(-1)!.meanings)) continue;
    const before = spelledOut(prefix.slice(0, start), tokens.slice(0, -count), completer);
    const shape = completer.shapeOf(before);
    let carried = 0;
    for (const word of completer.wordsAfter(shape, prefix.slice(start), root).slice(0, MAX_READS)) {
      if (completer.hints.isIllFormed(before + word.text)) continue;
      const longer = completer.shapeOf(before + word.text);
      const cost = completer.costOf(longer, root);
      if (cost < Infinity) drafts.push({ text: before + word.text, rank: word.rank + cost });
      // An amount may be all that is wanted, or be on its way to "ago".
      if (cost < Infinity && /\d ?$/.test(before) && !carried++)
        addEndings(before + word.text, longer, word.rank);
      else if (cost === Infinity && carried++ < MAX_CARRIED)
        addEndings(before + word.text, longer, word.rank + 1 - ADDING);
    }
  }
  const typed = spelledOut(prefix, tokens, completer).trim();
  // A few letters that happen to be a word or a zone come after the words that they begin.
  const isMidWord = drafts.length > 0 && /(^|\P{L})\p{L}{1,3}$/u.test(typed) && !/\s$/.test(prefix);
  const shape = completer.shapeOf(typed);
  if (setup.reader.builderOf(root, tokens)) drafts.push({ text: typed, rank: isMidWord ? ADDING : 0 });
  if (!isMidWord && !/\d\/\d+$/.test(typed)) addEndings(typed, shape, 0);
  return drafts;
}

const numericDateIn = (node: Node): Node | undefined =>
  node.type === 'numeric-date' && node.month === undefined
    ? node
    : childrenOf(node)
        .map(([, child]) => numericDateIn(child as Node))
        .find(Boolean);

/** For "3/4": the text with the month by name, in the order that was taken and in the other. */
function unambiguous(text: string, { ast, kind, value }: Reading, setup: Setup): string[] {
  const node = numericDateIn(ast);
  if (node?.type !== 'numeric-date' || kind !== 'datetime' || setup.order) return [];
  const [first = 0, second = 0] = node.numbers;
  if (first === second || first > 12 || second > 12 || value.month * value.day !== first * second) return [];
  const hasYear = node.year !== undefined || node.numbers.length > 2;
  const format = dateFormat(setup.locale, {
    month: 'long',
    day: 'numeric',
    year: hasYear ? 'numeric' : undefined,
  });
  const spell = (date: DateTime) =>
    text.slice(0, node.span!.start) +
    format.format(date.inZone('UTC', { keepWallClock: true }).epochMilliseconds) +
    text.slice(node.span!.end);
  return [value, value.with({ month: value.day, day: value.month })].map(spell);
}

/** In another language only `Intl` knows which form a count takes: "vor 3 Tagen", not "vor 3 Tag". */
function inflected(text: string, { ast }: Reading, prefix: string, setup: Setup): string {
  const [locale] = setup.reader.parts.locales;
  if (!locale || ast.type !== 'shift' || ast.from || ast.duration.parts.length > 1) return text;
  const { amount, unit } = ast.duration.parts[0]!;
  if (!RELATIVE_UNITS.includes(unit as RelativeUnit) || !+amount) return text;
  const proper = relativeNamesOf(locale).write(
    ast.direction === 'before' ? -+amount : +amount,
    unit as RelativeUnit,
    'long',
  );
  return phraseKey(proper).startsWith(phraseKey(prefix)) ? proper : text;
}

export function suggestFor(prefix: string, setup: Setup): Suggestion[] {
  if (typeof prefix !== 'string') throw mismatch('invalid-argument', 'a string', prefix);
  refuseNarrowing('suggest', setup.patterns, setup.grammar);
  if (prefix.length > MAX_LENGTH) return [];
  const { kind } = setup;
  const hints = english().suggestions;
  const drafts = draftsFor(prefix.trimStart(), setup, completerOf(setup.reader, hints), kind ?? 'any').sort(
    (a, b) => a.rank - b.rank,
  );

  const found = new Map<string, Suggestion>();
  const doubtful: Suggestion[] = [];
  const tried = new Set<string>();
  function readingOf(text: string): Reading | undefined {
    const result = toReading(text, setup);
    if (!result.ok) return undefined;
    const { kind: actual, value, ast, grain, stated, assumptions } = result;
    const suits =
      !kind ||
      kind === actual ||
      (kind === 'interval'
        ? actual === 'datetime' && grain === 'day'
        : kind === 'datetime' && actual === 'interval' && !/range|window/.test(ast.type));
    return suits ? ({ kind: actual, value, ast, grain, stated, assumptions } as Reading) : undefined;
  }
  function keep(text: string, reading = readingOf(text)): void {
    if (reading && !found.has(reading.value.toString()))
      found.set(reading.value.toString(), { text, reading });
  }

  for (const { text, rank } of drafts) {
    if (found.size >= MAX_SUGGESTIONS || tried.size >= MAX_READS) break;
    if (tried.has(text) || (rank && hints.isIllFormed(text))) continue;
    tried.add(text);
    const reading = readingOf(text);
    // A moment has no end worth offering: "end of now".
    if (!reading || (rank && reading.ast.type === 'edge' && /now|clock/.test(reading.ast.of.type))) continue;
    for (const clear of rank && text !== prefix.trim() ? [] : unambiguous(text, reading, setup)) keep(clear);
    const proper = inflected(text, reading, prefix, setup);
    if (proper !== text) keep(proper);
    // "Friday 5" is a date, but hardly the one that is being typed.
    if (
      /(?<![\d:/.-])\d\d?$/.test(text) &&
      reading.assumptions.some(({ kind }) => /month|meridiem|amount/.test(kind))
    )
      doubtful.push({ text, reading });
    else keep(text, reading);
  }
  for (const { text, reading } of doubtful) keep(text, reading);
  return [...found.values()].slice(0, MAX_SUGGESTIONS);
}
