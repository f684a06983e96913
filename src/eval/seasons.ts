// Years that are not the calendar's: the seasons, and fiscal years.
import type { FiscalNode, SeasonNode } from '../ast/nodes.ts';
import { TempogramError } from '../base/errors.ts';
import { checkedDay, dateOf, modulo, monthIndex } from '../base/gregorian.ts';
import { MONTHS_IN } from '../base/units.ts';
import type { Context } from './context.ts';
import { fullYear } from './date-fields.ts';
import { type Days, monthsFrom, type Series } from './day-series.ts';

/** In the north, as meteorologists count them: whole months. */
const FIRST_MONTHS = { spring: 3, summer: 6, autumn: 9, winter: 12 };
const SOUTHERN_ZONES =
  /^(Australia|Antarctica|Brazil|Chile|NZ)|Argentina|Auckland|Chatham|Fiji|Noumea|Sao_Paulo|Santiago|Buenos_Aires|Montevideo|Asuncion|Lima|La_Paz|Johannesburg|Maputo|Harare|Windhoek|Gaborone|Lusaka|Mauritius/;
const SOUTHERN_REGIONS = /-(AU|NZ|ZA|AR|BR|CL|UY|PY|PE|BO|NA|BW|ZW|ZM|MZ|FJ)\b/;

export function seasonSeries(node: SeasonNode, context: Context): Series {
  const { hemisphere, locales, isZoneGiven, place } = context.settings;
  const zone = isZoneGiven && place.zone.id.includes('/') ? place.zone.id : undefined;
  const likely = hemisphere
    ? hemisphere === 'south'
    : zone
      ? SOUTHERN_ZONES.test(zone)
      : SOUTHERN_REGIONS.test(locales[0] ?? '');
  const message = `took ${node.season} as three whole months of the ${likely ? 'southern' : 'northern'} hemisphere`;
  const isSouth =
    (hemisphere ? undefined : context.notes?.guess('convention', node, [likely, !likely], message)) ?? likely;
  const month = (FIRST_MONTHS[node.season] - 1 + (isSouth ? 6 : 0)) % 12;
  return { cycle: 'year', at: (year) => monthsFrom(year * 12 + month, 3, 'quarter') };
}

export function fiscalDays(node: FiscalNode, context: Context): Days {
  const start = context.settings.fiscalYearStart;
  if (!start) {
    throw new TempogramError(
      'ambiguous',
      'fiscal years differ; set fiscalYearStart to the month in which yours starts',
      node.span,
    );
  }
  const size = MONTHS_IN[node.unit]!;
  if (node.offset !== undefined) {
    const present = monthIndex(dateOf(context.today));
    return monthsFrom(present - modulo(present - start + 1, size) + node.offset * size, size, node.unit);
  }
  const last = node.year ?? fullYear(node.shortYear!, node, context);
  checkedDay(last, 1, 1, node.span);
  return monthsFrom((start > 1 ? last - 1 : last) * 12 + start - 1, 12, 'year');
}
