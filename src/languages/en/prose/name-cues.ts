// Words that only look like months, days and seasons: verbs, people and titles.
import type { DateNode, HolidayNode, Node, SeasonNode, WeekdayNode } from '../../../ast/nodes.ts';
import type { Surroundings } from '../../../grammar/surroundings.ts';
import { type Cue, endsPhrase, followsName, isLedIn, precedesName } from './context-cues.ts';
import {
  AGREEMENTS,
  DETERMINERS,
  FESTIVE_THINGS,
  MONTH_PREPOSITIONS,
  MOVING_VERBS,
  QUANTITY_LEADS,
  TITLE_WORDS,
} from './word-lists.ts';

const isInList = ({ before, after }: Surroundings) =>
  /(day|\b(mon|tues?|wed|thu|thurs|fri|sat|sun)|\d)(,| or| and| &|\/) ?$/i.test(before) ||
  /^ ?(\/|or |and |& )(sun|mon|\w+day)\b/i.test(after);

/** "Section 5 may apply", "this may help". */
export const isVerb: Cue<DateNode> = ({ own, before, after }, { year, shortYear }) => {
  if (
    (year ?? shortYear) !== undefined ||
    !/(?<![A-Za-z])(may|march|mar)$/.test(own) ||
    / of |\d(st|nd|rd|th) /.test(own)
  )
    return false;
  if (/\b(since|until|till|in|next|last|early|mid|late|of|during) $/i.test(before)) return false;
  if (own === 'march' && /\bto $/i.test(before) && /^ (from|to|in|for)\b/.test(after))
    return !MOVING_VERBS.isIn(before);
  if (/\bthis $/i.test(before) && own === 'may') return /^ [a-z]/.test(after);
  return (
    !/^\s*($|[^\s\p{L}]|(at|and|or|to|until|for|in|next|last|this|from|so|but|if|please)\b)/u.test(after) &&
    !/^(on|in) /i.test(own)
  );
};

/** "thanks April!", "June Carter", "the Wedding March". */
export const isPersonOrEvent: Cue<DateNode> = (at, { year, shortYear, month, day }) => {
  if (month === undefined || (year ?? shortYear ?? day) !== undefined || at.isLedBy(MONTH_PREPOSITIONS))
    return false;
  const followsFirstName = /\b\p{Lu}\p{Ll}+ $/u.test(at.before) && !isLedIn(at) && !at.follows(DETERMINERS);
  if (precedesName(at) || (followsFirstName && /^(March|May)$/.test(at.own))) return true;
  if (/\b(January|February|March|April|May|June|July|August|\w+ber),? (and |or |& )?$/.test(at.before))
    return false;
  if (/^ (and|or|&) (January|February|March|April|May|June|July|August|\w+ber)\b/.test(at.after))
    return false;
  if (/^march$/i.test(at.own)) return followsName(at) || (at.own === 'march' && !isLedIn(at));
  if (!/^(april|may|june|august|\p{L}{3}\.?)$/iu.test(at.own)) return false;
  // "The June invoice" and "for June" are months; "to June" and "from April" may well be people.
  const describes =
    at.follows(DETERMINERS) &&
    (/^\p{Lu}/u.test(at.own) ? /^ \p{Ll}/u.test(at.after) : at.own.length > 3 && /the $/i.test(at.before));
  return (
    !describes &&
    !(
      isLedIn(at) &&
      !/\b(thanks?|talk\w*|sp(eak|oke)|sen[dt]|g[ai]ve|e?mail\w*|message|note|call\w*|said|say)\b[^.!?]*\b(to|from) $/i.test(
        at.before,
      )
    )
  );
};

/** "the Sunday Times", "USA Today". */
export const isTitle: Cue<Node> = (at) =>
  /^\p{Lu}\p{Ll}/u.test(at.own) &&
  ((at.precedes(TITLE_WORDS) && precedesName(at)) ||
    (/^(Today|Tomorrow|Tonight|Yesterday)$/.test(at.own) &&
      followsName(at) &&
      !/\b(Due|Ends|Starts|Call|Meeting) $/.test(at.before)));

/** "We saw 28 Days Later". */
export const isInTitleCase: Cue<Node> = ({ own, before }) =>
  /^\S+( \p{Lu}\p{Ll}+){2,}$/u.test(own) && /(^|\s)\p{Ll}+ ["“]?$/u.test(before);

/** "She sat in the sun". */
export const isShortWord: Cue<WeekdayNode> = (at, { date }) => {
  if (date)
    return (
      date.type === 'date' &&
      date.month === undefined &&
      !/\d(st|nd|rd|th)$/i.test(at.own) &&
      (!endsPhrase(at) || /\b(we|I|they|he|she|you) $/i.test(at.before))
    );
  if (!/(?<![a-z])(sat|sun|wed|mon)\.?$/i.test(at.own) || /\b(Mon|Wed)\.?$/.test(at.own) || isInList(at))
    return false;
  if (at.follows(DETERMINERS)) return true;
  if (/^S/.test(at.own) && !at.startsSentence && !precedesName(at)) return false;
  return (
    !at.precedes(AGREEMENTS) &&
    !/\b(see (you|u|ya)|free|do|about) $/i.test(at.before) &&
    !(isLedIn(at) && !/\b(in|of|to|for|from) $/i.test(at.before))
  );
};

/** "a fall", "spring into action". */
export const isOtherSense: Cue<SeasonNode> = (at) =>
  followsName(at) ||
  precedesName(at) ||
  /^ of (?!\d)/.test(at.after) ||
  !(
    at.isLedBy(MONTH_PREPOSITIONS) ||
    (/summer|winter|autumn/i.test(at.own) &&
      (isLedIn(at) || /^the /i.test(at.own) || at.follows(QUANTITY_LEADS)) &&
      endsPhrase(at))
  );

/** "The Christmas party" is on some other day. */
export const describesEvent: Cue<HolidayNode> = (at) => at.precedes(FESTIVE_THINGS) && !/^on /i.test(at.own);
