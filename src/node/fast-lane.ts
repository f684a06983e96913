// Sends the blocks of a file through the fast path, on several threads if it is large, and what that
// leaves through the general path. The output is in order, and is what the general path alone would give.
import { availableParallelism } from 'node:os';
import { BlockRewriter, type Stretch } from '../ingest/fast/block-rewriter.ts';
import { blockSpecOf } from '../ingest/fast/block-spec.ts';
import { type Findings, isLog, seriesOf } from '../ingest/findings.ts';
import type { Rewriter } from '../ingest/rewriter.ts';
import { isFixed } from '../zone/fixed.ts';
import { intlZones } from '../zone/intl.ts';
import { BlockPool, BLOCKS_EACH } from './block-pool.ts';
import { type Block, Blocks } from './blocks.ts';

/** A thread takes a twentieth of a second to start, which a smaller file does not repay. */
const THREADS_FROM = 2 ** 25;
/** One thread reads and writes for all, and cannot keep more busy. */
const MAX_THREADS = 8;
/** The head has the header and any titles, which only the general path knows. */
const HEAD_LINES = 200;

interface Task extends Block {
  readonly stretches: Stretch[] | Promise<Stretch[] | undefined> | undefined;
}

export class FastLane {
  readonly #general: (chunk: string | undefined) => string;
  readonly blocks = new Blocks();
  #own: BlockRewriter | undefined;
  #pool: BlockPool | undefined;
  #depth = 0;

  /** `threads` is the caller's count, and `size` that of a regular file. */
  constructor(
    readonly rewriter: Rewriter,
    readonly findings: Findings,
    readonly threads: number | undefined,
    readonly size: number | undefined,
  ) {
    this.#general = rewriter.pathFor(findings);
  }

  /** A buffer that it yields is its own again when the next is asked for. */
  async *rewrite(blocks: AsyncIterable<Block>): AsyncGenerator<string | Buffer> {
    const queue: Task[] = [];
    let hasStarted = false;
    try {
      for await (const block of blocks) {
        const { bytes } = block;
        let { length } = block;
        while (!hasStarted && length) {
          const end = bytes.subarray(0, length).indexOf(10, 2 ** 13) + 1 || length;
          const head = bytes.toString('latin1', 0, end);
          yield this.#general(head);
          length = bytes.copy(bytes, 0, end, length);
          if ((hasStarted = this.rewriter.lineCount > HEAD_LINES))
            this.#start(head.slice(head.lastIndexOf('\n', end - 2) + 1));
        }
        const own = length && bytes[length - 1] === 10 ? this.#own : undefined;
        queue.push({
          bytes,
          length,
          stretches: own && (this.#pool?.take(bytes, length) ?? own.rewrite(bytes, length)),
        });
        while (queue.length > this.#depth) yield* this.#finish(queue.shift()!);
      }
      for (const task of queue) yield* this.#finish(task);
      yield this.#general(undefined);
    } finally {
      this.#pool?.close();
    }
  }

  #start(line: string): void {
    const { rewriter, threads, size } = this;
    const spec = line.endsWith('\n') ? blockSpecOf(this.findings, rewriter, line) : undefined;
    if (!spec) return;
    const zones = seriesOf(this.findings).map(({ formats }) => formats.setup.place.zone);
    this.#own = new BlockRewriter(spec, (name) => zones.find(({ id }) => id === name)!);
    // A thread finds zones by their names, and a pipe that is being followed must not wait for a queue to fill.
    const isShared =
      size !== undefined && zones.every((zone) => zone === intlZones.get(zone.id) || isFixed(zone));
    const count = isShared
      ? (threads ?? (size < THREADS_FROM ? 1 : Math.min(availableParallelism(), MAX_THREADS)))
      : 1;
    if (count > 1)
      [this.#pool, this.#depth] = [
        new BlockPool(spec, count - 1, threads !== undefined),
        count * BLOCKS_EACH,
      ];
  }

  async *#finish({ bytes, length, stretches }: Task): AsyncGenerator<string | Buffer> {
    const { rewriter, findings } = this;
    const parts: (string | Buffer)[] = [];
    let done = 0;
    for (const stretch of (await stretches) ?? []) {
      // A quote may have opened a cell that holds these lines, or the log may have shown a longer form of stamp.
      if (!rewriter.isBetweenRecords || (isLog(findings) && findings.reader.formats.patterns.length > 1))
        break;
      rewriter.pass(stretch, findings);
      parts.push(bytes.subarray(stretch.outputStart, stretch.outputEnd));
      if (stretch.leftEnd > stretch.leftStart)
        parts.push(this.#general(bytes.toString('latin1', stretch.leftStart, stretch.leftEnd)));
      done = stretch.leftEnd;
    }
    if (done < length) parts.push(this.#general(bytes.toString('latin1', done, length)));
    yield parts.length === 1
      ? parts[0]!
      : parts.map((part) => (typeof part === 'string' ? part : part.toString('latin1'))).join('');
    this.blocks.release({ bytes, length });
  }
}
