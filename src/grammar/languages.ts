// Puts a language together from what the options ask for, and keeps the few that are in use.
import { BoundedCache } from '../base/cache.ts';
import { HOLIDAYS } from '../base/holidays.ts';
import { eastAsianWords } from '../locale/east-asian.ts';
import { englishWords } from '../locale/english.ts';
import { DEFAULT_LOCALE } from '../locale/tags.ts';
import { type Word, words } from '../locale/words.ts';
import { Language, type LanguageParts } from './language.ts';
import { amountRules } from './locale-amounts.ts';
import { dateRules } from './locale-dates.ts';
import { LocaleWords } from './locale-words.ts';
import type { Rules } from './rules/categories.ts';
import { FAMILIES } from './rules/roots.ts';

/** Words and rules on top of the built-in ones, with the languages that have been made with them. */
export class Extension {
  readonly languages = new BoundedCache<string, Language>(16);

  constructor(
    readonly words: readonly Word[] = [],
    readonly rules: Rules = {},
    readonly check?: LanguageParts['check'],
  ) {}
}

export interface Vocabulary {
  readonly locales: readonly string[];
  /** Zone abbreviations beyond the built-in ones, in capitals. */
  readonly abbreviations: readonly string[];
  /** The keys of a table of holidays, if it is not the built-in one. */
  readonly holidays: readonly string[] | undefined;
}

function holidayWords(keys: readonly string[]): Word[] {
  // People drop the apostrophe as often as not.
  return words(
    'holiday',
    keys.map((names) => [names.split('|')[0]!, `${names}|${names.replaceAll("'", '')}`]),
  );
}

let builtIn: Extension | undefined;

export function languageFor(vocabulary: Vocabulary, extension = (builtIn ??= new Extension())): Language {
  const key = JSON.stringify(vocabulary);
  const known = extension.languages.get(key);
  if (known) return known;
  const locales = vocabulary.locales.filter((locale) => locale !== DEFAULT_LOCALE && locale !== 'en');
  const derived = locales.map((locale) => {
    const gathered = new LocaleWords(locale);
    return { families: [dateRules(locale, gathered), amountRules(locale, gathered)], words: gathered.list() };
  });
  const all = [
    ...englishWords(),
    ...eastAsianWords(),
    ...holidayWords(vocabulary.holidays ?? Object.keys(HOLIDAYS)),
    ...words(
      'abbreviation',
      vocabulary.abbreviations.map((name) => [name, name]),
    ),
  ];
  const localeWords = derived.toReversed().flatMap(({ words }) => words);
  const families = [extension.rules, ...derived.flatMap(({ families }) => families), ...FAMILIES];
  return extension.languages.keep(
    key,
    new Language({
      words: all,
      localeWords,
      callerWords: extension.words,
      families,
      locales,
      check: extension.check,
    }),
  );
}
