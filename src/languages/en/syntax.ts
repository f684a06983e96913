import type { Language } from '../../grammar/language.ts';
import { HOLIDAYS } from './holidays.ts';
import { clockRules } from './rules/clocks.ts';
import { dateRules } from './rules/dates.ts';
import { dayRules } from './rules/days.ts';
import { durationRules } from './rules/durations.ts';
import { momentRules } from './rules/moments.ts';
import { periodRules } from './rules/periods.ts';
import { rangeRules } from './rules/ranges.ts';
import { shiftRules } from './rules/shifts.ts';
import { englishWords } from './words.ts';

/** The part of English that reading needs. It stands apart so that a bundle with only `parse` holds no more. */
export const englishSyntax = (): Language => ({
  tag: 'en',
  words: englishWords(),
  rules: [dateRules, clockRules, durationRules, dayRules, periodRules, shiftRules, momentRules, rangeRules],
  holidays: HOLIDAYS,
});
