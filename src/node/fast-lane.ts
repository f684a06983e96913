// Sends the blocks of a file through the fast path, on several threads if it is large, and what that
// leaves through the general path. The output is in order, and is what the general path alone would give.
import { availableParallelism } from 'node:os';
import { BlockRewriter, roomFor, type Stretch } from '../ingest/fast/block-rewriter.ts';
import { blockSpecOf } from '../ingest/fast/block-spec.ts';
import type { Findings } from '../ingest/inspect-file.ts';
import type { Rewriter } from '../ingest/rewriter.ts';
import { intlZones } from '../zone/intl.ts';
import { BlockPool, BLOCKS_EACH } from './block-pool.ts';

/** A thread takes a twentieth of a second to start, which a smaller file does not repay. */
const THREADS_FROM = 2 ** 25;
/** One thread reads and writes for all, and cannot keep more busy. */
const MAX_THREADS = 8;
/** The head has the header and any titles, which only the general path knows. */
const HEAD_LINES = 200;
/** A line that is this long goes on to the general path, which knows the limit. */
const LONG_LINE = 2 ** 20;

interface Block {
  readonly text: string;
  readonly bytes?: Buffer;
  readonly stretches?: Stretch[] | Promise<Stretch[] | undefined>;
}

/** Whole lines where there are such. What is left of a line at the end of the text comes last. */
async function* wholeLines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of chunks) {
    const end =
      chunk.lastIndexOf('\n') + 1 || (rest.length > LONG_LINE || chunk.includes('\r') ? chunk.length : 0);
    if (end) yield rest + chunk.slice(0, end);
    rest = end ? chunk.slice(end) : rest + chunk;
  }
  if (rest) yield rest;
}

export class FastLane {
  readonly #general: (chunk: string | undefined) => string;
  readonly #spare: Buffer[] = [];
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
  async *rewrite(chunks: AsyncIterable<string>): AsyncGenerator<string | Buffer> {
    const queue: Block[] = [];
    let hasStarted = false;
    try {
      for await (let text of wholeLines(chunks)) {
        while (!hasStarted && text) {
          const end = text.indexOf('\n', 2 ** 13) + 1 || text.length;
          const head = text.slice(0, end);
          yield this.#general(head);
          text = text.slice(end);
          if ((hasStarted = this.rewriter.lineCount > HEAD_LINES))
            this.#start(head.slice(head.lastIndexOf('\n', end - 2) + 1));
        }
        if (text) queue.push(this.#begin(text));
        while (queue.length > this.#depth) yield* this.#finish(queue.shift()!);
      }
      for (const block of queue) yield* this.#finish(block);
      yield this.#general(undefined);
    } finally {
      this.#pool?.close();
    }
  }

  #start(line: string): void {
    const { rewriter, threads, size } = this;
    const spec = line.endsWith('\n') ? blockSpecOf(this.findings, rewriter, line) : undefined;
    if (!spec) return;
    const zones = ('reader' in this.findings ? [this.findings.reader] : this.findings.columns).map(
      ({ formats }) => formats.setup.place.zone,
    );
    this.#own = new BlockRewriter(spec, (name) => zones.find(({ id }) => id === name)!);
    // A thread finds zones by their names, and a pipe that is being followed must not wait for a queue to fill.
    const isShared =
      size !== undefined && zones.every((zone) => zone === intlZones.get(zone.id) || zone.id < 'A');
    const count = isShared
      ? (threads ?? (size < THREADS_FROM ? 1 : Math.min(availableParallelism(), MAX_THREADS)))
      : 1;
    if (count > 1)
      [this.#pool, this.#depth] = [
        new BlockPool(spec, count - 1, threads !== undefined),
        count * BLOCKS_EACH,
      ];
  }

  #begin(text: string): Block {
    if (!this.#own || !text.endsWith('\n')) return { text };
    const room = roomFor(text.length);
    let bytes = this.#spare.pop();
    if (!bytes || bytes.length < room) bytes = Buffer.from(new SharedArrayBuffer(room + 2 ** 16));
    bytes.write(text, 'latin1');
    return {
      text,
      bytes,
      stretches: this.#pool?.take(bytes, text.length) ?? this.#own.rewrite(bytes, text.length),
    };
  }

  async *#finish({ text, bytes, stretches }: Block): AsyncGenerator<string | Buffer> {
    const { rewriter, findings } = this;
    const parts: (string | Buffer)[] = [];
    let done = 0;
    for (const stretch of (await stretches) ?? []) {
      // A quote may have opened a cell that holds these lines, or the log may have shown a longer form of stamp.
      if (!rewriter.isBetweenRecords || ('reader' in findings && findings.reader.formats.patterns.length > 1))
        break;
      rewriter.pass(stretch, findings);
      parts.push(bytes!.subarray(stretch.outputStart, stretch.outputEnd));
      if (stretch.leftEnd > stretch.leftStart)
        parts.push(this.#general(text.slice(stretch.leftStart, stretch.leftEnd)));
      done = stretch.leftEnd;
    }
    if (done < text.length) parts.push(this.#general(text.slice(done)));
    yield parts.length === 1
      ? parts[0]!
      : parts.map((part) => (typeof part === 'string' ? part : part.toString('latin1'))).join('');
    if (bytes) this.#spare.push(bytes);
  }
}
