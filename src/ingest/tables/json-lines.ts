// JSON Lines. A row is never written out again from its parsed form, which would reorder keys and
// round large integers: its text is walked to find where each value sits.
import { decodeBytes } from '../byte-text.ts';
import { LineSplitter } from '../lines.ts';
import type { Cell, Column, Row, RowFormat } from './rows.ts';

const LINES_EXAMINED = 200;
const MAX_COLUMNS = 500;

function isJson(line: string): boolean {
  try {
    return typeof JSON.parse(line) === 'object';
  } catch {
    return false;
  }
}

export function looksLikeJsonLines(head: string): boolean {
  const lines = head.split(/[\r\n]+/, 20).filter((line) => line.trim());
  return (
    lines.length > 0 && 2 * lines.filter((line) => /^\s*\{/.test(line) && isJson(line)).length >= lines.length
  );
}

function endOfString(line: string, start: number): number {
  for (let end = line.indexOf('"', start + 1); ; end = line.indexOf('"', end + 1)) {
    let slashes = 0;
    while (line.charCodeAt(end - 1 - slashes) === 92) slashes++;
    if (slashes % 2 === 0) return end;
  }
}

function stringAt(line: string, start: number, end: number): string {
  const text = decodeBytes(line.slice(start, end));
  return text.includes('\\') ? (JSON.parse(`"${text}"`) as string) : text;
}

/** Calls `visit` for each string, number and literal of a valid line, with its dotted path. */
function walk(
  line: string,
  visit: (path: string, start: number, end: number, isQuoted: boolean) => void,
): void {
  /** For each open object or array: the path to it, and for an array the index reached. */
  const open: { prefix: string; index: number | undefined }[] = [];
  let key: string | undefined;
  const path = () => (open.length ? open.at(-1)!.prefix + (open.at(-1)!.index ?? key) : '');
  for (let at = 0; at < line.length; at++) {
    const mark = line[at]!;
    if (mark === '{' || mark === '[') {
      open.push({
        prefix: open.length ? `${path().slice(0, 1000)}.` : '',
        index: mark === '[' ? 0 : undefined,
      });
      key = undefined;
    } else if (mark === '}' || mark === ']') open.pop();
    else if (mark === ',') {
      if (open.at(-1)!.index !== undefined) open.at(-1)!.index!++;
      key = undefined;
    } else if (mark === '"') {
      const end = endOfString(line, at);
      if (key === undefined && open.at(-1)?.index === undefined) key = stringAt(line, at + 1, end);
      else visit(path(), at + 1, end, true);
      at = end;
    } else if (mark > ' ' && mark !== ':') {
      const start = at;
      while (at + 1 < line.length && !',]} \t\r\n'.includes(line[at + 1]!)) at++;
      visit(path(), start, at + 1, false);
    }
  }
}

export class JsonLines implements RowFormat {
  readonly columns: readonly Column[];

  constructor(head: string) {
    const paths = new Set<string>();
    for (const line of head.split(/[\r\n]+/, LINES_EXAMINED).filter(isJson))
      walk(line, (path) => paths.size < MAX_COLUMNS && paths.add(path));
    this.columns = [...paths].map((name) => ({ name }));
  }

  splitter(columns: readonly Column[]): (chunk: string | undefined) => Row[] {
    const lines = new LineSplitter();
    const indexes = new Map(columns.map(({ name }, index) => [name, index]));
    let line = 0;
    function rowOf(raw: string): Row {
      line++;
      if (!raw.trim()) return { raw, line, cells: undefined };
      if (!isJson(raw)) return { raw, line, cells: [], fault: 'it is not a JSON object' };
      const cells = new Array<Cell | undefined>(columns.length).fill(undefined);
      walk(raw, (path, start, end, isQuoted) => {
        const index = indexes.get(path);
        if (index !== undefined)
          cells[index] = { start, end, text: stringAt(raw, start, end).trim(), isQuoted };
      });
      return { raw, line, cells };
    }
    return (chunk) => (chunk === undefined ? lines.end() : lines.push(chunk)).map(rowOf);
  }

  escape(text: string, { isQuoted }: Cell): string {
    return isQuoted ? JSON.stringify(text).slice(1, -1) : JSON.stringify(text);
  }
}
