import { checkKeys, mismatch, oneOf } from '../base/errors.ts';
import { SECOND, UNITS } from '../base/units.ts';
import { describeDistance, describeDuration, describeOnCalendar } from '../format/describe.ts';
import { say } from '../format/say.ts';
import { type Width, WIDTHS } from '../locale/names.ts';
import { DateTime, type DateTimeLike } from '../time/date-time.ts';
import { Duration } from '../time/duration.ts';
import { isDuration, localeOf, shown } from './format.ts';
import { checkFlag } from './option-checks.ts';
import type { Options } from './options.ts';
import { OPTION_NAMES } from './syntax-options.ts';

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
  checkFlag('direction', direction);
  checkFlag('calendar', calendar);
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
