import { BoundedCache } from '../base/cache.ts';
import { DEFAULT_LOCALE } from './tags.ts';

type Order = 'MDY' | 'DMY' | 'YMD';

const orders = /* @__PURE__ */ new BoundedCache<string, Order>(512);

/** The order of the fields in a locale's numeric dates. */
export function localeOrder(locale = DEFAULT_LOCALE): Order {
  if (locale === DEFAULT_LOCALE) return 'MDY';
  const known = orders.get(locale);
  if (known) return known;
  const parts = new Intl.DateTimeFormat(locale, { dateStyle: 'short', calendar: 'gregory' }).formatToParts(0);
  const [first] = parts.filter(({ type }) => type === 'year' || type === 'month' || type === 'day');
  return orders.keep(locale, first!.type === 'year' ? 'YMD' : first!.type === 'day' ? 'DMY' : 'MDY');
}
