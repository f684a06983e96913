import { checkKeys, inRange, mismatch, oneOf, TempogramError } from '../base/errors.ts';
import type { HolidayRule, Holidays } from '../base/holiday-rule.ts';
import { ZOPE_ABBREVIATIONS } from '../base/zone-abbreviations.ts';
import { type AssumptionKind, REMEDIES } from '../eval/notes.ts';
import type { DayParts, Order, Settings } from '../eval/settings.ts';
import type { Extension } from '../languages/assemble.ts';
import { HOLIDAYS } from '../languages/en/holidays.ts';
import { localeOrder } from '../locale/order.ts';
import { localeCalendar } from '../locale/other-calendars.ts';
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import {
  compilePattern,
  DIALECT_NAMES,
  type DialectName,
  type StandardName,
} from '../pattern/compile-pattern.ts';
import type { Pattern } from '../pattern/pattern.ts';
import { DateTime, type Now, toDateTime } from '../time/date-time.ts';
import { Place } from '../time/place.ts';
import type { Abbreviations } from '../zone/home-abbreviation.ts';
import { getZone, type ZoneLike } from '../zone/lookup.ts';
import type { Disambiguation } from '../zone/wall-clock.ts';
import type { ZoneProvider } from '../zone/zone.ts';
import { choice, rowsOf, Syntax, type SyntaxOptions } from './syntax-options.ts';

/** An option that you pass settles its question: the answer is then no longer listed as an assumption. */
export interface Options extends SyntaxOptions {
  /** Stands in for the clock. */
  readonly now?: Now;
  /** For text that names no zone. By default the host's. */
  readonly zone?: ZoneLike;
  /** Where named zones come from. By default `Intl`. */
  readonly zones?: ZoneProvider;
  /** For dates that are all numbers. By default the locale's. */
  readonly order?: Order;
  /** Which way to look for a date that lacks its year, or a time that lacks its date. */
  readonly prefer?: 'past' | 'future';
  /** 1 (Monday, the default) to 7. */
  readonly weekStart?: number;
  /** For a time that a change of offset skipped or repeated. By default `compatible`, as in Temporal. */
  readonly disambiguation?: Disambiguation;
  /** Turns every assumption, or those of some kinds, into an error. */
  readonly strict?: boolean | readonly AssumptionKind[];
  /** Two-digit years under this are 20xx, and the rest 19xx. By default 70. */
  readonly pivot?: number;
  /** The hours of morning, afternoon, evening and night. */
  readonly dayParts?: Partial<DayParts>;
  /** Reads with a pattern or a named format instead of the grammar. A list is tried in turn. */
  readonly pattern?: string | readonly string[];
  /** By default `strftime` if the pattern has a "%", else `ldml`. */
  readonly dialect?: DialectName;
  /** Adds zone abbreviations, or overrides built-in ones. */
  readonly abbreviations?: Abbreviations;
}

const DAY_PARTS: DayParts = { morning: [6, 12], afternoon: [12, 18], evening: [18, 21], night: [21, 6] };

/** An error in the value of an option is an error of that option, whatever raised it. */
function checked<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TempogramError) || error.code === 'invalid-option') throw error;
    throw new TempogramError(
      'invalid-option',
      `${name}: ${error.message}`,
      undefined,
      error.expected,
      error.found,
    );
  }
}

function checkNow(now: Now | undefined, place: Place): Now | undefined {
  if (now === undefined || now instanceof DateTime) return now;
  if (typeof now === 'function') return () => checked('now', () => toDateTime(now(), place));
  return checked('now', () => toDateTime(now, place));
}

function checkStrict(strict: unknown): AssumptionKind[] | undefined {
  if (strict === undefined || strict === false) return undefined;
  const kinds = Object.keys(REMEDIES) as AssumptionKind[];
  if (strict === true) return kinds;
  if (Array.isArray(strict)) return strict.map((kind) => oneOf('each kind in strict', kind, kinds));
  throw mismatch('invalid-option', 'strict to be true, false or a list of kinds', strict);
}

function checkDayParts(parts: Options['dayParts']): DayParts {
  if (parts === undefined) return DAY_PARTS;
  checkKeys('invalid-option', parts, Object.keys(DAY_PARTS));
  const rows = rowsOf('dayParts', parts).map(([name, hours]: [string, unknown]) => {
    if (
      Array.isArray(hours) &&
      hours.length === 2 &&
      hours.every((hour) => typeof hour === 'number' && hour >= 0 && hour <= 24)
    ) {
      return [name, [...(hours as number[])]];
    }
    throw mismatch('invalid-option', `the ${name} to be two hours from 0 to 24`, hours);
  });
  return { ...DAY_PARTS, ...(Object.fromEntries(rows) as Partial<DayParts>) };
}

const HOLIDAY_RANGES = {
  month: [1, 12],
  day: [1, 31],
  weekday: [1, 7],
  nth: [-5, 5],
  daysAfter: [-180, 180],
  easter: [-180, 180],
} as const;

function checkHolidays(holidays: Holidays): Map<string, HolidayRule> {
  const rows = rowsOf('holidays', holidays).map(([names, rule]) => {
    const fields = rowsOf(names, rule as Record<string, number>);
    if (
      !/^(easter|day month|(daysAfter )?month nth weekday)$/.test(
        fields
          .map(([key]) => key)
          .sort()
          .join(' '),
      )
    ) {
      throw mismatch(
        'invalid-option',
        `${names} to have month and day; month, weekday and nth; or easter`,
        Object.keys(rule).join(', '),
      );
    }
    for (const [key, value] of fields)
      inRange('invalid-option', `the ${key} of ${names}`, value, ...HOLIDAY_RANGES[key as 'day']);
    return [names.split('|')[0]!, { ...rule }] as const;
  });
  return new Map(rows);
}

