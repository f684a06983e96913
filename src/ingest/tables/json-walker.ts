// Walks the text of JSON to find where each value sits. JSON is never written out again from its
// parsed form, which would reorder keys and round large integers.
import { decodeBytes } from '../byte-text.ts';
import type { Cell } from './rows.ts';

const BARE_VALUE = /^(?:-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity)$/;
const MAX_PATH = 1000;

export interface Visitor {
  value(path: string, cell: () => Cell, start: number): void;
  /** An object or array has closed that is an item of the outermost array. */
  item?(end: number): void;
}

/** -1, if the string goes on after the text. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text.charCodeAt(end - 1 - slashes) === 92) slashes++;
    if (end < 0 || slashes % 2 === 0) return end;
  }
}

function stringAt(text: string, start: number, end: number): string {
  const decoded = decodeBytes(text.slice(start, end));
  try {
    return decoded.includes('\\') ? (JSON.parse(`"${decoded}"`) as string) : decoded;
  } catch {
    return decoded;
  }
}

export class JsonWalker {
  /** For each open object or array: the path to it, and for an array the index reached. */
  readonly #open: { prefix: string; index: number | undefined }[] = [];
  #key: string | undefined;

  /** With `numbersItems` a path is "items.0.at". Without, it is "items.*.at", and an outermost array has no part in it. */
  constructor(readonly numbersItems: boolean) {}

  /** Gives where it stopped, which is before a value that may go on, or -1 for text that is not JSON. */
  walk(text: string, from: number, visitor: Visitor): number {
    const open = this.#open;
    for (let at = from; at < text.length; at++) {
      const mark = text[at]!;
      if (mark <= ' ') continue;
      const inner = open.at(-1);
      if (mark === '{' || mark === '[') {
        const isTop =
          !inner || (!this.numbersItems && open.length === 1 && inner.index !== undefined && mark === '{');
        open.push({
          prefix: isTop ? '' : `${this.#path().slice(0, MAX_PATH)}.`,
          index: mark === '[' ? 0 : undefined,
        });
        this.#key = undefined;
      } else if (!inner) return -1;
      else if (mark === '}' || mark === ']') {
        if ((mark === ']') !== (open.pop()!.index !== undefined)) return -1;
        if (visitor.item && open.findIndex(({ index }) => index !== undefined) === open.length - 1)
          visitor.item(at + 1);
      } else if (mark === ',') {
        if (inner.index !== undefined) inner.index++;
        this.#key = undefined;
      } else if (mark !== ':') {
        const isQuoted = mark === '"';
        const start = at + +isQuoted;
        let end = isQuoted ? endOfString(text, at) : at;
        while (!isQuoted && end < text.length && !',]} \t\r\n'.includes(text[end]!)) end++;
        if (end < 0 || end === text.length) return at;
        if (!isQuoted && !BARE_VALUE.test(text.slice(start, end))) return -1;
        const key = inner.index === undefined ? this.#key : undefined;
        if (key === undefined && inner.index === undefined) this.#key = stringAt(text, start, end);
        else
          visitor.value(
            this.#path(),
            () => ({
              start,
              end,
              after: end + +isQuoted,
              text: stringAt(text, start, end).trim(),
              isQuoted,
              key,
            }),
            at,
          );
        at = end - +!isQuoted;
      }
    }
    return text.length;
  }

  #path(): string {
    const { prefix, index } = this.#open.at(-1)!;
    return prefix + (index === undefined ? this.#key! : this.numbersItems ? index : '*');
  }
}
