// The public functions that write values.
import { checkKeys, mismatch, oneOf } from '../base/errors.ts';
import { SECOND, UNITS } from '../base/units.ts';
import { describeDistance, describeDuration, describeOnCalendar } from '../format/describe.ts';
import { DURATION_STYLES, type DurationStyle, durationText } from '../format/durations.ts';
import { say } from '../format/say.ts';
import { type Width, WIDTHS } from '../locale/names.ts';
import { checkLocales, DEFAULT_LOCALE } from '../locale/tags.ts';
import { compilePattern, DIALECT_NAMES, type DialectName, writeWith } from '../pattern/compile.ts';
import type { FormatName } from '../pattern/named.ts';
import { DateTime, type DateTimeLike } from '../time/date-time.ts';
import { Duration } from '../time/duration.ts';
import { Interval } from '../time/interval.ts';
import { temporalKind } from '../time/temporal.ts';
import type { ZoneLike } from '../zone/lookup.ts';
import type { Options } from './options.ts';
import { choice, OPTION_NAMES } from './syntax-options.ts';

/** A pattern in one of the dialects, or the name of a format. */
export type PatternText = FormatName | (string & {});

/** The options for reading are accepted too, and ignored, so that one object can serve both ways. */
export interface FormatOptions extends Options {
  /** Shows the value in this zone. By default its own. */
  readonly zone?: ZoneLike;
  readonly dialect?: DialectName;
}

export interface HumanizeOptions extends Options {
  /** Measures from this moment rather than from now: "1 month before". */
  readonly relativeTo?: DateTimeLike;
  /** Whether to say "ago" or "in". By default a `DateTime` does and a `Duration` does not. */
  readonly direction?: boolean;
  /** The smallest unit to use. By default `second`. */
  readonly granularity?: 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';
  /** A unit is used once the amount is at least this much of it. By default 0.85. */
  readonly threshold?: number;
  /** "3 hours" (the default), "3 hr" or "3h". */
  readonly style?: Width;
  /** Names the day and the time: "tomorrow at 5:00 PM". */
  readonly calendar?: boolean;
}

const localeOf = (options: Options) => checkLocales(options.locale)[0] ?? DEFAULT_LOCALE;
const isDuration = (value: unknown): value is Duration =>
  value instanceof Duration || temporalKind(value) === 'Duration';

function shown(value: DateTimeLike, { zone, zones }: Options): DateTime {
  return zone === undefined && value instanceof DateTime ? value : DateTime.from(value, { zone, zones });
}

/** Writes a duration as `iso`, `compact`, `clock` or `words`. */
export function format(value: Duration, style: DurationStyle, options?: FormatOptions): string;
/** Writes a moment with a pattern or a named format. An interval is its two ends, with a slash between. */
export function format(value: DateTimeLike | Interval, pattern: PatternText, options?: FormatOptions): string;
export function format(
  value: DateTimeLike | Duration | Interval,
  pattern: string,
  options: FormatOptions = {},
): string {
  checkKeys('invalid-option', options, OPTION_NAMES);
  if (isDuration(value))
    return durationText(
      Duration.from(value),
      oneOf('the style', pattern, DURATION_STYLES),
      localeOf(options),
    );
  const compiled = compilePattern(
    pattern,
    choice('dialect', options.dialect, DIALECT_NAMES),
    localeOf(options),
  );
  const write = (moment: DateTimeLike | null) =>
    moment === null ? '..' : writeWith(compiled, shown(moment, options));
  return value instanceof Interval
    ? `${write(value.start)}/${write(value.end)}`
    : writeWith(compiled, shown(value, options));
}

/** Says roughly when a moment is, or how long a duration is: "5 minutes ago", "3 hours". */
export function humanize(value: DateTimeLike | Duration, options: HumanizeOptions = {}): string {
  checkKeys('invalid-option', options, [
    'relativeTo',
    'direction',
    'granularity',
    'threshold',
    'style',
    'calendar',
    ...OPTION_NAMES,
  ]);
  const {
    relativeTo,
    direction,
    calendar,
    threshold = 0.85,
    granularity = 'second',
    style = 'long',
  } = options;
  if (typeof threshold !== 'number' || !(threshold >= 0))
    throw mismatch('invalid-option', 'a threshold of 0 or more', threshold);
  for (const [name, flag] of Object.entries({ direction, calendar })) {
    if (flag !== undefined && typeof flag !== 'boolean')
      throw mismatch('invalid-option', `${name} to be true or false`, flag);
  }
  const coarseness = {
    smallest: UNITS.indexOf(oneOf('granularity', granularity, UNITS.slice(0, SECOND + 1))),
    threshold,
  };
  const voice = {
    locale: localeOf(options),
    width: oneOf('style', style, WIDTHS),
    isBetweenMoments: relativeTo !== undefined,
  };
  if (isDuration(value))
    return say(describeDuration(Duration.from(value), coarseness, direction ?? false), voice);

  const moment = shown(value, options);
  const from = DateTime.now({ now: relativeTo ?? options.now, zone: moment.zone, zones: options.zones });
  return say(
    calendar
      ? describeOnCalendar(from, moment)
      : describeDistance(from, moment, coarseness, direction ?? true),
    voice,
    moment,
  );
}