let builtInHolidays: Map<string, HolidayRule> | undefined;

/** Options, checked and ready for use. */
export class Setup extends Syntax implements Settings {
  readonly place: Place;
  readonly isZoneGiven: boolean;
  readonly now: Now | undefined;
  readonly order: Order | undefined;
  readonly localeOrder: Order;
  readonly isLocaleGiven: boolean;
  readonly prefer: Options['prefer'];
  readonly weekStart: number;
  readonly pivot: number | undefined;
  readonly strict: readonly AssumptionKind[] | undefined;
  readonly dayParts: DayParts;
  readonly abbreviations: Abbreviations;
  readonly #holidays: Map<string, HolidayRule> | undefined;
  readonly patterns: readonly (Pattern | StandardName)[] | undefined;
  /** Whether the scanners would give what the grammar gives. */
  readonly canScan: boolean;

  constructor(options: Options, extension?: Extension) {
    super(options, extension);
    const { pivot, weekStart = 1, holidays } = options;
    const place = (this.place = new Place(options));
    this.isZoneGiven = options.zone !== undefined;
    this.now = checkNow(options.now, place);
    this.order = choice('order', options.order, ['MDY', 'DMY', 'YMD']);
    this.localeOrder = localeOrder(this.locales[0]);
    this.isLocaleGiven = this.locales.length > 0;
    this.prefer = choice('prefer', options.prefer, ['past', 'future']);
    this.weekStart = inRange('invalid-option', 'weekStart', weekStart, 1, 7);
    this.pivot = pivot === undefined ? undefined : inRange('invalid-option', 'pivot', pivot, 0, 100);
    this.strict = checkStrict(options.strict);
    this.dayParts = checkDayParts(options.dayParts);
    const added = rowsOf('abbreviations', options.abbreviations).map(([name, zones]) => {
      const meanings = [zones].flat().map((zone) => getZone(zone ?? null, place.zones));
      if (!meanings.length) throw mismatch('invalid-option', `a zone for ${name}`, 'none');
      return [name.toUpperCase(), meanings] as const;
    });
    this.abbreviations = { ...(this.isZope && ZOPE_ABBREVIATIONS), ...Object.fromEntries(added) };
    this.#holidays = holidays === undefined ? undefined : checkHolidays(holidays);
    const dialect = choice('dialect', options.dialect, DIALECT_NAMES);
    this.patterns =
      options.pattern === undefined
        ? undefined
        : [options.pattern].flat().map((pattern) => compilePattern(pattern, dialect, this.locale));
    if (this.patterns?.length === 0) throw mismatch('invalid-option', 'at least one pattern', 'none');
    this.canScan =
      !this.strict &&
      !this.isZope &&
      (this.patterns
        ? true
        : this.grammar
          ? this.grammar === 'iso'
          : !(this.isLocaleGiven && localeCalendar(this.locales[0]!)));
  }

  /** The locale that patterns are in, and that text is written in. */
  get locale(): string {
    return this.locales[0] ?? DEFAULT_LOCALE;
  }

  get holidays(): Map<string, HolidayRule> {
    return this.#holidays ?? (builtInHolidays ??= checkHolidays(HOLIDAYS));
  }
}

/** A value that cannot change behind our back, so that seeing it again means that nothing has changed. */
const isSteady = (name: string, value: unknown) =>
  typeof value !== 'object' || value instanceof DateTime || name === 'zone' || name === 'zones';

/** Turns options into a `Setup`. Most callers pass the same ones time after time, so the last are remembered. */
export class Setups {
  readonly #defaults: Options;
  readonly #extension: Extension | undefined;
  #plain: Setup | undefined;
  #last: Setup | undefined;
  /** The names and values that made `#last`, alternating. */
  #lastOptions: unknown[] = [];

  constructor(defaults: Options = {}, extension?: Extension) {
    this.#defaults = defaults;
    this.#extension = extension;
  }

  of(options: Options | undefined): Setup {
    if (options === undefined) return (this.#plain ??= new Setup(this.#defaults, this.#extension));
    const last = this.#lastOptions;
    let at = 0;
    for (const name in options) {
      if (last[at] !== name || last[at + 1] !== options[name as keyof Options]) return this.#make(options);
      at += 2;
    }
    return at && at === last.length ? this.#last! : this.#make(options);
  }

  /** An option that is undefined counts as left out. */
  withDefaults(options: Options): Options {
    const merged: Record<string, unknown> = { ...this.#defaults };
    for (const name in options)
      merged[name] = options[name as keyof Options] ?? merged[name] ?? options[name as keyof Options];
    return merged;
  }

  #make(options: Options): Setup {
    if (typeof options !== 'object' || !options)
      throw mismatch('invalid-option', 'an object of options', options);
    const seen: unknown[] = [];
    let steady = true;
    for (const name in options) {
      const value = options[name as keyof Options];
      steady &&= isSteady(name, value);
      seen.push(name, value);
    }
    const setup = new Setup(this.withDefaults(options), this.#extension);
    if (steady) [this.#last, this.#lastOptions] = [setup, seen];
    return setup;
  }
}
