// CSV and TSV. Papa Parse takes the rows apart; this finds the header and where each value sits.
import Papa from 'papaparse';
import { decodeBytes } from '../byte-text.ts';
import { MAX_RECORD, recordTooLong } from '../lines.ts';
import { type Cell, type Column, nameKey, type Row, type RowFormat } from './rows.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Stands in as the delimiter of a table that has one column. */
const NO_DELIMITER = '\x1f';
const ROWS_EXAMINED = 200;
const LONG_ROW = 2 ** 16;
const MAX_TITLE_ROWS = 30;

type Newline = '\n' | '\r';

const isFilled = (value: string) => value.trim() !== '';
const isLabel = (value: string) =>
  value.length < 100 && !/^\W*\d[^A-Za-z]*$|\d[-/:.]\d|\d{4}\W+\d|\d,? \d{4}/.test(value);

interface Layout {
  readonly delimiter: string;
  readonly rows: readonly string[][];
  /** The first row that is as wide as the data. */
  readonly first: number;
  readonly width: number;
  /** The share of the rows from there on that have that width. */
  readonly regularity: number;
}

function layoutOf(head: string, delimiter: string, newline: Newline): Layout {
  const rows = Papa.parse<string[]>(head, { delimiter, newline, preview: ROWS_EXAMINED }).data;
  const widths = rows
    .filter((row) => row.some(isFilled) && !/^"?sep=/i.test(row[0]!))
    .map((row) => row.length);
  const count = (width: number) => widths.filter((other) => other === width).length;
  const width = [...new Set(widths)].sort((a, b) => count(b) - count(a) || b - a)[0] ?? 1;
  // A title may be padded with delimiters, but it fills few of its cells.
  const isFull = (row: string[]) =>
    row.length >= width - 1 &&
    !/^"?(sep=|#\s)/i.test(row[0]!) &&
    row.filter(isFilled).length >= Math.min(width, Math.max(2, width / 2));
  const first = Math.max(rows.findIndex(isFull), 0);
  const below = rows.slice(first).filter((row) => row.some(isFilled));
  return {
    delimiter,
    rows,
    first,
    width,
    regularity: below.filter((row) => row.length === width).length / (below.length || 1),
  };
}

function bestLayout(head: string, newline: Newline, known: string | undefined): Layout {
  const declared = /^"?sep=(.)/i.exec(head)?.[1] ?? known;
  if (declared) return layoutOf(head, declared, newline);
  const hasLabels = ({ rows, first }: Layout) => +!!rows[first]?.every(isLabel);
  const layouts = DELIMITERS.map((delimiter) => layoutOf(head, delimiter, newline)).filter(
    ({ width }) => width > 1,
  );
  const [best] = layouts.sort(
    (a, b) => hasLabels(b) - hasLabels(a) || b.regularity - a.regularity || b.width - a.width,
  );
  const single = layoutOf(head, NO_DELIMITER, newline);
  // Under a header of one word, the comma in "Mar 3, 2024" is not a delimiter.
  return best && (hasLabels(best) || !hasLabels(single) || best.first === single.first) ? best : single;
}

export class Table implements RowFormat {
  readonly columns: readonly Column[];
  readonly delimiter: string;
  /** Whether it has a header and rows of one width, and so is no log that happens to have commas. */
  readonly isConvincing: boolean;
  readonly hasHeader: boolean;
  readonly #newline: Newline;
  /** How many rows come before the data. */
  readonly #preamble: number;

  /** `names` are columns that the caller expects; a row that holds the first is the header. */
  constructor(head: string, names: readonly string[], delimiter?: string) {
    this.#newline = head.includes('\n') || !head.includes('\r') ? '\n' : '\r';
    const layout = bestLayout(head, this.#newline, delimiter);
    const { rows, width } = layout;
    const named = rows
      .slice(0, MAX_TITLE_ROWS)
      .findIndex(
        (row, index) =>
          index >= layout.first &&
          row.some((value) =>
            names.some((name) => !/^\d+$/.test(name) && nameKey(decodeBytes(value)) === nameKey(name)),
          ),
      );
    let header = named < 0 ? layout.first : named;
    // In a table of one column a title is as wide as the header, which is then the last row without a digit.
    while (
      named < 0 &&
      width === 1 &&
      header < MAX_TITLE_ROWS &&
      rows[header + 1] &&
      !/\d/.test(rows[header + 1]![0]!) &&
      rows.slice(header + 1).some(([value]) => /\d/.test(value!))
    )
      header++;
    while (header > layout.first && !rows[header]!.some(isFilled)) header--;
    const labels = rows[header] ?? [];
    this.hasHeader =
      named >= 0 ||
      labels.every(isLabel) ||
      (2 * labels.filter((label) => /^\D+$/.test(label)).length > labels.length + 1 &&
        !labels.some((label) => /\d[-/:]\d|\d{4}\W+\d|\d,? \d{4}|\d{9}/.test(label)));
    this.delimiter = layout.delimiter;
    this.isConvincing = this.hasHeader && layout.regularity >= 0.8 && width > 1;
    this.#preamble = header + +this.hasHeader;
    this.columns = Array.from({ length: Math.max(width, labels.length) }, (_, index) => ({
      name: (this.hasHeader && decodeBytes(labels[index] ?? '').trim()) || String(index + 1),
      position: index + 1,
    }));
  }

  splitter(columns: readonly Column[]): (chunk: string | undefined) => Row[] {
    const { delimiter } = this;
    const newline = this.#newline;
    let rest = '';
    let retryAt = 0;
    let line = 1;
    let count = 0;
    return (chunk) => {
      const text = rest + (chunk ?? '');
      if (chunk !== undefined && text.length < retryAt) {
        rest = text;
        return [];
      }
      const rows: Row[] = [];
      let start = 0;
      const step = ({ data, errors, meta }: Papa.ParseStepResult<string[]>) => {
        const raw = text.slice(start, meta.cursor);
        // The last row of a chunk may go on in the next.
        if (
          !raw ||
          (chunk !== undefined &&
            meta.cursor === text.length &&
            (!raw.endsWith(newline) || errors.some(({ code }) => code === 'MissingQuotes')))
        )
          return;
        if (raw.length > MAX_RECORD) throw recordTooLong(line);
        const isData = count++ >= this.#preamble && (isFilled(data[0]!) || data.some(isFilled));
        const cells = isData
          ? columns.map(({ position }) => this.#cell(raw, data, position! - 1))
          : undefined;
        rows.push(
          errors.length && isData
            ? { raw, line, cells: [], fault: 'its quotes are not in pairs' }
            : { raw, line, cells },
        );
        for (
          let at = raw.indexOf(newline);
          at >= 0;
          at = at < raw.length - 1 ? raw.indexOf(newline, at + 1) : -1
        )
          line++;
        start = meta.cursor;
      };
      if (text) Papa.parse<string[]>(text, { delimiter, newline, step });
      rest = text.slice(start);
      if (rest.length > MAX_RECORD) throw recordTooLong(line);
      // An unfinished row is parsed again from its start, so a long one waits until there is twice as much.
      retryAt = rest.length > LONG_ROW ? Math.min(2 * rest.length, MAX_RECORD + 1) : 0;
      return rows;
    };
  }

  escape(text: string, { isQuoted }: Cell): string {
    if (!text.includes('"') && (isQuoted || !(text.includes(this.delimiter) || text.includes('\n'))))
      return text;
    return isQuoted ? text.replaceAll('"', '""') : `"${text.replaceAll('"', '""')}"`;
  }

  /** Papa Parse gives values but not their places, so these are counted back from the values' lengths. */
  #cell(raw: string, values: readonly string[], wanted: number): Cell | undefined {
    if (wanted >= values.length) return undefined;
    for (let index = 0, at = 0; ; index++) {
      const value = values[index]!;
      const isQuoted = raw.charCodeAt(at) === 34;
      const length = isQuoted && value.includes('"') ? value.replaceAll('"', '""').length : value.length;
      if (index < wanted) {
        at = raw.indexOf(this.delimiter, at + length + (isQuoted ? 2 : 0)) + 1;
        continue;
      }
      const start = at + +isQuoted;
      if (value.charCodeAt(0) > 32 && value.charCodeAt(value.length - 1) > 32)
        return { start, end: start + length, text: decodeBytes(value).trim(), isQuoted };
      // Spaces around the value, and the CR of a line's ending, stay where they are.
      const [lead, trail] = [
        /^[\0- ]*/.exec(value)![0].length,
        value.length - value.replace(/[\0- ]{1,64}$/, '').length,
      ];
      return {
        start: start + lead,
        end: Math.max(start + lead, start + length - trail),
        text: decodeBytes(value).trim(),
        isQuoted,
      };
    }
  }
}
