import type { Node } from '../ast/nodes.ts';
import { plain } from '../ast/tree.ts';
import { mismatch, type Span, TempogramError } from '../base/errors.ts';
import { Context } from '../eval/context.ts';
import { type Reading, readingOf } from '../eval/evaluate.ts';
import type { ProseCues } from '../grammar/language.ts';
import type { Token } from '../grammar/lexer/token.ts';
import { tokenize } from '../grammar/lexer/tokenize.ts';
import { Prose } from '../grammar/scanner.ts';
import { english } from '../languages/en/index.ts';
import type { Setup } from './setup.ts';
import { refuseNarrowing } from './syntax-options.ts';

/** An expression in a longer text. `start` and `end` count UTF-16 code units, and `end` is exclusive. */
export type Found = Reading & Span;

/** Leaves out a preposition that adds nothing, and a period that ends the sentence. */
function trimmed(tokens: readonly Token[], node: Node, cues: ProseCues): Span {
  const [first, second] = tokens as [Token, Token | undefined];
  const last =
    tokens.at(-1)!.text === '.' && !tokens.at(-2)!.text.includes('.') ? tokens.at(-2)! : tokens.at(-1)!;
  return { start: (second && cues.isIdle(first.text, node) ? second : first).start, end: last.end };
}

/** A date that does not exist is not to be found as its month or its year instead. */
const hidesItsParts = (error: TempogramError, node: Node | undefined) =>
  /^(invalid-date|unsupported-calendar|ambiguous|skipped-time|repeated-time)$/.test(error.code) &&
  !!node &&
  !/range|within/.test(node.type);

export function findIn(text: string, setup: Setup): Found[] {
  if (typeof text !== 'string') throw mismatch('invalid-argument', 'a string', text);
  refuseNarrowing('find', setup.patterns, setup.grammar);
  const { reader } = setup;
  const cues = english().prose;
  const tokens = tokenize(text, reader.lexicon);
  const prose = new Prose(text, tokens, reader, cues);
  const context = new Context(setup);
  const found: Found[] = [];

  /** Keeps the longest plausible expression that starts at a token, and tells how many tokens to pass over. */
  function take(start: number): number {
    const candidates = prose.candidatesAt(start);
    // "for the last 3 weeks" gives way to "the last 3 weeks of May", which starts later but says more.
    const isLeadIn = candidates.length && cues.leadsIn(tokens[start]!.text);
    if (isLeadIn && (prose.candidatesAt(start + 1)[0]?.length ?? 0) >= candidates[0]!.length) return 1;
    for (const { length, build } of candidates) {
      const own = tokens.slice(start, start + length);
      let node: Node | undefined;
      try {
        const built = build(own);
        const span = trimmed(own, built, cues);
        if (!cues.isPlausible(built, text, { start: own[0]!.start, end: span.end })) continue;
        node = built;
        const reading = readingOf(plain(reader.finish(node, length, 'any')), setup, context);
        if (!setup.kind || reading.kind === setup.kind) found.push({ ...reading, ...span });
        return length;
      } catch (error) {
        if (!(error instanceof TempogramError) || error.code === 'invalid-option') throw error;
        if (hidesItsParts(error, node)) return length;
      }
    }
    return 1;
  }

  for (let index = 0; index < tokens.length;)
    index += (tokens[index]!.code & ~1) === reader.lexicon.unknown ? 1 : take(index);
  return found;
}
