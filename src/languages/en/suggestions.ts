import { MONTH_NAMES, WEEKDAY_NAMES } from '../../base/gregorian.ts';
import type { SuggestionHints } from '../../grammar/language.ts';

const LIKELIEST =
  /* @__PURE__ */ `tomorrow today pm am week days hours weeks ago next now month year minutes months day hour minute in Monday Friday
  last this end of yesterday tonight noon weekend years Tuesday Wednesday Thursday Saturday Sunday morning afternoon evening`.split(
    /\s+/,
  );

const COUNTED = '(day|hour|week|month|year|minute|[A-Z]\\w+day)';
/** The grammar reads "3 day" and "next weeks", but neither is worth offering. */
const DISAGREES = /* @__PURE__ */ new RegExp(
  `\\b(1|an?|one|next|last|this|the|of) ${COUNTED}s\\b|(\\b([2-9]|\\d\\d+|two|three|f(our|ive|ew)|six|seven|eight|nine|ten)|teen|ty) ${COUNTED}( ago)?$`,
);

export const englishSuggestions: SuggestionHints = {
  likeliest: LIKELIEST,
  nameOf: (meanings) =>
    MONTH_NAMES[(meanings.get('#month') as number) - 1] ??
    WEEKDAY_NAMES[(meanings.get('#weekday') as number) - 1],
  closesUp: (text, word) => /\d$/.test(text) && /^[ap]m$/.test(word),
  isIllFormed: (text) => DISAGREES.test(text),
};
