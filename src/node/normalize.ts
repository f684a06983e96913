import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { checkFlag } from '../api/option-checks.ts';
import { checkRecord, inRange, TempogramError } from '../base/errors.ts';
import { briefOf, type FileOptions } from '../ingest/brief.ts';
import { type Findings, isLog } from '../ingest/findings.ts';
import { inspectFile } from '../ingest/inspect-file.ts';
import { type Report, reportOf, type Verb } from '../ingest/report.ts';
import { type Reject, Rewriter } from '../ingest/rewriter.ts';
import { splitOptions, writingOf, type WritingOptions } from '../ingest/stamp-writer.ts';
import { FastLane } from './fast-lane.ts';
import { FileSource } from './file-source.ts';
import { openOutput, type OutputOptions, PLAIN, versionOf } from './output.ts';
import { offsetBefore } from './seek.ts';

export interface NormalizeOptions extends FileOptions, WritingOptions {
  /** How many threads to use. By default every core, up to eight, for a file of 32 MiB or more. */
  readonly threads?: number;
  /** Says that a log is in order of time, so that `since` can go straight to its place. */
  readonly sorted?: boolean;
  /** Is told of each value that could not be read. A promise that it gives is waited for. */
  readonly onReject?: (reject: Reject) => void | Promise<void>;
  /** Is told how many lines have been read and, of a file, what share of it. */
  readonly onProgress?: (lines: number, share: number | undefined) => void;
}

export function isSameFile(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined || a === '-' || b === '-') return false;
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false }));
  return first && second
    ? first.isFile() && first.ino === second.ino && first.dev === second.dev
    : resolve(a) === resolve(b);
}

/** One input, studied and ready to be rewritten. */
export class Job {
  #rejectCount = 0;

  private constructor(
    readonly source: FileSource,
    readonly findings: Findings | undefined,
    readonly rewriter: Rewriter,
    readonly options: NormalizeOptions,
  ) {}

  static async prepare(
    input: string | AsyncIterable<Uint8Array | string>,
    options: NormalizeOptions,
  ): Promise<Job> {
    checkRecord('invalid-option', options);
    const { onReject, onProgress, threads, sorted, ...rest } = options;
    inRange('invalid-option', 'threads', threads ?? 1, 1, 64);
    const [writing, reading] = splitOptions(rest);
    const { pattern, dialect } = reading;
    const brief = briefOf(
      { ...reading, dialect: (pattern ?? reading.columnPatterns) === undefined ? undefined : dialect },
      false,
    );
    const rewriter = new Rewriter(brief, writingOf(writing, brief, dialect));
    const source = await FileSource.open(input);
    const job = new Job(source, await inspectFile(source, brief), rewriter, {
      onReject,
      onProgress,
      threads,
    });
    if (checkFlag('sorted', sorted)) await job.#seek();
    return job;
  }

  /** Nothing, if the input is blank. */
  get type(): FileOptions['type'] {
    const { findings } = this;
    return findings && (isLog(findings) ? 'log' : findings.rows.type);
  }

  /** The rewritten file, by the general path alone, as byte text. */
  chunks(): AsyncGenerator<string> {
    const { source } = this;
    const rewrite = this.rewriter.pathFor(this.findings);
    async function* all() {
      for await (const chunk of source.rest()) yield rewrite(chunk);
      yield rewrite(undefined);
    }
    return this.#watched(all());
  }

  /** The same bytes, by the fast path where that will serve. */
  fastChunks(): AsyncGenerator<string | Buffer> {
    const { source, rewriter, findings } = this;
    if (!findings || !rewriter.writing.isPlain) return this.chunks();
    const size = source.input.progress && statSync(source.path!).size;
    const lane = new FastLane(rewriter, findings, this.options.threads, size);
    if (!size || !source.isPlainFile) return this.#watched(lane.rewrite(lane.blocks.ofText(source.rest())));
    return this.#watched(
      lane.rewrite(lane.blocks.ofFile(source.path!, source.input.encoding.hasMark ? 3 : 0)),
      () => lane.blocks.bytesRead / size,
    );
  }

  async *#watched<T>(
    chunks: AsyncIterable<T>,
    share = () => this.source.input.progress?.(),
  ): AsyncGenerator<T> {
    const { rewriter, options } = this;
    for await (const chunk of chunks) {
      for (const reject of rewriter.rejects.splice(0)) {
        this.#rejectCount++;
        await options.onReject?.(reject);
      }
      yield chunk;
      options.onProgress?.(rewriter.lineCount, share());
    }
  }

  /** Years come from the lines before, so only a plain file whose stamps have them can be entered in the middle. */
  async #seek(): Promise<void> {
    const { source, findings } = this;
    const { since } = this.rewriter.writing;
    if (!since || !findings || !isLog(findings) || !source.isPlainFile) return;
    if (findings.reader.formats.patterns.every(({ showsYear }) => showsYear))
      source.offset = await offsetBefore(source.path!, since.epochSeconds, findings.reader);
  }

  report(verb: Verb = 'rewritten'): Report {
    const report = reportOf(this.rewriter, this.findings, this.#rejectCount, verb);
    const { offset } = this.source;
    return offset
      ? {
          ...report,
          notes: [`passed over the first ${offset} bytes; lines are counted from there`, ...report.notes],
        }
      : report;
  }
}

/** Writes all of some byte text or, to a file, none of it. */
export async function writeAll(
  chunks: AsyncIterable<string | Buffer>,
  to: string | Writable,
  options: OutputOptions,
): Promise<void> {
  const output = await openOutput(to, options);
  try {
    for await (const text of chunks) await output.write(text);
    await output.commit();
  } finally {
    await output.discard();
  }
}

/**
 * Rewrites the timestamps of a log, a table or JSON as a stream, and changes nothing else, as `tempogram normalize` does.
 * A path for `output` appears whole or not at all, and may be that of `input`. A stream is left open.
 * @throws `TempogramError` if the format cannot be settled. Unreadable values are left, and counted in the report.
 */
export async function normalize(
  input: string | AsyncIterable<Uint8Array | string>,
  output: string | Writable,
  options: NormalizeOptions = {},
): Promise<Report> {
  const isInPlace = typeof input === 'string' && typeof output === 'string' && isSameFile(input, output);
  const version = isInPlace ? await versionOf(output) : undefined;
  const job = await Job.prepare(input, options);
  const { encoding, packing } = job.source.input;
  if (isInPlace && packing && packing !== 'gzip')
    throw new TempogramError(
      'invalid-option',
      `a ${packing} file cannot be rewritten in place; write to another`,
    );
  await writeAll(job.fastChunks(), output, {
    encoding: options.only ? PLAIN : encoding,
    isGzip: (isInPlace && !!packing) || undefined,
    version,
  });
  return job.report();
}
