// How a half-typed phrase can go on. The grammar says which words fit; a table of likelihoods
// only puts them in order, so that a caller's own words and rules complete like any others.
import { BoundedCache } from '../base/cache.ts';
import { phraseKey } from '../locale/amounts.ts';
import type { Word } from '../locale/words.ts';
import { kindsIn, type Language } from './language.ts';
import { shapeOf, tokenize } from './lexer.ts';
import type { Root } from './rules/roots.ts';
import { stoppingPoint } from './syntax-error.ts';

/** A word that can be offered. Lower ranks are likelier. */
export interface Offer {
  readonly text: string;
  readonly key: string;
  readonly code: number;
  readonly rank: number;
}

/** Words that finish a phrase. */
export interface Ending {
  readonly words: readonly Offer[];
  readonly rank: number;
}

const LIKELIEST =
  `tomorrow today pm am week days hours weeks ago next now month year minutes months day hour minute in Monday Friday
  last this end of yesterday tonight noon weekend years Tuesday Wednesday Thursday Saturday Sunday morning afternoon evening`.split(
    /\s+/,
  );
/** Ranks past those of the table above, by the kind of word. */
const KIND_RANKS: Partial<Record<string, number>> = {
  '#month': 5,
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
const ADDED_UNDER = 6;
const MAX_ADDED = 3;
const MAX_PARSES = 60;
const ENDINGS_WANTED = 12;

/** To look into the caller's rules, which are the first family, and not into the categories that they use. */
const WITHOUT_CATEGORIES = { alternativesOf: () => [] };

function offersOf(language: Language): Offer[] {
  const { lexicon, parts } = language;
  const own = new Set(parts.ownWords);
  const ownKinds = kindsIn(Object.values(parts.families[0]!).flat(), WITHOUT_CATEGORIES);
  const meanings = new Set<string>();
  const offers = new Map<string, Offer>();

  function rankOf(word: Word, index: number): number {
    const [text, kind, value] = word;
    const isOwn = own.has(word) || (!kind.startsWith('#') && ownKinds.has(kind) && !LIKELIEST.includes(text));
    const meaning = `${isOwn} ${kind} ${JSON.stringify(value)}`;
    const isFirst = !meanings.has(meaning);
    meanings.add(meaning);
    if (isOwn) return OWN_RANK + index * 1e-6 + (isFirst ? 0 : STEP);
    const place = LIKELIEST.indexOf(text);
    // In another language, English comes second.
    return (
      (parts.locales.length ? 2 : 0) +
      (place >= 0 ? 1 + place / 12 : (KIND_RANKS[kind] ?? OTHER_RANK) + (isFirst ? 0 : STEP))
    );
  }

  lexicon.words.forEach((word, index) => {
    const [text] = word;
    const key = phraseKey(text);
    const rank = rankOf(word, index);
    const [token, more] = /\p{L}/u.test(key) ? tokenize(text, lexicon) : [];
    if (token && !more && rank < (offers.get(key)?.rank ?? Infinity))
      offers.set(key, { text, key, code: token.code | 1, rank });
  });
  const one: Offer = { text: '1', key: '1', code: tokenize('1', lexicon)[0]!.code, rank: ADDED_UNDER - 1 };
  return [...offers.values(), one].sort((a, b) => a.rank - b.rank);
}

export class Completer {
  readonly #offers: readonly Offer[];
  readonly #added: readonly Offer[];
  readonly #next = new BoundedCache<string, (code: number) => boolean>(2048);
  readonly #endings = new BoundedCache<string, readonly Ending[]>(2048);

  constructor(readonly language: Language) {
    this.#offers = offersOf(language);
    this.#added = this.#offers.filter(
      ({ rank }) => rank < ADDED_UNDER + (language.parts.locales.length ? 2 : 0),
    );
  }

  shapeOf(text: string): string {
    return shapeOf(tokenize(text, this.language.lexicon));
  }

  /** The words that start with `partial` and can come after a shape. */
  wordsAfter(shape: string, partial: string, root: Root): Offer[] {
    const key = phraseKey(partial);
    const matching = key ? this.#offers.filter((offer) => offer.key.startsWith(key)) : [];
    return matching.length ? matching.filter(({ code }) => this.#takes(shape, root)(code)) : matching;
  }

  /** The likeliest ways to make a whole phrase of a shape, by adding at least one word. */
  endingsOf(shape: string, root: Root): readonly Ending[] {
    return this.#endings.get(root + shape) ?? this.#endings.keep(root + shape, this.#search(shape, root));
  }

  #takes(shape: string, root: Root): (code: number) => boolean {
    const known = this.#next.get(root + shape);
    if (known) return known;
    const { language } = this;
    const { at, rules } = stoppingPoint(shape, root, language);
    const tried = at === shape.length ? [...new Set(rules)] : [];
    const answers: boolean[] = [];
    return this.#next.keep(
      root + shape,
      (code) => (answers[code] ??= tried.some((rule) => rule.opens(language.lookaheads[code]!, language))),
    );
  }

  /** Best first. A whole phrase is not made longer. */
  #search(start: string, root: Root): Ending[] {
    const found: Ending[] = [];
    const parsed = new Set<string>();
    let open: (Ending & { shape: string })[] = [{ shape: start, words: [], rank: -STEP }];
    for (
      let state = open.shift();
      state && parsed.size < MAX_PARSES && found.length < ENDINGS_WANTED;
      state = open.shift()
    ) {
      const { shape, words, rank } = state;
      parsed.add(shape);
      if (words.length && this.language.builderOf(root, shape)) found.push(state);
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
    return found;
  }
}

const completers = /* @__PURE__ */ new WeakMap<Language, Completer>();

export function completerOf(language: Language): Completer {
  if (!completers.has(language)) completers.set(language, new Completer(language));
  return completers.get(language)!;
}
