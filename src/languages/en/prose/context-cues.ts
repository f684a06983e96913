// What the words on either side of a stretch say, which several cues ask.
import type { Surroundings } from '../../../grammar/surroundings.ts';
import { COUNTED, PHRASE_STARTERS, PREPOSITIONS } from './word-lists.ts';

/** One reason to doubt that a node is meant as a date. */
export type Cue<T> = (at: Surroundings, node: T) => boolean;

export const isRecent = (year: number | undefined) => year !== undefined && year >= 1500 && year < 2200;
export const isLedIn = (at: Surroundings) => at.follows(PREPOSITIONS) || /^(on|in|during) /i.test(at.own);
export const followsName = (at: Surroundings) =>
  /\S +\p{Lu}[\p{L}'’]* $|\p{Lu}{2} $/u.test(at.before) && !/[.!?:] +\S+ $/.test(at.before);
export const precedesName = (at: Surroundings) => /^ \p{Lu}\p{Ll}/u.test(at.after);

/** A mark follows, or a word that no number would count. */
export const endsPhrase = ({ after }: Surroundings): boolean =>
  /^\s*($|[^\s\p{L}\p{N}%°'’$€£/-]|- )/u.test(after) ||
  /^[ \t]*\n/.test(after) ||
  (/^\s/.test(after) && PHRASE_STARTERS.starts(after));

/** Whether the next word is what a number counts, as far as its form shows. */
export const precedesCounted = (at: Surroundings) =>
  !endsPhrase(at) &&
  (at.precedes(COUNTED) || !/^ \p{Ll}/u.test(at.after) || /^( \p{L}+)? \p{L}+[^\Wsu]s\b/u.test(at.after));
