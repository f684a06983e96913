import { BoundedCache } from '../base/cache.ts';
import { DEFAULT_LOCALE } from './tags.ts';
import { templateOf } from './templates.ts';

type Order = 'MDY' | 'DMY' | 'YMD';

const orders = /* @__PURE__ */ new BoundedCache<string, Order>(512);

/** The order of the fields in a locale's numeric dates. */
export function localeOrder(locale = DEFAULT_LOCALE): Order {
  if (locale === DEFAULT_LOCALE) return 'MDY';
  const known = orders.get(locale);
  if (known) return known;
  const first = templateOf(locale, { dateStyle: 'short' }).find(({ field }) =>
    /year|month|^day/.test(field),
  )?.field;
  return orders.keep(locale, first === 'year' ? 'YMD' : first === 'month' ? 'MDY' : 'DMY');
}

export const hasDottedDates = (locale: string): boolean =>
  templateOf(locale, { dateStyle: 'short' }).some((part) => part.field === 'literal' && part.text === '.');
