// Numbers that only look like dates: versions, fractions, amounts, ranks and addresses.
import type { DateNode, Node, NumericDateNode } from '../../../ast/nodes.ts';
import { type Cue, endsPhrase, isLedIn, isRecent } from './context-cues.ts';
import {
  COUNTED,
  DATE_NOUNS,
  DETERMINERS,
  MONTH_PREPOSITIONS,
  POSSESSIVES,
  QUANTITY_LEADS,
  RANKED,
} from './word-lists.ts';

/** "2.11.4" is a version, and "3-1-2" a formation. */
export const isVersion: Cue<NumericDateNode> = ({ own }, { numbers, year, month }) => {
  if (month !== undefined) return false;
  if (year !== undefined) return !isRecent(year) || /^\d+\D\d{4}/.test(own);
  return numbers.length === 3 && !/^(\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\2\d\d)$/.test(own);
};

/** "1/2 cup", "4/5 stars", "24/7". */
export const isFraction: Cue<NumericDateNode> = (
  at,
  { numbers: [top = 0, bottom = 0, third], year, month },
) => {
  if ((third ?? year ?? month) !== undefined || /\d\/\d+,? (or |and )?$/.test(at.before)) return false;
  if (
    at.precedes(COUNTED) ||
    /^ of\b/.test(at.after) ||
    /\b(going|went|shot|shooting|gave|got) $/i.test(at.before) ||
    /24\/7$/.test(at.own) ||
    /\d $/.test(at.before)
  )
    return true;
  const isCommon = top <= bottom && (bottom <= 5 || bottom === 8 || bottom === 10);
  return isCommon && !((isLedIn(at) || at.follows(DATE_NOUNS)) && (endsPhrase(at) || /^on /i.test(at.own)));
};

/** In "March 9, 12 people came" and "June 3, 10 and 17", the last number is no year. */
export const hasCountForYear: Cue<Node> = (at, node) => {
  const short =
    node.type === 'date'
      ? node.shortYear
      : node.type === 'numeric-date' && node.month
        ? node.numbers[1]
        : undefined;
  if (short === undefined || /['’]|[-/.]\d+$|^\d+[-/.]|^\d+\p{L}+\d+$/u.test(at.own)) return false;
  return (
    !endsPhrase(at) || /\d年/.test(at.own) || !/\d\d$/.test(at.own) || (short < 32 && /,|^\D/.test(at.own))
  );
};

export const hasOddYear: Cue<DateNode> = (at, { year, day }) => {
  if (year === undefined || isRecent(year) || /b\.?c|a\.?d|c\.?e|year/i.test(at.own)) return false;
  return (
    year < 1000 ||
    year > 2199 ||
    !endsPhrase(at) ||
    (day === undefined && !/[a-z]/i.test(at.own) && !at.isLedBy(MONTH_PREPOSITIONS))
  );
};

export const isDecimal: Cue<DateNode> = ({ own }, { day }) =>
  day === undefined && /^\d+\s*\.\s*\d+$/.test(own);

/** "2000 dollars", "a capacity of 2000", "1600 Pennsylvania Ave". */
export const isQuantity: Cue<DateNode> = (at, { year, month }) => {
  if (month !== undefined || year === undefined) return false;
  if (/[a-z年]/i.test(at.own.replace(/^(in|during) /i, '')))
    return /thousand|^twenty/i.test(at.own) && !endsPhrase(at);
  const isRound = year % 50 === 0;
  if (at.follows(QUANTITY_LEADS) || /\d[ )]*$/.test(at.before) || /^ \d/.test(at.after)) return true;
  if (at.isLedBy(MONTH_PREPOSITIONS)) return isRound && !endsPhrase(at) && /^ \p{Ll}+s\b/u.test(at.after);
  if (
    at.precedes(COUNTED) ||
    /^ ?[x×] ?\d/.test(at.after) ||
    /\b\p{Lu}{2,5} $/u.test(at.before) ||
    (isRound && !endsPhrase(at) && !at.follows(DETERMINERS))
  )
    return true;
  if (year < 1900 || year > 2060) return !(isLedIn(at) && endsPhrase(at) && !isRound);
  const countsSomething = /^ \p{Ll}+s\b/u.test(at.after) && !endsPhrase(at);
  return countsSomething && (isRound || !(at.follows(DETERMINERS) || at.follows(POSSESSIVES) || isLedIn(at)));
};

/** "The second" and "the 24th" usually count something else. */
export const isRank: Cue<DateNode> = (at, { year, shortYear, month, day }) => {
  if (day === undefined || (year ?? shortYear ?? month) !== undefined) return false;
  if (!endsPhrase(at) || /^ (of|to|the|a|an)\b/.test(at.after))
    return (
      !/\b(on|by|until|till|before) the \d+(st|nd|rd|th)$/i.test(at.before + at.own) ||
      at.precedes(RANKED) ||
      !/^ (\p{Ll}|I)/u.test(at.after)
    );
  if (/\d(st|nd|rd|th)$/i.test(at.own))
    return (
      at.follows(POSSESSIVES) ||
      /\b(came|finished|ranked|placed) $/i.test(at.before) ||
      (/^\d/.test(at.own) && !isLedIn(at) && /^ in\b/.test(at.after))
    );
  return !/\bon $/i.test(at.before) && !/^on /i.test(at.own);
};

export const isAddress: Cue<DateNode> = ({ own, after }) =>
  /^\d/.test(own) && /^( \p{Lu}\w+)* (St|Street|Ave|Avenue|Rd|Road|Blvd|Drive|Lane|Way)\b/u.test(after);

/** "They will march 15 miles". */
export const endsInCount: Cue<DateNode> = (at, { day }) =>
  day !== undefined && /^(march|may) \d\d?$/.test(at.own) && at.precedes(COUNTED);

export const isCode: Cue<DateNode> = (at, { year, month, day }) =>
  year !== undefined &&
  month !== undefined &&
  day === undefined &&
  !/[a-z年]|^\d{4}-\d\d$|^\d\d\/\d{4}$/i.test(at.own) &&
  !isLedIn(at);
