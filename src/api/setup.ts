import { checkRecord, inRange, mismatch } from '../base/errors.ts';
import type { HolidayRule } from '../base/holiday-rule.ts';
import { ZOPE_ABBREVIATIONS } from '../base/zone-abbreviations.ts';
import type { AssumptionKind } from '../eval/notes.ts';
import type { DayParts, Order, Settings } from '../eval/settings.ts';
import { type Extension, holidaysFor } from '../languages/assemble.ts';
import { localeOrder } from '../locale/order.ts';
import { localeCalendar } from '../locale/other-calendars.ts';
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import { DIALECT_NAMES, type GrammarName, readersOf } from '../pattern/compile-pattern.ts';
import type { Pattern } from '../pattern/pattern.ts';
import type { Now } from '../time/date-time.ts';
import { Place } from '../time/place.ts';
import type { Abbreviations } from '../zone/home-abbreviation.ts';
import { getZone } from '../zone/lookup.ts';
import {
  checkDayParts,
  checkDaysOff,
  checkFlag,
  checkHolidays,
  checkNow,
  checkStrict,
} from './option-checks.ts';
import type { Options } from './options.ts';
import { Snapshot } from './snapshot.ts';
import { choice, rowsOf, Syntax } from './syntax-options.ts';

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
  #holidays: Map<string, HolidayRule> | undefined;
  readonly daysOff: Settings['daysOff'];
  readonly fiscalYearStart: number | undefined;
  readonly hemisphere: Options['hemisphere'];
  readonly takesHoursAsWritten: boolean;
  readonly asMoment: boolean;
  readonly patterns: readonly (Pattern | GrammarName)[] | undefined;
  /** Whether the scanners would give what the grammar gives. */
  readonly canScan: boolean;

  constructor(options: Options, extension?: Extension) {
    super(options, extension);
    const { pivot, weekStart = 1, holidays, fiscalYearStart } = options;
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
    this.daysOff = checkDaysOff(options.daysOff, () => holidays ?? holidaysFor(this.locales, this.packs));
    this.fiscalYearStart =
      fiscalYearStart === undefined
        ? undefined
        : inRange('invalid-option', 'fiscalYearStart', fiscalYearStart, 1, 12);
    this.hemisphere = choice('hemisphere', options.hemisphere, ['north', 'south']);
    this.takesHoursAsWritten =
      choice('openHours', options.openHours, ['daytime', 'as-written']) === 'as-written';
    this.asMoment = checkFlag('asMoment', options.asMoment);
    const dialect = choice('dialect', options.dialect, DIALECT_NAMES);
    this.patterns =
      options.pattern === undefined
        ? undefined
        : [options.pattern].flat().flatMap((pattern) => readersOf(pattern, dialect, this.locale));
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
    return (this.#holidays ??= checkHolidays(holidaysFor(this.locales, this.packs)));
  }
}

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
      if (last[at] !== name || !Snapshot.shows(last[at + 1], options[name as keyof Options]))
        return this.#make(options);
      at += 2;
    }
    return at && at === last.length ? this.#last! : this.#make(options);
  }

  /** An option that is undefined counts as left out. */
  withDefaults(options: Options): Options {
    checkRecord('invalid-option', options);
    const merged: Record<string, unknown> = { ...this.#defaults };
    for (const name in options)
      merged[name] = options[name as keyof Options] ?? merged[name] ?? options[name as keyof Options];
    return merged;
  }

  #make(options: Options): Setup {
    checkRecord('invalid-option', options);
    const seen: unknown[] = [];
    for (const name in options) seen.push(name, Snapshot.of(options[name as keyof Options]));
    const setup = new Setup(this.withDefaults(options), this.#extension);
    [this.#last, this.#lastOptions] = [setup, seen];
    return setup;
  }
}
