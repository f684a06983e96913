// Words the error for text that no rule reads, from what the rules expected where they stopped.
import { checkCalendar } from '../base/annotations.ts';
import { listed, quote, TempogramError } from '../base/errors.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { fold } from '../locale/fold.ts';
import { calendarNamedIn } from '../locale/other-calendars.ts';
import { type Grammar, newRun, type Rule } from './kit/rule.ts';
import type { Lexicon } from './lexer/lexicon.ts';
import type { Token } from './lexer/token.ts';
import { shapeOf } from './lexer/tokenize.ts';
import { type Root, ROOTS } from './roots.ts';

/** What wording an error needs of a reader. */
interface ReaderView extends Grammar {
  readonly lexicon: Lexicon;
  readonly parts: { readonly locales: readonly string[] };
}

const LABELS_SHOWN = 5;

/** Where the rules stopped, what they tried there, and whether the text could have ended. */
export function stoppingPoint(shape: string, root: Root, reader: ReaderView) {
  const tried: Rule<unknown>[] = [ROOTS[root]];
  const run = newRun(reader, { tried });
  const matches = ROOTS[root].readShape(shape, run);
  const longest = Math.max(0, ...matches.map(({ end }) => end));
  if (longest > run.furthest) return { at: longest, rules: [], couldEnd: true };
  return { at: run.furthest, rules: tried, couldEnd: longest > 0 && longest === run.furthest };
}

/** Classes of words come before single keywords, and those before marks. */
function labelsOf(rules: readonly Rule<unknown>[], reader: ReaderView): string[] {
  const seen = new Set(rules);
  for (const rule of seen) if (!rule.label) for (const inner of rule.inner(reader, true)) seen.add(inner);
  const rank = (label: string) => (/^"\W/.test(label) ? 2 : label.startsWith('"') ? 1 : 0);
  return [...new Set([...seen].flatMap(({ label }) => label ?? []))].sort((a, b) => rank(a) - rank(b));
}

/** The edits (insert, delete, replace, swap) between two words. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (rows[i - 2]?.[j - 2] ?? i) + 1 : Infinity;
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + +(a[i - 1] !== b[j - 1]), swapped);
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The closest known word that would have fitted there. */
function nearWord(written: string, rules: readonly Rule<unknown>[], reader: ReaderView): string | undefined {
  const word = fold(written);
  let best: string | undefined;
  let limit = word.length < 4 ? 0 : word.length < 7 ? 1 : 2;
  for (const [spelling, { code }] of reader.lexicon.entries) {
    if (Math.abs(spelling.length - word.length) > limit || spelling.length < 3) continue;
    const edits = distance(word, spelling);
    if (edits <= limit && rules.some((rule) => rule.opens(reader.lookaheads[code + 1]!, reader))) {
      [best, limit] = [spelling, edits - 1];
    }
  }
  return best;
}

/** An unknown word may be the name, or part of the name, of another calendar's month or era. */
function checkOtherCalendars(
  text: string,
  tokens: readonly Token[],
  stranger: Token,
  reader: ReaderView,
): void {
  const index = tokens.indexOf(stranger);
  for (const { start } of tokens.slice(Math.max(0, index - 3), index + 1)) {
    for (const locale of reader.parts.locales) {
      const calendar = calendarNamedIn(text.slice(start), locale);
      if (calendar) checkCalendar(calendar, { start, end: stranger.end });
    }
  }
}

export function syntaxError(
  text: string,
  tokens: readonly Token[],
  root: Root,
  reader: ReaderView,
): TempogramError {
  const whole = { start: 0, end: text.length };
  if (!tokens.length) return new TempogramError('empty', 'the text is empty', whole, ['a date or time']);
  let depth = 0;
  if (tokens.some((token) => (depth += +(token.text === '(') - +(token.text === ')')) > MAX_DEPTH)) {
    return new TempogramError('limit', `the limit is ${MAX_DEPTH} levels of nesting`, whole);
  }

  const stranger = tokens.find(
    ({ code, text }) => (code & ~1) === reader.lexicon.unknown && /\p{L}/u.test(text),
  );
  if (stranger) checkOtherCalendars(text, tokens, stranger, reader);

  const { at, rules, couldEnd } = stoppingPoint(shapeOf(tokens), root, reader);
  const expected = [...(couldEnd ? ['the end of the text'] : []), ...labelsOf(rules, reader)];
  const token = tokens[at];
  const found = token && text.slice(token.start, token.end);
  const span = { start: token?.start ?? text.length, end: token?.end ?? text.length };
  if (found && (token.code & ~1) === reader.lexicon.unknown && /\p{L}/u.test(found)) {
    const near = nearWord(found, rules, reader);
    return new TempogramError(
      'unknown-word',
      `unknown word ${quote(found)}${near ? `; did you mean "${near}"?` : ''}`,
      span,
      expected,
      found,
    );
  }
  const message = `expected ${listed(expected.slice(0, LABELS_SHOWN))}, found ${found ? quote(found) : 'the end of the text'}`;
  return new TempogramError('syntax', message, span, expected, found);
}
