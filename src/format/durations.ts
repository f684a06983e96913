// Durations as text. Every style reads back as the same length.
import { fractionText, pad } from '../base/digits.ts';
import { DAY, HOUR, MONTH, UNITS, WEEK, YEAR } from '../base/units.ts';
import { unitNamesOf } from '../locale/amounts.ts';
import type { Width } from '../locale/names.ts';
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import { Duration } from '../time/duration.ts';

export const DURATION_STYLES = ['iso', 'compact', 'clock', 'words'] as const;

/** `P1W3DT2H`, `1w 3d 2h`, `10 days, 2:00:00`, or `1 week, 3 days, 2 hours`. */
export type DurationStyle = 'iso' | 'compact' | 'clock' | 'words';

const SYMBOLS = ['y', 'mo', 'w', 'd', 'h', 'm', 's', 'ms', 'µs', 'ns'];

/** In English where the locale has no name that could be read back. */
export function amountText(count: number, unit: number, width: Width, locale: string): string {
  const isSymbol = width === 'narrow' && (locale === DEFAULT_LOCALE || locale === 'en');
  // Past 2^53, `Intl` would write digits that the number does not have.
  const local =
    isSymbol || !Number.isSafeInteger(count)
      ? undefined
      : unitNamesOf(locale).write(count, UNITS[unit]!, width);
  return local ?? BigInt(count) + SYMBOLS[unit]!;
}

function amounts(fields: readonly number[], width: Width, locale: string): string[] {
  return fields.flatMap((count, unit) => (count ? amountText(count, unit, width, locale) : []));
}

function clockText({ fields }: Duration, locale: string): string {
  const clock = Duration.of(fields.map((count, unit) => (unit < HOUR ? 0 : count))).round({
    largestUnit: 'hour',
  });
  const time = `${clock.hours}:${pad(clock.minutes)}:${pad(clock.seconds)}${fractionText(clock.clockNanos)}`;
  const calendar = [fields[YEAR]!, fields[MONTH]!, 0, fields[WEEK]! * 7 + fields[DAY]!];
  return [...amounts(calendar, 'long', locale), time].join(', ');
}

/** Commas stand in where two numbers would meet, or a hyphen between amounts could be read as a sign. */
function listed(parts: readonly string[], style: DurationStyle, locale: string): string {
  const list =
    style === 'words' && new Intl.ListFormat([locale, DEFAULT_LOCALE], { type: 'unit' }).formatToParts(parts);
  const isUnclear = list
    ? list.some(({ type, value }) => type === 'literal' && value.includes('-'))
    : parts.some((part, index) => /\p{Nd}$/u.test(part) && /^\p{Nd}/u.test(parts[index + 1] ?? ''));
  if (isUnclear) return parts.join(', ');
  return list ? list.map(({ value }) => value).join('') : parts.join(' ');
}

export function durationText(duration: Duration, style: DurationStyle, locale: string): string {
  if (style === 'iso') return duration.toString();
  const sign = duration.sign < 0 ? '-' : '';
  if (style === 'clock') return sign + clockText(duration.abs(), locale);
  const width = style === 'compact' ? 'narrow' : 'long';
  const parts = duration.sign
    ? amounts(duration.abs().fields, width, locale)
    : [amountText(0, UNITS.indexOf('second'), width, locale)];
  return sign + listed(parts, style, locale);
}
