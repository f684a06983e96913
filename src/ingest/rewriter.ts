// Rewrites the timestamps of lines and rows in place, and keeps count. All text here is byte text.
import { compiledOf } from '../api/compile.ts';
import { setups } from '../api/default-setups.ts';
import type { Options } from '../api/options.ts';
import { dateText, pad } from '../base/digits.ts';
import { TempogramError } from '../base/errors.ts';
import type { DateTime } from '../time/date-time.ts';
import type { Zone } from '../zone/zone.ts';
import type { Source } from './brief.ts';
import { decodeBytes, encodeBytes, lineText } from './byte-text.ts';
import { isEmptyCell } from './columns/evidence.ts';
import type { Located } from './columns/located.ts';
import type { Findings } from './inspect-file.ts';
import { lineBatches } from './lines.ts';
import type { LogReader } from './logs/log-reader.ts';
import type { DateColumn } from './tables/inspect-rows.ts';
import { type Row, rowBatches, type RowFormat } from './tables/rows.ts';

export interface Reject {
  readonly line: number;
  readonly column?: string;
  readonly value?: string;
  readonly code: string;
  readonly message: string;
  /** The whole line or row. */
  readonly row: string;
}

export interface RewriteOptions {
  readonly zone: Zone;
  readonly format: string | undefined;
  readonly formatOptions: Options;
  readonly isOnly: boolean;
  readonly since: DateTime | undefined;
  readonly until: DateTime | undefined;
}

const MINUTES = Array.from(
  { length: 1440 },
  (_, minute) => `${pad(Math.floor(minute / 60))}:${pad(minute % 60)}:`,
);
const SECONDS = Array.from({ length: 60 }, (_, second) => pad(second));

/** RFC 3339, with as many decimals as the text had. */
function rfc3339Writer(zone: Zone): (value: DateTime, decimals: number) => string {
  let [knownDay, knownOffset, date, designator] = [NaN, NaN, '', ''];
  return (value, decimals) => {
    const { epochSeconds } = value;
    const exact = zone.offsetAt(epochSeconds);
    const offset = exact % 60 ? 0 : exact;
    const day = Math.floor((epochSeconds + offset) / 86_400);
    if (day !== knownDay || offset !== knownOffset) {
      const shown = value.inZone(offset === exact ? zone : 'UTC');
      [knownDay, knownOffset, date, designator] = [
        day,
        offset,
        `${dateText(shown)}T`,
        shown.timeZoneId === 'UTC' ? 'Z' : shown.offset,
      ];
    }
    const second = epochSeconds + offset - day * 86_400;
    const fraction = decimals ? `.${pad(value.subsecond, 9).slice(0, decimals)}` : '';
    return date + MINUTES[(second / 60) | 0]! + SECONDS[second % 60]! + fraction + designator;
  };
}

export class Rewriter {
  lineCount = 0;
  rewrittenCount = 0;
  emptyCount = 0;
  filteredCount = 0;
  /** The caller takes these out after each batch. */
  rejects: Reject[] = [];
  readonly #write: (value: DateTime, decimals: number) => string;
  /** Whether the record that the last stamp began is being left out. */
  #isDropping = false;

  constructor(readonly options: RewriteOptions) {
    const { zone, format, formatOptions } = options;
    const compiled =
      format === undefined ? undefined : compiledOf(setups.of({ ...formatOptions, pattern: format }));
    this.#write = compiled
      ? (value) => encodeBytes(compiled.format(value.inZone(zone)))
      : rfc3339Writer(zone);
  }

  logLine(line: string, reader: LogReader): string {
    this.lineCount++;
    const found = reader.read(line) ?? readDecoded(line, reader);
    if (found?.error)
      this.#reject(this.lineCount, line, found.error, undefined, line.slice(found.start, found.end));
    if (found) this.#isDropping = this.#isOutside(found.value);
    if (this.#isDropping) {
      this.filteredCount++;
      return '';
    }
    if (!found?.value) {
      this.emptyCount += +!found;
      return this.options.isOnly ? '\n' : line;
    }
    this.rewrittenCount++;
    const stamp = this.#write(found.value, found.decimals);
    return this.options.isOnly ? `${stamp}\n` : line.slice(0, found.start) + stamp + line.slice(found.end);
  }

  row({ raw, line, cells, fault }: Row, format: RowFormat, columns: readonly DateColumn[]): string {
    const { isOnly } = this.options;
    if (!cells) return isOnly ? '' : raw;
    this.lineCount++;
    if (fault) this.#reject(line, raw, new TempogramError('syntax', `the row cannot be read: ${fault}`));
    const found = cells.map((cell, index) =>
      cell && !isEmptyCell(cell.text)
        ? columns[index]!.formats.read(cell.text, cell.start, cell.end)
        : undefined,
    );
    // A row that has an unreadable value is never dropped.
    if (this.#isOutside(found[0]?.value) && !found.some((one) => one?.error)) {
      this.filteredCount++;
      return '';
    }
    const stamps = found.map((one, index) => {
      if (one?.error) this.#reject(line, raw, one.error, columns[index]!.name, raw.slice(one.start, one.end));
      else if (one) this.rewrittenCount++;
      else this.emptyCount++;
      return one?.value ? this.#write(one.value, one.decimals) : '';
    });
    if (isOnly) return `${stamps.join('\t')}\n`;
    // From the right, so that the places of the others hold.
    const order =
      found.length === 1
        ? [0]
        : [...found.keys()].sort((a, b) => (cells[b]?.start ?? 0) - (cells[a]?.start ?? 0));
    let text = raw;
    for (const index of order) {
      const cell = cells[index];
      if (found[index]?.value)
        text = text.slice(0, cell!.start) + format.escape(stamps[index]!, cell!) + text.slice(cell!.end);
    }
    return text;
  }

  #isOutside(value: DateTime | undefined): boolean {
    const { since, until } = this.options;
    return !!value && ((!!since && value.isBefore(since)) || (!!until && !value.isBefore(until)));
  }

  #reject(
    line: number,
    raw: string,
    { code, message }: TempogramError,
    column?: string,
    value?: string,
  ): void {
    const row = lineText(raw);
    this.rejects.push({ line, column, value: value && decodeBytes(value), code, message, row });
  }
}

/** A stamp may hold a month in another language, or an odd space, which byte text hides. */
function readDecoded(line: string, reader: LogReader): Located | undefined {
  const text = decodeBytes(line);
  const found = text === line ? undefined : reader.read(text);
  if (!found || text.length === line.length) return found;
  const inBytes = (index: number) => encodeBytes(text.slice(0, index)).length;
  return { ...found, start: inBytes(found.start), end: inBytes(found.end) };
}

export async function* rewritten(
  source: Source,
  findings: Findings | undefined,
  rewriter: Rewriter,
  isFirstColumnOnly: boolean,
): AsyncGenerator<string> {
  if (!findings) {
    if (!rewriter.options.isOnly) yield* source.rest();
  } else if ('reader' in findings) {
    for await (const lines of lineBatches(source.rest()))
      yield lines.map((line) => rewriter.logLine(line, findings.reader)).join('');
  } else {
    const columns = isFirstColumnOnly ? findings.columns.slice(0, 1) : findings.columns;
    for await (const rows of rowBatches(source.rest(), findings.rows, columns))
      yield rows.map((row) => rewriter.row(row, findings.rows, columns)).join('');
  }
}
