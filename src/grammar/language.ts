// What a language supplies. The engine knows languages only through this.
import type { Node } from '../ast/nodes.ts';
import type { Span } from '../base/errors.ts';
import type { Holidays } from '../base/holiday-rule.ts';
import type { LanguageRules } from './kit/categories.ts';
import type { Word } from './lexer/word-classes.ts';

export interface Language {
  /** BCP 47. `und` for notations that belong to no language. */
  readonly tag: string;
  /** The words that carry a value, and other spellings of keywords. */
  readonly words: readonly Word[];
  /** Families of rules. */
  readonly rules: readonly LanguageRules[];
  readonly holidays?: Holidays;
  readonly prose?: ProseCues;
  readonly suggestions?: SuggestionHints;
  readonly messages?: Messages;
}

/** How to tell a date in running text from what only looks like one. */
export interface ProseCues {
  /** Whether a stretch that the rules can read is meant as a date. */
  isPlausible(node: Node, text: string, span: Span): boolean;
  /** Whether the first word of a match adds nothing to it: the "on" of "on Friday". */
  isIdle(word: string, node: Node): boolean;
  /** Whether it is a word that a longer match may start just after. */
  leadsIn(word: string): boolean;
  /** Whether it is no abbreviation, so that a period after it ends the sentence. */
  isWholeWord(word: string): boolean;
  /** Whether a zone's abbreviation is no ordinary word, and so needs no capitals. */
  isOnlyZone(word: string): boolean;
}

export interface SuggestionHints {
  /** The words that people type most, the likeliest first. */
  readonly likeliest: readonly string[];
  /** The full name of a month or a weekday. */
  nameOf(meanings: ReadonlyMap<string, unknown>): string | undefined;
  /** Whether a word is written with no space after the text. */
  closesUp(text: string, word: string): boolean;
  /** Whether the rules would read it, but nobody would write it: "3 day". */
  isIllFormed(text: string): boolean;
}

/** What the date field says. A name in braces is filled in. */
export interface Messages {
  readonly date: string;
  readonly datetime: string;
  readonly duration: string;
  readonly interval: string;
  readonly missing: string;
  readonly wrongKind: string;
  readonly unreadable: string;
  readonly tooShort: string;
  readonly tooLong: string;
  readonly tooEarly: string;
  readonly tooLate: string;
  readonly alternative: string;
  readonly suggestions: string;
}
