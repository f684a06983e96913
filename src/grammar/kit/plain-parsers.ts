// Parsimmon's own combinators, for notations that are small and regular.
import Parsimmon from 'parsimmon';
import { listed, mismatch } from '../../base/errors.ts';
import type { Embeddable } from './rule.ts';

export const P = Parsimmon;
export type PlainParser<T> = Parsimmon.Parser<T>;

/** Reads a whole text. It does not call `parse`, which keeps every text that fails for ever. */
export function readWhole<T>(parser: PlainParser<T>, text: string): T {
  const reply = (parser as Embeddable<T>)._(text, 0) as {
    status: boolean;
    index: number;
    furthest: number;
    expected: string[];
    value: T;
  };
  if (reply.status && reply.index === text.length) return reply.value;
  const start = Math.max(reply.furthest, reply.index);
  const found = /^(?:\w+|[^])?/.exec(text.slice(start))![0];
  const expected = start > reply.furthest ? 'the end' : listed(reply.expected.slice(0, 6));
  throw mismatch('syntax', expected, found || 'the end', { start, end: start + found.length });
}
