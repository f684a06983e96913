// Whether a stretch of prose that can be read as a date is meant as one. Precision comes first:
// "may", "sat", "second", versions, telephone numbers, prices and scores need support from around them.
import type { DateNode, DurationNode, Node, NumericDateNode, ZoneNode } from '../../../ast/nodes.ts';
import { childrenOf } from '../../../ast/tree.ts';
import type { Span } from '../../../base/errors.ts';

const CONTEXT = 32;

const anyOf = (words: string) => `(?:${words.replaceAll(' ', '|')})`;
const endsIn = (words: string) => new RegExp(`(?:^|[^\\p{L}])${anyOf(words)}[\\s.:#]*$`, 'iu');

/** Words that a date follows. */
const LEADS_IN = endsIn(
  'on in of by for from to since until till through during before after between around next last this early mid late due dated born',
);
/** Words that some other kind of number follows. */
const LABELS = endsIn(
  'version ver v release build rev firmware room suite apt flat unit route highway box port pin code id no number ext tel phone fax call page pages pp chapter section verse psalm score scored won lost beat ratio scale odds rated size model flight order invoice item error windows',
);
/** After these, "last two hours" is a verb and a duration. */
const VERB_FOLLOWS =
  /(\b(will|to|may|might|can|could|should|would|must|not|they|usually|only)|n['’]t|['’]ll) $/i;
const REPEATS = endsIn('every each per once twice times');
/** What follows a date when the phrase is over: a mark, or a word that no number would count. */
const PHRASE_ENDS = new RegExp(
  `^(?:\\s*(?:$|[^\\s\\p{L}\\p{N}%°'’$€£/-]|- )|\\s+${anyOf('and or but so if when while because then please sharp to for with in on at by from as of is was will would works sounds instead too i we you he she it they there the a an that which')}(?![\\p{L}'’]))`,
  'iu',
);

/** A stretch of the text, with what stands on either side of it. */
class Place {
  readonly own: string;
  readonly before: string;
  readonly after: string;

  constructor(text: string, { start, end }: Span) {
    this.own = text.slice(start, end);
    this.before = text.slice(Math.max(0, start - CONTEXT), start);
    this.after = text.slice(end, end + CONTEXT);
  }

  get isLedIn(): boolean {
    return LEADS_IN.test(this.before) || /^(on|in|during) /i.test(this.own);
  }

  get endsPhrase(): boolean {
    return PHRASE_ENDS.test(this.after);
  }
}

function* descendants(node: Node | ZoneNode): Generator<Node | ZoneNode> {
  yield node;
  for (const [, child] of childrenOf(node)) yield* descendants(child);
}

const isRecent = (year: number | undefined) => year !== undefined && year >= 1500 && year < 2200;

