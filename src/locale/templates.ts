// The layouts in which a locale writes dates and times, found by formatting a known moment.
import { dateFormat, namesOf, type Width, WIDTHS } from './names.ts';

export type TemplatePart =
  | { readonly field: 'literal'; readonly text: string }
  | {
      readonly field:
        'year' | 'month' | 'day' | 'weekday' | 'era' | 'hour' | 'minute' | 'second' | 'dayPeriod';
      /** How many digits a number is padded to, or the width of a name. */
      readonly width: number | Width;
    };

/** Wednesday 2009-09-02, 05:06:07. Every field has one digit, so padding shows. */
export const SAMPLE_TIME = 1_251_867_967_000;

/** 2008-12-31, which is in week 1 of 2009 however weeks are counted. */
const YEAR_END = 1_230_681_600_000;

/** Empty for the few layouts that show the week's year by mistake: on those, V8's `formatToParts` ends the process. */
export function templateOf(locale: string, options: Intl.DateTimeFormatOptions): TemplatePart[] {
  if (
    dateFormat(locale, { ...options, calendar: 'gregory', numberingSystem: 'latn' })
      .format(YEAR_END)
      .includes('09')
  )
    return [];
  return dateFormat(locale, options)
    .formatToParts(SAMPLE_TIME)
    .map(({ type: field, value }) => {
      if (field === 'literal') return { field, text: value };
      if (/^\p{Nd}+$/u.test(value)) return { field, width: [...value].length } as TemplatePart;
      const matches = (width: Width) =>
        (field === 'month' || field === 'weekday') &&
        [false, true].some((alone) => namesOf(locale, field, width, alone).includes(value));
      return { field, width: WIDTHS.find(matches) ?? 'short' } as TemplatePart;
    });
}

/** How a locale joins a date and a time, with "{date}" and "{time}" in their places. */
export function joinerOf(locale: string, dateStyle: 'long' | 'medium'): string {
  const text = (options: Intl.DateTimeFormatOptions) => dateFormat(locale, options).format(SAMPLE_TIME);
  const joiner = text({ dateStyle, timeStyle: 'short' })
    .replace(text({ dateStyle }), '{date}')
    .replace(text({ timeStyle: 'short' }), '{time}');
  return /{date}/.test(joiner) && /{time}/.test(joiner) ? joiner : '{date} {time}';
}
