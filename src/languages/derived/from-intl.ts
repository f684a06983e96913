import type { Language } from '../../grammar/language.ts';
import { isEnglish } from '../../locale/tags.ts';
import { amountRules } from './amount-rules.ts';
import { layoutRules } from './date-rules.ts';
import { LocaleWords } from './locale-words.ts';

/** A locale's names, layouts, units and relative phrases, as the runtime's `Intl` has them. */
export function derived(locale: string): Language {
  const gathered = new LocaleWords(locale);
  // English has its amounts already, and `Intl`'s "next week", as one word, would hide its two.
  const rules = [
    layoutRules(locale, gathered),
    ...(isEnglish(locale) ? [] : [amountRules(locale, gathered)]),
  ];
  return { tag: locale, words: gathered.list(), rules };
}
