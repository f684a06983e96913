// Several logs as one stream in time order. Each is read a chunk at a time, so memory stays flat.
import type { DateTime } from '../time/date-time.ts';
import type { Rewriter } from './rewriter.ts';

const BATCH_SIZE = 2 ** 16;

interface Line {
  readonly text: string;
  /** Absent where it continues the record above. */
  readonly stamp: DateTime | undefined;
}

/** The rewritten lines of one log, taken from the front. */
export class MergedLog {
  /** How many of its records are earlier than the one before. */
  disorderCount = 0;
  #lines: Line[] = [];
  #at = 0;
  #latest: DateTime | undefined;

  constructor(
    /** What each of its lines starts with. */
    readonly label: string,
    rewriter: Rewriter,
    readonly chunks: AsyncIterator<unknown>,
  ) {
    rewriter.watcher = ({ written, found }) =>
      written && this.#lines.push({ text: written, stamp: found?.value });
  }

  get next(): Line | undefined {
    return this.#lines[this.#at];
  }

  async fill(): Promise<void> {
    [this.#lines, this.#at] = [[], 0];
    while (!this.#lines.length && !(await this.chunks.next()).done);
  }

  take(): string {
    const { text, stamp } = this.#lines[this.#at++]!;
    if (stamp && this.#latest?.isAfter(stamp)) this.disorderCount++;
    this.#latest = stamp ?? this.#latest;
    return this.label + (text.endsWith('\n') ? text : `${text.replace(/\r$/, '')}\n`);
  }
}

/** A line with no stamp goes first, and so stays with the one above it. Of equal stamps, the earlier file's does. */
const goesBefore = (a: Line, b: Line) => !!b.stamp && (!a.stamp || a.stamp.isBefore(b.stamp));

export async function* merged(logs: readonly MergedLog[]): AsyncGenerator<string> {
  for (const log of logs) await log.fill();
  let text = '';
  for (;;) {
    let first: MergedLog | undefined;
    for (const log of logs) if (log.next && (!first || goesBefore(log.next, first.next!))) first = log;
    if (!first) break;
    text += first.take();
    if (!first.next) await first.fill();
    if (text.length < BATCH_SIZE) continue;
    yield text;
    text = '';
  }
  yield text;
}
