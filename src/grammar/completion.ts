// How a half-typed phrase can go on. The grammar says which words fit; a table of likelihoods
// only puts them in order, so that a caller's own words and rules complete like any others.
import { BoundedCache } from '../base/cache.ts';
import { phraseKey } from '../locale/fold.ts';
import { OTHER_KIND, UNUSUAL } from './kit/costs.ts';
import { newRun } from './kit/rule.ts';
import type { SuggestionHints } from './language.ts';
import { shapeOf, tokenize } from './lexer/tokenize.ts';
import type { Word } from './lexer/word-classes.ts';
import { kindsIn, type Reader } from './reader.ts';
import { type Root, ROOTS } from './roots.ts';
import { stoppingPoint } from './syntax-error.ts';

/** A word that can be offered. Lower ranks are likelier. */
export interface Offer {
  readonly text: string;
  readonly key: string;
  readonly code: number;
  readonly rank: number;
}

/** Words that finish a phrase. */
export interface Completion {
  readonly words: readonly Offer[];
  readonly rank: number;
}

/** Ranks past those of the likeliest words, by the kind of word. */
const KIND_RANKS: Partial<Record<string, number>> = {
  '#month': 5.5,
  '#period': 6,
  '#unit': 6,
  '#holiday': 7,
  '#abbreviation': 12,
  '#zoneName': 14,
};
const OTHER_RANK = 8;
const OWN_RANK = 0.5;
/** Added for each word beyond the first, and for a spelling that is not a meaning's first. */
const STEP = 3;
/** Only words under this rank are added unasked. */
const ADDED_UNDER = 5;
const MAX_ADDED = 3;
const MAX_PARSES = 60;
const ENDINGS_WANTED = 12;

/** To look into the caller's rules, which are the first family, and not into the categories that they use. */
const WITHOUT_CATEGORIES = { alternativesOf: () => [] };

function offersOf(reader: Reader, likeliest: readonly string[]): Offer[] {
  const { lexicon, parts } = reader;
  const own = new Set(parts.localeWords);
  const callers = new Set(parts.callerWords);
  const ownKinds = kindsIn(Object.values(parts.families[0]!).flat(), WITHOUT_CATEGORIES);
  /** The rank of each meaning's first built-in spelling. */
  const builtIn = new Map<string, number>();
  const spelled = new Set<string>();
  const offers = new Map<string, Offer>();

  function rankOf(word: Word, index: number): number {
    const [text, kind, value, like] = word;
    const meaning = `${kind} ${JSON.stringify(value)}`;
    const place = likeliest.indexOf(like ?? text);
    const listed = place < 0 ? undefined : 1 + place / 12;
    if (callers.has(word) || (!kind.startsWith('#') && ownKinds.has(kind) && !listed)) return OWN_RANK;
    const isFirst = !spelled.has(own.has(word) + meaning);
    spelled.add(own.has(word) + meaning);
    if (own.has(word))
      return (listed ?? builtIn.get(meaning) ?? OTHER_RANK) + (isFirst ? 0 : STEP) + index * 1e-6;
    const rank = listed ?? (KIND_RANKS[kind] ?? OTHER_RANK) + (isFirst ? 0 : STEP);
    builtIn.set(meaning, Math.min(rank, builtIn.get(meaning) ?? rank));
    // In another language, the built-in words come second.
    return rank + (parts.locales.length ? ADDED_UNDER : 0);
  }

  lexicon.words.forEach((word, index) => {
    const [text] = word;
    const key = phraseKey(text);
    const rank = rankOf(word, index);
    const [token, more] = /\p{L}/u.test(key) ? tokenize(text, lexicon) : [];
    if (token && !more && rank < (offers.get(key)?.rank ?? Infinity))
      offers.set(key, { text, key, code: token.code | 1, rank });
  });
  const one: Offer = { text: '1', key: '1', code: tokenize('1', lexicon)[0]!.code, rank: ADDED_UNDER - 0.1 };
  return [...offers.values(), one].sort((a, b) => a.rank - b.rank);
}

