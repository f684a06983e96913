// Reads the stamp of each line of a log, in order, given where it sits and its patterns.
import { verifiedMeaning } from '../../api/read-with-patterns.ts';
import type { Setup } from '../../api/setup.ts';
import type { Expression } from '../../ast/nodes.ts';
import { quote, TempogramError } from '../../base/errors.ts';
import { Context } from '../../eval/context.ts';
import type { Pattern } from '../../pattern/pattern.ts';
import type { DateTime } from '../../time/date-time.ts';
import type { Formats } from '../columns/formats.ts';
import { failure, type Located } from '../columns/located.ts';
import type { LogPosition } from '../plan.ts';
import { endsCleanly, StampFinder } from './stamp-finder.ts';
import { placeIn } from './stamp-position.ts';
import { Timeline } from './timeline.ts';

/** Whether an offset or a zone follows a stamp that was read without one. */
function isZoneAt(line: string, at: number): boolean {
  const next = line.charCodeAt(at + 1);
  return (
    (next === 43 || next === 45 || next === 85 || next === 71 || line.charCodeAt(at) < 46) &&
    /^(?: ?[+-]\d\d:?\d\d| (?:UTC|GMT))(?![\w:.])/.test(line.slice(at, at + 9))
  );
}

function withYear(node: Expression, yearOf: (month: number, day: number) => number): Expression {
  if (node.type === 'datetime' || node.type === 'weekday')
    return node.date ? { ...node, date: withYear(node.date, yearOf) } : node;
  return node.type === 'date' && node.month && node.day && (node.year ?? node.shortYear) === undefined
    ? { ...node, year: yearOf(node.month, node.day) }
    : node;
}

export class LogReader {
  readonly timeline: Timeline;
  readonly #finder: StampFinder;

  constructor(
    readonly position: LogPosition,
    readonly formats: Formats,
    readonly setup: Setup,
  ) {
    this.timeline = new Timeline(setup);
    this.#finder = new StampFinder(setup);
  }

  /** Nothing, for a line that has no stamp and so continues the record above. */
  read(line: string): Located | undefined {
    const first = placeIn(line, this.position);
    for (let start = first; start >= 0; start = placeIn(line, this.position, start + 1)) {
      const found = this.#readAt(line, start);
      if (found) return found;
    }
    // A stamp in a format that the sample lacked must not pass for a continuation.
    const stamp = first < 0 ? undefined : this.#finder.at(line, first);
    if (!stamp || (stamp.kind !== 'datetime' && !this.formats.patterns.every(({ showsTime }) => !showsTime)))
      return undefined;
    const text = line.slice(first, stamp.end);
    const learned = this.formats.learn(text, stamp.format) ? this.#readAt(line, first) : undefined;
    return (
      learned ??
      failure(first, stamp.end, new TempogramError('syntax', `${quote(text)} is not in the log's format`))
    );
  }

  #readAt(line: string, start: number): Located | undefined {
    let best: Pattern | undefined;
    let end = -1;
    // The longest wins, so that a pattern without the fraction does not cut one off.
    for (const pattern of this.formats.patterns) {
      const reached = pattern.scan(line, start);
      if (reached > end && endsCleanly(line, reached) && (pattern.showsZone || !isZoneAt(line, reached)))
        [best, end] = [pattern, reached];
    }
    if (!best) return undefined;
    try {
      const value = best.direct(this.setup) ?? this.#general(best);
      return {
        start,
        end,
        value: best.showsZone ? value : this.timeline.place(value),
        decimals: best.decimals,
        error: undefined,
      };
    } catch (error) {
      if (error instanceof TempogramError) return failure(start, end, error);
      throw error;
    }
  }

  #general(pattern: Pattern): DateTime {
    const context = Context.literal(this.setup);
    const { node, verify } = pattern.tree(context);
    return verifiedMeaning(
      { node: withYear(node, (month, day) => this.timeline.yearOf(month, day)), verify },
      context,
    ).extent!.start;
  }
}
