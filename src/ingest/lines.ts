import { TempogramError } from '../base/errors.ts';

export const MAX_RECORD = 16 * 2 ** 20;

export function recordTooLong(line: number): TempogramError {
  return new TempogramError('limit', `line ${line}: the limit for one line or record is 16 MiB`);
}

/** Cuts a stream of text into lines, each with its own ending: LF, CRLF, or CR in a file that has no LF. */
export class LineSplitter {
  #rest = '';
  /** Kept apart, because a look at a long string that is being built copies all of it. */
  #endsInCr = false;
  #count = 0;
  #ending: string | undefined;

  push(chunk: string): string[] {
    if (!chunk) return [];
    // The first ending decides. A CR at the very end of a chunk may yet be followed by its LF.
    this.#ending ??= chunk.includes('\n') ? '\n' : this.#endsInCr || /\r[^]/.test(chunk) ? '\r' : undefined;
    const lines: string[] = [];
    let start = 0;
    if (this.#ending === '\r' && this.#endsInCr) [chunk, this.#rest] = [this.#rest + chunk, ''];
    for (let end: number; this.#ending && (end = chunk.indexOf(this.#ending, start) + 1); start = end) {
      const line = start ? chunk.slice(start, end) : this.#rest + chunk.slice(0, end);
      if (line.length > MAX_RECORD + 2) throw recordTooLong(this.#count + lines.length + 1);
      lines.push(line);
    }
    this.#rest = start ? chunk.slice(start) : this.#rest + chunk;
    this.#endsInCr = this.#ending !== '\r' && chunk.endsWith('\r');
    this.#count += lines.length;
    if (this.#rest.length > MAX_RECORD + 1) throw recordTooLong(this.#count + 1);
    return lines;
  }

  /** The last line, if it has no ending. */
  end(): string[] {
    return this.#rest ? [this.#rest] : [];
  }
}

/** The lines of a stream, a batch for each chunk. */
export async function* lineBatches(
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string[]> {
  const splitter = new LineSplitter();
  for await (const chunk of chunks) yield splitter.push(chunk);
  yield splitter.end();
}

/** The length of a line without its ending. */
export function contentLength(line: string): number {
  let { length } = line;
  if (line.charCodeAt(length - 1) === 10) length--;
  return line.charCodeAt(length - 1) === 13 ? length - 1 : length;
}
