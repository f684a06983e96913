// Rewrites the timestamps of lines and rows in place, and keeps count. All text here is byte text.
import { TempogramError } from '../base/errors.ts';
import type { DateTime } from '../time/date-time.ts';
import type { Brief } from './brief.ts';
import { decodeBytes, encodeBytes, lineText } from './byte-text.ts';
import { failure, type Located } from './columns/located.ts';
import type { Stretch } from './fast/block-rewriter.ts';
import { type Findings, isLog, seriesOf } from './findings.ts';
import { LineSplitter } from './lines.ts';
import type { LogReader } from './logs/log-reader.ts';
import type { Writing } from './stamp-writer.ts';
import { Table } from './tables/delimited.ts';
import { cellsWanted, type DateColumn, type RowFindings, textOf } from './tables/inspect-rows.ts';
import type { Row, RowFormat } from './tables/rows.ts';

/** A value that could not be read, and was left as it was. */
export interface Reject {
  readonly line: number;
  readonly column?: string;
  readonly value?: string;
  readonly code: string;
  readonly message: string;
  /** The whole line or row. */
  readonly row: string;
}

/** A line of a log, or a row that is not blank. */
export interface Entry {
  readonly line: number;
  readonly raw: string;
  /** Empty, if it is left out. */
  readonly written: string;
  /** Its own stamp, or why that could not be read. Of several columns, the first's. */
  readonly found: Located | undefined;
}

/** Where a date and its time are two fields, the stamp takes the date's place and the time stays. */
const NEXT_FIELD = /["']?[ ,]{1,2}["']?time["']?[=:]|[\t|;](?=\d\d?:)|,(?=\d\d?:\d\d)/i;

