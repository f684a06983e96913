import { wordOfKind } from '../../grammar/kit/combinators.ts';
import type { Rule } from '../../grammar/kit/rule.ts';
import { keysOf } from '../../grammar/lexer/lexicon.ts';
import type { Word } from '../../grammar/lexer/word-classes.ts';
import { phraseKey } from '../../locale/fold.ts';

/** Gathers the words that are derived for a locale. */
export class LocaleWords {
  readonly #words = new Map<string, Word>();

  constructor(readonly locale: string) {}

  /** A spelling that is given two values of one kind gets null, which is refused when it is read. */
  add(spelling: string, kind: string, value?: unknown): void {
    if (!phraseKey(spelling)) return;
    const key = `${keysOf(spelling).join(' ')} ${kind}`;
    const earlier = this.#words.get(key);
    this.#words.set(key, [earlier?.[0] ?? spelling, kind, !earlier || earlier[2] === value ? value : null]);
  }

  /** A kind of word that only this locale's rules use. */
  own(kind: string): string {
    return `#${kind}:${this.locale}`;
  }

  rule<T>(kind: string, label: string): Rule<T> {
    return wordOfKind(this.own(kind), label);
  }

  list(): Word[] {
    return [...this.#words.values()];
  }
}
