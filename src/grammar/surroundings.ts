// A stretch of prose with what stands on either side of it, and the word lists that cues test it against.
import type { Span } from '../base/errors.ts';

const CONTEXT = 48;

/** Words separated by spaces. "_" is a space inside one, and the rest is a regular expression. */
export class WordList {
  readonly #source: string;
  readonly #patterns: (RegExp | undefined)[] = [];

  constructor(words: string) {
    this.#source = `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ')})`;
  }

  has(word: string): boolean {
    return (this.#patterns[0] ??= new RegExp(`^${this.#source}$`, 'iu')).test(word);
  }

  ends(text: string): boolean {
    return (this.#patterns[1] ??= new RegExp(`(?<![\\p{L}'’])${this.#source}[\\s.:#]*$`, 'iu')).test(text);
  }

  starts(text: string): boolean {
    return (this.#patterns[2] ??= new RegExp(`^\\s*${this.#source}(?![\\p{L}'’])`, 'iu')).test(text);
  }

  isIn(text: string): boolean {
    return (this.#patterns[3] ??= new RegExp(`(?<!\\p{L})${this.#source}(?!\\p{L})`, 'iu')).test(text);
  }
}

export class Surroundings {
  readonly own: string;
  readonly before: string;
  readonly after: string;

  constructor(
    readonly text: string,
    readonly span: Span,
  ) {
    const { start, end } = span;
    this.own = text.slice(start, end);
    this.before = text.slice(Math.max(0, start - CONTEXT), start);
    this.after = text.slice(end, end + CONTEXT);
  }

  /** Those of a node inside the stretch. */
  of({ span }: { readonly span?: Span }): Surroundings {
    return span && (span.start !== this.span.start || span.end !== this.span.end)
      ? new Surroundings(this.text, span)
      : this;
  }

  follows(words: WordList): boolean {
    return words.ends(this.before);
  }

  precedes(words: WordList): boolean {
    return words.starts(this.after);
  }

  /** Whether one of the words is its first, or comes just before it. */
  isLedBy(words: WordList): boolean {
    return words.starts(this.own) || words.ends(this.before);
  }

  get startsSentence(): boolean {
    return /(^|[.!?:\n])[\s"“(*-]*$/.test(this.before);
  }
}
