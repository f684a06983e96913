import { BoundedCache } from '../base/cache.ts';
import { mismatch } from '../base/errors.ts';

export const DEFAULT_LOCALE = 'en-US';

const canonical = /* @__PURE__ */ new BoundedCache<unknown, string>(512);

/** Refuses a tag that `Intl` has no data for, since it would fall back to the host's locale in silence. */
function checkLocale(tag: unknown = DEFAULT_LOCALE): string {
  if (tag === DEFAULT_LOCALE) return tag;
  let found = canonical.get(tag);
  if (found) return found;
  try {
    if (typeof tag === 'string') [found] = Intl.DateTimeFormat.supportedLocalesOf(tag);
  } catch {
    // A malformed tag gets the same error as an unknown one.
  }
  if (found) return canonical.keep(tag, found);
  throw mismatch('invalid-option', 'a locale that this runtime has, such as de or pt-BR', tag);
}

export function checkLocales(tags: unknown): string[] {
  return tags === undefined ? [] : [tags].flat().map(checkLocale);
}

export const isEnglish = (locale: string): boolean => /^en\b/.test(locale);

/** The English that is built in, which needs nothing from `Intl`. */
export const isDefaultEnglish = (locale: string): boolean => locale === DEFAULT_LOCALE || locale === 'en';

/** The region that a tag names, or else the likeliest for its language. */
export const regionOf = (locale: string): string | undefined => new Intl.Locale(locale).maximize().region;
