// The public functions that read text.
import { checkTree } from '../ast/check.ts';
import type { Node } from '../ast/nodes.ts';
import { type Reading, readingOf } from '../eval/evaluate.ts';
import type { DateTime } from '../time/date-time.ts';
import type { Duration } from '../time/duration.ts';
import type { Interval } from '../time/interval.ts';
import { type Compiled, compiledOf } from './compile.ts';
import { type Options, Setups } from './options.ts';
import { patternReading } from './patterns.ts';
import { type ReadResult, toDateTime, toDuration, toInterval, toReading } from './reading.ts';
import { treeOf } from './syntax.ts';

export const setups = /* @__PURE__ */ new Setups();

/**
 * Reads a date or time. A period, such as "May 2024", gives its first instant.
 * @throws {@link TempogramError} if the text cannot be read whole.
 */
export function parse(text: string, options?: Options): DateTime {
  return toDateTime(text, setups.of(options));
}

/** Reads an amount of time: "1w 3d 2h", "P1Y2M", "an hour and a half". */
export function parseDuration(text: string, options?: Options): Duration {
  return toDuration(text, setups.of(options));
}

/** Reads a range, a period or a whole day: "Jan 4 to Jan 22", "next week", "2024-03-05/P2D". */
export function parseInterval(text: string, options?: Options): Interval {
  return toInterval(text, setups.of(options));
}

/** Reads text of any kind, and says what it assumed. Bad text gives `ok: false`; only a bad option throws. */
export function read(text: string, options?: Options): ReadResult {
  return toReading(text, setups.of(options));
}

/** Reads text into a tree, without consulting a clock or a zone. */
export function parseAst(text: string, options?: Options): Node {
  const setup = setups.of(options);
  return setup.patterns ? patternReading(text, setup).ast : treeOf(text, setup);
}

/** Works out what a tree means. */
export function evaluate(node: Node, options?: Options): Reading {
  const setup = setups.of(options);
  checkTree(node);
  return readingOf(node, setup);
}

/** Prepares a pattern, or a list to try in turn, for reading and writing many values. */
export function compile(pattern: string | readonly string[], options?: Options): Compiled {
  return compiledOf(setups.of({ ...options, pattern }));
}
