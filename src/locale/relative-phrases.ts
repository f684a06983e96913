// How a locale counts time: "5 Minuten", "vor 5 Minuten", "5 分前", "saa 5". A phrase is the words
// before its number and the words after it. A few have no number, as Arabic's duals do.
import type { AmountUnit } from '../ast/nodes.ts';
import { BoundedCache } from '../base/cache.ts';
import { type Unit, UNITS } from '../base/units.ts';
import { englishUnitWords } from './english.ts';
import { type Width, WIDTHS } from './names.ts';
import { DEFAULT_LOCALE } from './tags.ts';
import { fold } from './words.ts';

export interface CountedPhrase {
  readonly before: string;
  readonly after: string;
  readonly unit: AmountUnit;
  /** -1 is the past, 1 the future, and 0 a bare amount. */
  readonly direction: number;
  /** The count, where the words hold it and there is no number. */
  readonly count: number | undefined;
}

type Parts = readonly { readonly type: string; readonly value: string }[];

export const RELATIVE_UNITS = [
  'year',
  'quarter',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
] as const;

export type RelativeUnit = (typeof RELATIVE_UNITS)[number];

/** What stays of a phrase when case, accents, spaces and periods are ignored. */
export const phraseKey = (text: string): string => fold(text).replace(/[\s\p{Cf}.'’ʼ‐‑-]/gu, '');

function phraseOf(parts: Parts, unit: AmountUnit, direction: number, count: number): CountedPhrase {
  const isDigits = ({ type }: Parts[number]) => type === 'integer';
  const [first, last] = [parts.findIndex(isDigits), parts.findLastIndex(isDigits)];
  const text = (slice: Parts) =>
    slice
      .map(({ value }) => value)
      .join('')
      .replace(/\p{Cf}/gu, (mark) => (/[\u200c\u200d]/.test(mark) ? mark : ''))
      .trim();
  return {
    before: text(parts.slice(0, Math.max(first, 0))),
    after: text(parts.slice(last + 1)),
    unit,
    direction,
    count: first < 0 ? count : undefined,
  };
}

/** A count for each plural form, and 1 and 2, which may have words of their own. */
function sampleCounts(locale: string): number[] {
  const rules = new Intl.PluralRules([locale, DEFAULT_LOCALE]);
  const byForm = new Map(
    [1e6, 100, 21, 20, 11, 10, 7, 6, 5, 4, 3].map((count) => [rules.select(count), count]),
  );
  return [0, 1, 2, ...byForm.values(), ...[21, 22, 23].filter((count) => rules.select(count) !== 'other')];
}

/** "gestern", "nächste Woche", "jetzt": a phrase that has a word in place of a number. */
interface NamedOffset {
  readonly text: string;
  readonly unit: RelativeUnit;
  readonly offset: number;
}

const knownOffsets = /* @__PURE__ */ new BoundedCache<string, readonly NamedOffset[]>(32);

export const namedOffsets = (locale: string): readonly NamedOffset[] =>
  knownOffsets.get(locale) ?? knownOffsets.keep(locale, offsetsFromIntl(locale));

function offsetsFromIntl(locale: string): NamedOffset[] {
  return WIDTHS.flatMap((style) => {
    const [named, counted] = (['auto', 'always'] as const).map(
      (numeric) => new Intl.RelativeTimeFormat([locale, DEFAULT_LOCALE], { style, numeric }),
    );
    return RELATIVE_UNITS.flatMap((unit) =>
      [-2, -1, 0, 1, 2].flatMap((offset) => {
        const text = named!.format(offset, unit);
        return /\p{Nd}/u.test(text) || text === counted!.format(offset, unit) ? [] : { text, unit, offset };
      }),
    );
  });
}

/** A locale's amounts of time. It learns and writes only those that can have one meaning, English included. */
class UnitNames {
  readonly phrases: CountedPhrase[] = [];
  readonly #formats = new Map<string, Intl.NumberFormat>();
  readonly #meanings = new Map<string, string>();
  readonly #locale: string;

  constructor(locale: string) {
    this.#locale = locale;
    for (const [spelling, , unit] of englishUnitWords())
      this.#meanings.set(`#${phraseKey(spelling)}`, unit as string);
    const counts = sampleCounts(locale);
    const supported = Intl.supportedValuesOf('unit');
    for (const unitDisplay of WIDTHS) {
      for (const unit of UNITS.filter((unit) => supported.includes(unit))) {
        const format = new Intl.NumberFormat([locale, DEFAULT_LOCALE], {
          style: 'unit',
          unit,
          unitDisplay,
          useGrouping: false,
        });
        this.#formats.set(unit + unitDisplay, format);
        for (const count of counts) {
          const phrase = phraseOf(format.formatToParts(count), unit, 0, count);
          const [key, meaning] = UnitNames.#entry(phrase);
          if (!this.#meanings.has(key) && /[\p{L}]/u.test(key)) this.#meanings.set(key, meaning);
          if (this.#meanings.get(key) === meaning) this.phrases.push(phrase);
        }
      }
    }
  }

  static #entry(phrase: CountedPhrase): [string, string] {
    const { after, unit, count } = phrase;
    return count === undefined ? [keyOf(phrase), unit] : [phraseKey(after), unit + count];
  }

  unitOf(key: string): string | undefined {
    return this.#meanings.get(key);
  }

  /** Goes to a wider form where the one asked for could be misread. Nothing, if every form could. */
  write(count: number, unit: Unit, width: Width): string | undefined {
    for (let index = WIDTHS.indexOf(width); index >= 0; index--) {
      const format = this.#formats.get(unit + WIDTHS[index]!);
      const [key, meaning] = format
        ? UnitNames.#entry(phraseOf(format.formatToParts(count), unit, 0, count))
        : [];
      const isSignedOther = (phrase: CountedPhrase) =>
        isSign(phrase.before) && keyOf(phrase) === key && phrase.unit !== unit;
      if (
        key &&
        this.#meanings.get(key) === meaning &&
        !relativeNamesOf(this.#locale).phrases.some(isSignedOther)
      )
        return format!.format(count);
    }
    return undefined;
  }
}

export const isSign = (text: string): boolean => /^[+−–-]$/.test(text);

/** The words around the number. A sign is not a word: "-5 min" has the key of "5 min". */
const keyOf = ({ before, after }: CountedPhrase) =>
  `${isSign(before) ? '' : phraseKey(before)}#${phraseKey(after)}`;

/** A locale's relative phrases. A few have two meanings, through narrowness or a slip in the data. */
class RelativeNames {
  readonly phrases: readonly CountedPhrase[];
  readonly #formats: readonly Intl.RelativeTimeFormat[];
  readonly #meanings = new Map<string, CountedPhrase | null>();
  readonly #locale: string;

  constructor(locale: string) {
    this.#locale = locale;
    this.#formats = WIDTHS.map((style) => new Intl.RelativeTimeFormat([locale, DEFAULT_LOCALE], { style }));
    const counts = sampleCounts(locale);
    this.phrases = this.#formats.flatMap((format) =>
      RELATIVE_UNITS.flatMap((unit) =>
        counts.flatMap((count) =>
          [-1, 1].map((direction) =>
            phraseOf(format.formatToParts(direction * count, unit), unit, direction, count),
          ),
        ),
      ),
    );
    for (const phrase of this.phrases) {
      const earlier = this.#meanings.get(keyOf(phrase));
      const agrees =
        earlier?.unit === phrase.unit && (earlier.direction === phrase.direction || isSign(phrase.before));
      this.#meanings.set(keyOf(phrase), earlier === undefined || agrees ? phrase : null);
    }
  }

  /** Null where the words have two meanings. */
  meaningOf(key: string): CountedPhrase | null | undefined {
    return this.#meanings.get(key);
  }

  /** Goes to a wider form where the one asked for could be misread. */
  write(count: number, unit: RelativeUnit, width: Width): string {
    const isClear = (format: Intl.RelativeTimeFormat) => {
      const phrase = phraseOf(format.formatToParts(count, unit), unit, Math.sign(count), count);
      const asAmount = isSign(phrase.before) ? unitNamesOf(this.#locale).unitOf(keyOf(phrase)) : undefined;
      return this.#meanings.get(keyOf(phrase)) && (asAmount ?? unit) === unit;
    };
    return (this.#formats.slice(0, WIDTHS.indexOf(width) + 1).findLast(isClear) ?? this.#formats[0]!).format(
      count,
      unit,
    );
  }
}

const relativeNames = /* @__PURE__ */ new BoundedCache<string, RelativeNames>(32);

export const relativeNamesOf = (locale: string): RelativeNames =>
  relativeNames.get(locale) ?? relativeNames.keep(locale, new RelativeNames(locale));

const unitNames = /* @__PURE__ */ new BoundedCache<string, UnitNames>(32);

export const unitNamesOf = (locale: string): UnitNames =>
  unitNames.get(locale) ?? unitNames.keep(locale, new UnitNames(locale));
