// The error for text that no rule reads: what was understood, what was not, and what would mend it.
import type { Node } from '../ast/nodes.ts';
import { piecesIn } from '../ast/tree.ts';
import { checkCalendar } from '../base/annotations.ts';
import { listed, quote, TempogramError } from '../base/errors.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { calendarNamedIn } from '../locale/other-calendars.ts';
import { LAST_RESORT } from './kit/costs.ts';
import { type Grammar, newRun, type Rule } from './kit/rule.ts';
import type { Ending } from './language.ts';
import type { Lexicon } from './lexer/lexicon.ts';
import type { Token } from './lexer/token.ts';
import { shapeOf, tokenize } from './lexer/tokenize.ts';
import { nearWord } from './near-word.ts';
import { isStandard, type Root, ROOTS } from './roots.ts';

/** What wording an error needs of a reader. */
interface ReaderView extends Grammar {
  readonly lexicon: Lexicon;
  readonly parts: { readonly locales: readonly string[]; readonly endings: readonly Ending[] };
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

/** The readings that start at the first token and cost less than a last resort, the longest first. */
const plainReadings = (tokens: readonly Token[], root: Root, reader: ReaderView) =>
  ROOTS[root]
    .readShape(shapeOf(tokens), newRun(reader, { looksAhead: true }))
    .filter(({ cost }) => cost < LAST_RESORT)
    .sort((a, b) => b.end - a.end);

/** The longest start of the tokens that is an expression. */
function readableStart(text: string, tokens: readonly Token[], reader: ReaderView) {
  for (const match of plainReadings(tokens, 'any', reader)) {
    try {
      const node = match.rule.builder(match, true)(tokens) as Node;
      return { node, length: match.end, text: text.slice(tokens[0]!.start, tokens[match.end - 1]!.end) };
    } catch (error) {
      if (!(error instanceof TempogramError)) throw error;
    }
  }
  return undefined;
}

function lackingEnd(text: string, root: Root, reader: ReaderView): string | undefined {
  for (const [lack, example] of reader.parts.endings) {
    const tokens = tokenize(`${text} ${example}`, reader.lexicon);
    if (plainReadings(tokens, root, reader)[0]?.end === tokens.length)
      return `${quote(text)} needs ${lack}, such as ${quote(`${text} ${example}`)}`;
  }
  return undefined;
}

function leftOver(text: string, tokens: readonly Token[], reader: ReaderView): string {
  const first = readableStart(text, tokens, reader);
  const rest = tokens.slice(first?.length);
  if (!first || !rest.length)
    return `${quote(text.trim())} is no date, time or duration; try one such as "June 3", "tomorrow at 5pm" or "2 hours"`;
  const second = readableStart(text, rest, reader);
  for (const [piece, name] of [
    ['time', 'times'],
    ['date', 'dates'],
    ['zone', 'zones'],
  ] as const) {
    const [a, b] = [first, second].map(
      (one) => one && one.node.type !== 'duration' && piecesIn(one.node)[piece]?.span,
    );
    if (a && b)
      return `two ${name} were given: ${[a, b].map(({ start, end }) => quote(text.slice(start, end))).join(' and ')}; keep one${piece === 'zone' ? '' : ', or put "to" between them'}`;
  }
  return `understood ${quote(first.text)}, but not ${quote(text.slice(rest[0]!.start).trim())} after it`;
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

  const isStranger = (token: Token) => reader.lexicon.lacks(token) && /\p{L}/u.test(token.text);
  const stranger = tokens.find(isStranger);
  if (stranger) checkOtherCalendars(text, tokens, stranger, reader);

  const { at, rules, couldEnd } = stoppingPoint(shapeOf(tokens), root, reader);
  const expected = [...(couldEnd ? ['the end of the text'] : []), ...labelsOf(rules, reader)];
  const token = tokens[at];
  const found = token && text.slice(token.start, token.end);
  const span = { start: token?.start ?? text.length, end: token?.end ?? text.length };
  if (found && isStranger(token)) {
    const near = nearWord(found, rules, reader);
    const understood =
      near || isStandard(root) ? undefined : readableStart(text, tokens.slice(0, at), reader);
    const more = near
      ? `; did you mean "${near}"?`
      : understood
        ? ` after ${quote(understood.text)}; remove it, or check its spelling`
        : '';
    const error = new TempogramError(
      'unknown-word',
      `unknown word ${quote(found)}${more}`,
      span,
      expected,
      found,
    );
    return near
      ? Object.assign(error, { mended: text.slice(0, span.start) + near + text.slice(span.end) })
      : error;
  }
  const message = isStandard(root)
    ? `expected ${listed(expected.slice(0, LABELS_SHOWN))}, found ${found ? quote(found) : 'the end of the text'}`
    : ((token ? undefined : lackingEnd(text.trim(), root, reader)) ?? leftOver(text, tokens, reader));
  return new TempogramError('syntax', message, span, expected, found);
}