/** Whether it is part of a longer word, number, code or amount. */
function isEmbedded({ own, before, after }: Place, isFullDate: boolean): boolean {
  // A full date is one even in a file's name.
  if (isFullDate) return /\d[-./:]$|[\d$€£#]$|\bv$/i.test(before) || /^(\d|[./]\d|-\d+(?![\d:]))/.test(after);
  return (
    /[A-Za-z\d_$€£¥#@=^]$|[A-Za-z\d][-./+'’]$|\d:$|[$€£] $/.test(before) ||
    /^([A-Za-z\d_%°²³]|[-./:,]\d)/.test(after) ||
    (/\d$/.test(own) && /^(-[A-Za-z]| ?[%°$€£])/.test(after))
  );
}

/** "2.11.4" is a version, and "3-1-2" a formation. */
function isDoubtfulNumbers({ numbers, year, month }: NumericDateNode, { own }: Place): boolean {
  if (month !== undefined) return false;
  if (year !== undefined) return !isRecent(year) || /^\d+\D\d{4}/.test(own);
  return numbers.length === 3 && !/^(\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\2\d\d)$/.test(own);
}

/** "May" and "march" are verbs, too. */
function isVerb({ year, shortYear }: DateNode, place: Place): boolean {
  if (year !== undefined || !/(?<![A-Za-z])(may|march|mar)(?![A-Za-z])/.test(place.own)) return false;
  if (/\bthis $/i.test(place.before) && /^may$/.test(place.own)) return /^ [a-z]/.test(place.after);
  const endsInVerb = /(may|march|mar)$/.test(place.own) && !/ of /.test(place.own);
  return (
    shortYear === undefined &&
    endsInVerb &&
    !/^\s*($|[^\s\p{L}]|(at|and|or|to|until|for|in|next|last|this)\b)/u.test(place.after)
  );
}

/** Readings that no context makes believable, wherever in the tree they are. */
function isRuledOut(node: Node | ZoneNode, text: string): boolean {
  if (!node.span) return false;
  const place = new Place(text, node.span);
  switch (node.type) {
    case 'numeric-date':
      return isDoubtfulNumbers(node, place);
    case 'ordinal-date':
      return true;
    case 'within':
      return /^\d\/\d+ of \d/.test(place.own); // A fraction: "1/2 of 2000".
    case 'clock':
      return /\d:\d(?!\d)|\d :|: \d/.test(place.own);
    case 'date': {
      const isShort = node.shortYear !== undefined && !/['’]|[-/.]\d+$|^\d+[-/.]/.test(place.own);
      // In "March 9, 12 people came" the last number is no year.
      if (isShort && (!place.endsPhrase || /\d年/.test(place.own) || !/\d\d$/.test(place.own))) return true;
      if (node.year !== undefined && !isRecent(node.year) && !/(b\.?c|a\.?d|c\.?e|year)/i.test(place.own))
        return node.day === undefined || !/^1\d{3}$/.test(String(node.year)) || !place.endsPhrase;
      return isVerb(node, place) || (node.day === undefined && /^\d+\s*\.\s*\d+$/.test(place.own));
    }
    default:
      return false;
  }
}

function isLikelyYear(place: Place): boolean {
  if (/[a-z年]/i.test(place.own.replace(/^(in|during) /i, '')))
    return !/thousand|^twenty/i.test(place.own) || place.endsPhrase;
  // "In 2019 sales rose", but "in 2000 cases".
  if (place.isLedIn) return place.endsPhrase || !/00$/.test(place.own) || !/^ \p{Ll}+s\b/u.test(place.after);
  return /^(19|20)\d\d$/.test(place.own) && place.endsPhrase && !/\d[ )]*$/.test(place.before);
}

function isLikelyDate(node: DateNode, place: Place): boolean {
  const { own } = place;
  if (node.month === undefined) {
    if (node.day === undefined) return isLikelyYear(place);
    // "The second" and "the 24th" usually count something else.
    return (
      place.endsPhrase &&
      !/^ (of|to|the|a|an)\b/.test(place.after) &&
      (/\d(st|nd|rd|th)$/i.test(own)
        ? !/\b(a|his|her|my|our|their|its|came|finished|ranked|placed) $/i.test(place.before)
        : /\bon $/i.test(place.before) || /^on /i.test(own))
    );
  }
  if ((node.day ?? node.year ?? node.shortYear) !== undefined)
    return (
      node.day !== undefined ||
      /[a-z年]/i.test(own) ||
      /^\d{4}-\d\d$|^\d\d\/\d{4}$/.test(own) ||
      place.isLedIn
    );
  const isAlsoWord = /\b(may|march|august)$/i.test(own) || /\b\p{L}{3}\.?$/u.test(own);
  // A capitalised word after it makes it a name: "June Carter".
  return !/^ [A-Z][a-z]/.test(place.after) && (place.isLedIn || !isAlsoWord || /\b(March|August)$/.test(own));
}

function isLikelyDuration({ parts }: DurationNode, place: Place): boolean {
  const { own, after } = place;
  if (/^[ -]old\b/.test(after) || /^[+−-]/.test(own)) return false;
  if (parts.length > 1) return !/^(\d+ ?[a-z],? ?)+$/i.test(own) || /\d[hdw]/.test(own);
  // One letter is as likely to be metres or millions, and "us" is a word.
  if (/(?<![a-z])(?!h)(\p{L}|us|mons?|micros?|nanos?)\.?$/iu.test(own)) return false;
  return (
    !/(?<!\d ?|one )(second|quarter)$|quarters$/i.test(own) || (/second$/i.test(own) && place.endsPhrase)
  );
}

/** Whether a time in words or bare numbers has nothing in it that only a time has. */
const isBareTime = (own: string) =>
  !/\d:\d|\dh\d|[ap]\.? ?m\b|\d[ap]$|clock|ish|noon|mid|past|quarter|half|minute|[^ -~]/i.test(own);

function isLikely(node: Node, text: string, place: Place): boolean {
  const inner = (child: Node | undefined) =>
    !!child && isLikely(child, text, child.span ? new Place(text, child.span) : place);
  const isAt = /^at /i.test(place.own) || /\b(at|after|before|until) $/i.test(place.before);
  switch (node.type) {
    case 'date':
      return isLikelyDate(node, place);
    case 'numeric-date':
      return (
        node.numbers.length > 2 ||
        (node.year ?? node.month) !== undefined ||
        (!/^(on )?24\/7$/.test(place.own) &&
          (/\d\/\d+,? (or |and )?$/.test(place.before) ||
            (place.isLedIn && place.endsPhrase && !/^ of\b/.test(place.after))))
      );
    case 'weekday':
      if (node.date)
        return (
          node.date.type !== 'date' ||
          node.date.month !== undefined ||
          !/^(on )?(sat|sun|wed)\b/.test(place.own) ||
          place.endsPhrase
        );
      return (
        !/(?<![a-z])(sat|sun|wed|mon)\.?$/i.test(place.own) ||
        /\b(Mon|Wed)\.?$/.test(place.own) ||
        (place.isLedIn && !/\b(in|of|to|for|from) $/i.test(place.before))
      );
    case 'clock':
      if (isBareTime(place.own)) return isAt && place.endsPhrase && !/^ (to|of|the|a|an)\b/.test(place.after);
      return !/\d[ap]$/.test(place.own) || isAt;
    case 'day-part':
      return !/\bgood $/i.test(place.before) && !/^(the )?night$/i.test(place.own);
    case 'duration':
      return isLikelyDuration(node, place);
    case 'relative':
      // "The day" and "the last minute" are seldom dates.
      if (/^(in )?(the|my) \w+$/i.test(place.own) || /\b(second|half)$/i.test(place.own))
        return /week|month|year/i.test(place.own) && place.endsPhrase;
      return true;
    case 'nth':
      return !!node.of || !/half|^h\d/i.test(place.own);
    case 'week-date':
      return !/^w\d/i.test(place.own);
    case 'decade':
      return (
        (/the |['’]|\d{4}/i.test(place.own) &&
          !/\btens$/.test(place.own) &&
          !/\b(his|her|their|my|your) $/i.test(place.before)) ||
        /thousand|teen/.test(place.own)
      );
    case 'range':
      if (node.start && node.end)
        return (
          inner(node.start) ||
          inner(node.end) ||
          (node.start.type === 'date' && node.end.type === 'date' && isRecent(node.start.year)) ||
          (node.start.type === 'numeric-date' && node.end.type === 'numeric-date')
        );
      return inner(node.start ?? node.end);
    case 'window':
      return !VERB_FOLLOWS.test(place.before);
    case 'datetime':
      return (
        !!(node.date && (node.time ?? node.part)) ||
        !!(node.time && node.part) ||
        inner(node.date ?? node.time ?? node.part)
      );
    default:
      return true;
  }
}

export function isPlausible(node: Node, text: string, span: Span): boolean {
  const place = new Place(text, span);
  const all = [...descendants(node)];
  const isFullDate = all.some(
    (one) =>
      (one.type === 'date' && one.day !== undefined && isRecent(one.year)) ||
      (one.type === 'numeric-date' && isRecent(one.year)),
  );
  if (isEmbedded(place, isFullDate) || REPEATS.test(place.before)) return false;
  const isOnlyFigures = !/\p{L}/u.test(place.own);
  if (isOnlyFigures && LABELS.test(place.before) && !(isFullDate && /\D/.test(place.own))) return false;
  const isWholeText =
    text.length < span.end - span.start + CONTEXT && !(place.before + place.after).trim() && /\d/.test(text);
  return !all.some((one) => isRuledOut(one, text)) && (isWholeText || isLikely(node, text, place));
}
