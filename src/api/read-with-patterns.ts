// Reading with the `pattern` option: each pattern is tried in turn.
import type { Node } from '../ast/nodes.ts';
import { plain } from '../ast/tree.ts';
import { TempogramError } from '../base/errors.ts';
import { Context } from '../eval/context.ts';
import { explained, type Reading } from '../eval/evaluate.ts';
import { type Meaning, meaningOf } from '../eval/meaning.ts';
import { Pattern, type Tree } from '../pattern/pattern.ts';
import { DateTime } from '../time/date-time.ts';
import { scanTimestamp } from '../time/iso-scanner.ts';
import type { Setup } from './setup.ts';

export function verifiedMeaning({ node, verify }: Tree, context: Context): Meaning {
  const meaning = meaningOf(node, context);
  verify(meaning.extent!.start);
  return meaning;
}

/** Runs `use` on the first pattern that reads the text. If none does, the error is from the one that got furthest. */
function withFirstFit<T>(
  text: string,
  setup: Setup,
  use: (evaluator: (context: Context) => Meaning, node: Node) => T,
): T {
  let best: TempogramError | undefined;
  const reach = ({ code, span }: TempogramError) =>
    code === 'syntax' || code === 'unknown-word' ? (span?.start ?? 0) : Infinity;
  for (const pattern of setup.patterns!) {
    try {
      if (pattern instanceof Pattern) {
        if (!pattern.fits(text)) throw pattern.misfit(text)!;
        const tree = pattern.tree(Context.literal(setup));
        return use((context) => verifiedMeaning(tree, context), {
          ...tree.node,
          span: { start: 0, end: text.length },
        });
      }
      const node = setup.reader.parse(text, pattern);
      return use((context) => meaningOf(node, context), node);
    } catch (error) {
      if (
        !(error instanceof TempogramError) ||
        error.code === 'ambiguous' ||
        error.code === 'invalid-pattern'
      )
        throw error;
      if (!best || reach(error) > reach(best)) best = error;
    }
  }
  throw best!;
}

export function patternReading(text: string, setup: Setup): Reading {
  return withFirstFit(text, setup, (evaluator, node) =>
    explained(plain(node), Context.literal(setup), evaluator),
  );
}

export function patternMeaning(text: string, setup: Setup): Meaning {
  if (setup.strict) patternReading(text, setup);
  return withFirstFit(text, setup, (evaluator) => evaluator(Context.literal(setup)));
}

/** The value, where the first pattern that fits can give it without a tree. */
export function directValue(text: string, setup: Setup): DateTime | undefined {
  const patterns = setup.patterns!;
  for (let index = 0; index < patterns.length; index++) {
    const pattern = patterns[index]!;
    if (typeof pattern === 'string')
      return pattern === 'iso' ? scanTimestamp(text, setup.place, DateTime.at) : undefined;
    if (pattern.fits(text)) return pattern.direct(setup);
  }
  return undefined;
}

/** The value of what a pattern has just scanned, by way of its tree. */
export const generalValue = (pattern: Pattern, context: Context): DateTime =>
  verifiedMeaning(pattern.tree(context), context).extent!.start;

/** The value of what a pattern has just scanned, or nothing if that is no real date. */
export function scannedValue(pattern: Pattern, setup: Setup): DateTime | undefined {
  try {
    return pattern.direct(setup) ?? generalValue(pattern, Context.literal(setup));
  } catch (error) {
    if (error instanceof TempogramError) return undefined;
    throw error;
  }
}