/** What goes in the place of a stamp in a log line. Inside JSON it must be a string, and a valid one. */
function inLine(stamp: string, line: string, { start, end }: Located): string {
  const isBare = line.charCodeAt(end) !== 34 && /^[\d.]+$/.test(line.slice(start, end));
  if (!isBare && !/["\\]/.test(stamp)) return stamp;
  const before = line.slice(0, start);
  const [, escape] =
    /[{,]\s*(\\*)"[^"]*"\s*:\s*(?:\[[^\]"]*)?\\*"?$/.exec(before) ??
    (/(^|[\s|])\[$/.test(before) && /^,/.test(line.slice(end)) ? ['', ''] : []);
  if (escape === undefined || (isBare && before.endsWith('"'))) return stamp;
  const text = JSON.stringify(stamp).slice(1, -1);
  return isBare ? `${escape}"${text}${escape}"` : text;
}

/** A stamp may hold a month in another language, or an odd space, which byte text hides. */
function readInBytes(line: string, reader: LogReader): Located | undefined {
  const text = decodeBytes(line);
  const found = reader.read(text);
  if (!found || text.length === line.length) return found;
  const inBytes = (index: number) => encodeBytes(text.slice(0, index)).length;
  return { ...found, start: inBytes(found.start), end: inBytes(found.end) };
}

export class Rewriter {
  lineCount = 0;
  rewrittenCount = 0;
  emptyCount = 0;
  filteredCount = 0;
  /** The caller takes these out after each batch. */
  rejects: Reject[] = [];
  watcher: ((entry: Entry) => void) | undefined;
  /** Whether the record that the last stamp began is being left out. */
  #isDropping = false;
  #heldLength = 0;
  #fastLineCount = 0;

  constructor(
    readonly brief: Brief,
    readonly writing: Writing,
  ) {}

  /** Whether all that the general path was given has come out of it, so that the next line starts a record. */
  get isBetweenRecords(): boolean {
    return !this.#heldLength;
  }

  /** Stamps written alone come from the first column, unless the caller named some. */
  columnsOf({ columns }: RowFindings): readonly DateColumn[] {
    return this.writing.only && !this.brief.columns ? columns.slice(0, 1) : columns;
  }

  /** The general path. It takes chunks of a file, and then `undefined` for its end. */
  pathFor(findings: Findings | undefined): (chunk: string | undefined) => string {
    const { only, since, until, keepOriginal } = this.writing;
    if (!findings) return (chunk = '') => (only ? '' : chunk);
    const counting =
      <T>(
        split: (chunk: string | undefined) => T[],
        rawOf: (one: T) => string,
        rewrite: (one: T) => string,
      ) =>
      (chunk: string | undefined) => {
        const all = split(chunk);
        this.#heldLength += (chunk?.length ?? 0) - all.reduce((sum, one) => sum + rawOf(one).length, 0);
        return all.map(rewrite).join('');
      };
    if (isLog(findings)) {
      const lines = new LineSplitter();
      return counting(
        (chunk) => (chunk === undefined ? lines.end() : lines.push(chunk)),
        String,
        (line) => this.#logLine(line, findings.reader),
      );
    }
    const { rows } = findings;
    if (rows.type === 'json' && (since ?? until) && !only)
      throw new TempogramError(
        'invalid-option',
        'records cannot be left out of a JSON document; make JSON Lines of it first, with jq -c ".[]"',
      );
    if (keepOriginal && rows instanceof Table && rows.hasDirectives)
      throw new TempogramError(
        'invalid-option',
        'a column cannot be added under a "#fields" header; pass --type log to write in front of each line',
      );
    const columns = this.columnsOf(findings);
    return counting(
      rows.splitter(cellsWanted(columns), () => this.#fastLineCount),
      ({ raw }) => raw,
      (row) => this.#row(row, rows, columns),
    );
  }

  /** Takes note of lines that the fast path rewrote. */
  pass({ lineCount, emptyCount, trends }: Stretch, findings: Findings): void {
    this.lineCount += lineCount;
    this.#fastLineCount += lineCount;
    this.emptyCount += emptyCount;
    this.rewrittenCount += lineCount * trends.length - emptyCount;
    if (isLog(findings) && lineCount) findings.reader.previous = trends[0]!.last;
    seriesOf(findings).forEach(({ formats, timeline }, index) => {
      const { showsZone, showsTime } = formats.patterns[0]!;
      if (showsTime && !showsZone) timeline.pass(trends[index]!);
    });
  }

  #logLine(line: string, reader: LogReader): string {
    this.lineCount++;
    const found = readInBytes(line, reader);
    if (found?.error)
      this.#reject(this.lineCount, line, found.error, undefined, line.slice(found.start, found.end));
    if (found) this.#isDropping = this.#isOutside(found.value);
    const text = this.#isDropping ? '' : this.#withStamp(line, found);
    if (this.#isDropping) this.filteredCount++;
    this.watcher?.({ line: this.lineCount, raw: line, written: text, found });
    return text;
  }

  #withStamp(line: string, found: Located | undefined): string {
    const { only, keepOriginal, write } = this.writing;
    if (!found?.value) {
      this.emptyCount += +!found;
      return only ? '\n' : line;
    }
    this.rewrittenCount++;
    const stamp = write(found.value, found.decimals);
    if (only) return `${stamp}\n`;
    if (keepOriginal) return `${stamp} ${line}`;
    const { start } = found;
    const field = line.slice(start, found.end).search(NEXT_FIELD);
    return (
      line.slice(0, start) + inLine(stamp, line, found) + line.slice(field < 0 ? found.end : start + field)
    );
  }

  /** A header, a title or a blank line. */
  #otherRow({ raw, line, labels }: Row, format: RowFormat, columns: readonly DateColumn[]): string {
    const { only, keepOriginal, suffix } = this.writing;
    let written = raw;
    // A file with directives is a log, for which each line has its own in the output.
    if (only) written = format instanceof Table && format.hasDirectives ? '\n' : '';
    else if (labels && keepOriginal)
      written = this.#withCells(
        raw,
        labels,
        columns.map(({ name }) => encodeBytes(name + suffix)),
        format,
      );
    if (raw.trim()) this.watcher?.({ line, raw, written, found: undefined });
    return written;
  }

  #row(row: Row, format: RowFormat, columns: readonly DateColumn[]): string {
    const { raw, line, cells, fault } = row;
    if (!cells) return this.#otherRow(row, format, columns);
    const { only, write } = this.writing;
    this.lineCount++;
    const broken = fault ? new TempogramError('syntax', `the row cannot be read: ${fault}`) : undefined;
    if (broken) this.#reject(line, raw, broken);
    const found = columns.map(({ formats, timeline }, index) => {
      const text = textOf(cells, columns, index, this.brief);
      return text === undefined
        ? undefined
        : formats.read(text, cells[index]!.start, cells[index]!.end, timeline);
    });
    // A row that has an unreadable value is never dropped.
    if (this.#isOutside(found[0]?.value) && !found.some((one) => one?.error)) {
      this.filteredCount++;
      this.watcher?.({ line, raw, written: '', found: found[0] });
      return '';
    }
    const stamps = found.map((one, index) => {
      if (one?.error) this.#reject(line, raw, one.error, columns[index]!.name, raw.slice(one.start, one.end));
      else if (one) this.rewrittenCount++;
      else this.emptyCount++;
      return one?.value ? write(one.value, one.decimals) : '';
    });
    const text = only ? `${stamps.join('\t')}\n` : this.#withCells(raw, cells, stamps, format);
    this.watcher?.({ line, raw, written: text, found: found[0] ?? (broken && failure(0, 0, broken)) });
    return text;
  }

  #withCells(
    raw: string,
    cells: NonNullable<Row['cells']>,
    stamps: readonly string[],
    format: RowFormat,
  ): string {
    const { keepOriginal, suffix } = this.writing;
    // From the right, so that the places of the others hold.
    const order =
      stamps.length === 1
        ? [0]
        : [...stamps.keys()].sort((a, b) => (cells[b]?.start ?? 0) - (cells[a]?.start ?? 0));
    let text = raw;
    for (const index of order) {
      const [cell, stamp] = [cells[index], stamps[index]!];
      if (cell && keepOriginal)
        text = text.slice(0, cell.after) + format.addition(stamp, cell, suffix) + text.slice(cell.after);
      else if (cell && stamp)
        text = text.slice(0, cell.start) + format.escape(stamp, cell) + text.slice(cell.end);
    }
    return text;
  }

  #isOutside(value: DateTime | undefined): boolean {
    const { since, until } = this.writing;
    return !!value && ((!!since && value.isBefore(since)) || (!!until && !value.isBefore(until)));
  }

  #reject(
    line: number,
    raw: string,
    { code, message }: TempogramError,
    column?: string,
    value?: string,
  ): void {
    this.rejects.push({
      line,
      column,
      value: value && decodeBytes(value),
      code,
      message,
      row: lineText(raw),
    });
  }
}
