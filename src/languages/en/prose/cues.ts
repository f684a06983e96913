import type { ProseCues } from '../../../grammar/language.ts';
import { isPlausible } from './plausible.ts';

/** Abbreviations of zones that are not also words. The others must be in capitals. */
const SAFE_IN_LOWER_CASE =
  /^(utc|gmt|[ecmp][sd]t|ces?t|[bij]st|ae[sd]t|eastern|central|mountain|pacific|.* time)$/i;
const FULL_WORDS = /^(may|june|july|days?|week|year|hour|now|noon|am|pm|half|.{5,})$/i;

export const englishCues: ProseCues = {
  isPlausible,
  isIdle: (word, { type }) =>
    /^(on|during)$/i.test(word) ||
    (/^(in|for)$/i.test(word) && !/shift|range|window|day-part|datetime|weekday-count/.test(type)),
  leadsIn: (word) => /^(on|in|for|during|over|from)$/i.test(word),
  isWholeWord: (word) => FULL_WORDS.test(word) && !/\.|^thurs$/i.test(word),
  isOnlyZone: (word) => SAFE_IN_LOWER_CASE.test(word),
};
