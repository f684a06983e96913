import type { Language } from '../../grammar/language.ts';
import { englishHolidays } from './holidays.ts';
import { asideRules } from './rules/asides.ts';
import { boundRules } from './rules/bounds.ts';
import { clockRules } from './rules/clocks.ts';
import { dateRules } from './rules/dates.ts';
import { dayRules } from './rules/days.ts';
import { durationRules } from './rules/durations.ts';
import { fiscalRules } from './rules/fiscal.ts';
import { momentRules } from './rules/moments.ts';
import { periodRules } from './rules/periods.ts';
import { rangeRules } from './rules/ranges.ts';
import { shiftRules } from './rules/shifts.ts';
import { twoReadingRules } from './rules/two-readings.ts';
import { windowRules } from './rules/windows.ts';
import { englishZoneRules } from './rules/zones.ts';
import { englishWords } from './words.ts';

/** The part of English that reading needs. It stands apart so that a bundle with only `parse` holds no more. */
export const englishSyntax = (): Language => ({
  tag: 'en',
  words: englishWords(),
  rules: [
    dateRules,
    clockRules,
    durationRules,
    dayRules,
    periodRules,
    shiftRules,
    momentRules,
    rangeRules,
    boundRules,
    windowRules,
    fiscalRules,
    englishZoneRules,
    twoReadingRules,
    asideRules,
  ],
  endings: [
    ['a unit', 'days'],
    ['a unit or a day', 'week'],
    ['a time', '5pm'],
    ['a date', 'June 3'],
    ['an amount of time', '3 days'],
    ['an end', 'and June 3'],
    ['a month', 'June'],
  ],
  holidays: englishHolidays,
});
