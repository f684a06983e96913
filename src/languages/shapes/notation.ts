// Turns a table's spellings, rows and shapes into rules. Every word, and in Chinese and Japanese every
// character, is a token of its own, so that no phrase can hide another.
import { mismatch } from '../../base/errors.ts';
import {
  anyOf,
  either,
  optional,
  rule,
  skipped,
  touching,
  type ValueOf,
} from '../../grammar/kit/combinators.ts';
import { UNUSUAL } from '../../grammar/kit/costs.ts';
import type { Rule } from '../../grammar/kit/rule.ts';
import { piecesOf } from '../../grammar/lexer/moo-lexer.ts';
import type { Word } from '../../grammar/lexer/word-classes.ts';
import { fold } from '../../locale/fold.ts';
import type { Table } from './table.ts';

type Slots = Readonly<Record<string, Rule<unknown>>>;
type Filled<S extends Slots> = { readonly [Name in keyof S]?: ValueOf<S[Name]> };

const JOINER = /* @__PURE__ */ optional(anyOf(['-', "'", '.']));
const MARK_KINDS: Readonly<Record<string, string>> = { '∕': '/', '〜': '~' };

/** `a[b,c]/d` is "ab", "ac" and "d". */
export function spellingsOf(source: string): string[] {
  const expand = (text: string): string[] => {
    const [whole, endings] = /\[(.*?)\]/.exec(text) ?? [];
    return whole
      ? endings!.split(',').flatMap((ending) => expand(text.replace(whole, ending)))
      : [text.replaceAll('_', ' ')];
  };
  return source === '-' ? [] : source.split('/').flatMap(expand);
}

export const rowsIn = (source: string): string[] => source.trim().split(/\s+/);

export class Notation {
  readonly #words = new Map<string, Word>();
  readonly #spelled = new Map<string, Rule<undefined>>();

  constructor(readonly table: Table) {}

  get words(): Word[] {
    return [...this.#words.values()];
  }

  #kindOf(piece: string): string {
    if (/^[-,.:()∕〜]$/.test(piece)) return MARK_KINDS[piece] ?? piece;
    const kind = `#=${fold(piece)}`;
    this.#words.set(kind, [piece, kind]);
    return kind;
  }

  /** Any of some spellings. The period of an abbreviation and an apostrophe may be left out. */
  say(source: string, isTouching = false): Rule<undefined> {
    const known = this.#spelled.get(isTouching + source);
    if (known) return known;
    const spellings = spellingsOf(source).flatMap((text) => [text, this.table.respell?.(text) ?? text]);
    const singles: string[] = [];
    const phrases = [...new Set(spellings)].flatMap((text) => {
      const pieces =
        text.length === 1
          ? [text]
          : [...piecesOf(text)].map((piece) => piece.text).filter((piece) => !/[\s.'-]/.test(piece));
      const kinds = pieces.map((piece) => this.#kindOf(piece));
      const [opens, closes] = [/^'./.test(text), /.[.']$/.test(text)];
      if (kinds.length === 1 && !opens && !closes) return (singles.push(kinds[0]!), []);
      const parts = kinds.flatMap((kind, index) =>
        index ? [JOINER, anyOf([kind])] : anyOf([kind], isTouching),
      );
      return skipped(rule([...(opens ? ["'?"] : []), ...parts, ...(closes ? [`~${text.at(-1)}?`] : [])]));
    });
    const said = skipped(either(...(singles.length ? [anyOf(singles, isTouching)] : []), ...phrases));
    this.#spelled.set(isTouching + source, said);
    return said;
  }

  /** Rows, each yielding the value at its place. */
  rows<T>(source: string | undefined, valueAt: (index: number) => T | undefined): Rule<T> {
    const all = rowsIn(source ?? '-').flatMap((row, index) =>
      row === '-' || valueAt(index) === undefined ? [] : rule([this.say(row)], () => valueAt(index) as T),
    );
    return either<Rule<T>[]>(...all);
  }

  /** Shapes, each giving what its slots read to `build`. */
  shapes<S extends Slots, T>(source: string | undefined, slots: S, build: (filled: Filled<S>) => T): Rule<T> {
    const all = (source?.split('|') ?? []).map((shape) => {
      const [, marks = '', body = ''] = /^\s*([~^]*)(.*)/s.exec(shape)!;
      const names: string[] = [];
      const parts = rowsIn(body).map((element) => {
        const [, touches, sigil, name = '', mayLack] = /^(\+?)([$@]?)(.+?)(\??)$/.exec(element)!;
        const found =
          sigil === '$' ? slots[name] : sigil ? this.table.lists[name] : name === '-' ? anyOf(['-']) : name;
        if (!found) throw mismatch('invalid-argument', 'a slot or a list that this shape has', element);
        if (sigil === '$') names.push(name);
        const part =
          typeof found === 'string' ? this.say(found, !!touches) : touches && sigil ? touching(found) : found;
        return mayLack ? optional(part) : part;
      });
      const made = rule(parts, (...values: unknown[]) =>
        build(Object.fromEntries(names.map((name, index) => [name, values[index]])) as Filled<S>),
      );
      const hedged = marks.includes('^') ? made.weak(UNUSUAL) : made;
      return marks.includes('~') ? hedged.unsure() : hedged;
    });
    return either<Rule<T>[]>(...all);
  }
}