export class Completer {
  readonly #offers: readonly Offer[];
  readonly #added: readonly Offer[];
  readonly #next = new BoundedCache<string, (code: number) => boolean>(2048);
  readonly #costs = new BoundedCache<string, number>(8192);
  readonly #endings = new BoundedCache<string, readonly Completion[]>(2048);

  constructor(
    readonly reader: Reader,
    readonly hints: SuggestionHints,
  ) {
    this.#offers = offersOf(reader, hints.likeliest);
    this.#added = this.#offers.filter(({ rank }) => rank < ADDED_UNDER);
  }

  shapeOf(text: string): string {
    return shapeOf(tokenize(text, this.reader.lexicon));
  }

  /** The words that start with `partial` and can come after a shape. */
  wordsAfter(shape: string, partial: string, root: Root): Offer[] {
    const key = phraseKey(partial);
    const matching = key ? this.#offers.filter((offer) => offer.key.startsWith(key)) : [];
    return matching.length ? matching.filter(({ code }) => this.#takes(shape, root)(code)) : matching;
  }

  /** The likeliest ways to make a whole phrase of a shape, by adding at least one word. */
  endingsOf(shape: string, root: Root): readonly Completion[] {
    return this.#endings.get(root + shape) ?? this.#endings.keep(root + shape, this.#search(shape, root));
  }

  /** How strained the reading of a whole shape is. Infinite if it has none, or only one that is `unsure`. */
  costOf(shape: string, root: Root): number {
    const known = this.#costs.get(root + shape);
    if (known !== undefined) return known;
    const matches = ROOTS[root].readShape(shape, newRun(this.reader, { isProse: true, looksAhead: true }));
    const cost = matches.find(({ end }) => end === shape.length)?.cost ?? Infinity;
    return this.#costs.keep(root + shape, cost >= OTHER_KIND ? Infinity : Math.max(cost - UNUSUAL, 0));
  }

  #takes(shape: string, root: Root): (code: number) => boolean {
    const known = this.#next.get(root + shape);
    if (known) return known;
    const { reader } = this;
    const { at, rules } = stoppingPoint(shape, root, reader);
    const tried = at === shape.length ? [...new Set(rules)] : [];
    const answers: boolean[] = [];
    return this.#next.keep(
      root + shape,
      (code) => (answers[code] ??= tried.some((rule) => rule.opens(reader.lookaheads[code]!, reader))),
    );
  }

  /** Best first. A whole phrase is not made longer. */
  #search(start: string, root: Root): Completion[] {
    const found: Completion[] = [];
    const parsed = new Set<string>();
    let open: (Completion & { shape: string })[] = [{ shape: start, words: [], rank: -STEP }];
    for (
      let state = open.shift();
      state && parsed.size < MAX_PARSES && found.length < ENDINGS_WANTED;
      state = open.shift()
    ) {
      const { shape, words, rank } = state;
      parsed.add(shape);
      const cost = words.length ? this.costOf(shape, root) : Infinity;
      if (cost < Infinity) found.push({ words, rank: rank + cost });
      else if (words.length < MAX_ADDED) {
        const takes = this.#takes(shape, root);
        const longer = this.#added
          .filter(({ code }) => takes(code))
          .map((word) => ({
            shape: shape + String.fromCharCode(word.code),
            words: [...words, word],
            rank: rank + STEP + word.rank,
          }));
        open = [...open, ...longer].sort((a, b) => a.rank - b.rank).slice(0, MAX_PARSES);
      }
    }
    // Where one word will do, longer endings are far-fetched. With nothing typed, they make good starters.
    const fewest = Math.min(...found.map(({ words }) => words.length));
    return found.filter(({ words }) => !start || words.length === fewest || fewest > 1);
  }
}

const completers = /* @__PURE__ */ new WeakMap<Reader, Completer>();

export function completerOf(reader: Reader, hints: SuggestionHints): Completer {
  if (!completers.has(reader)) completers.set(reader, new Completer(reader, hints));
  return completers.get(reader)!;
}
