// Fiscal periods: "FY25", "FY 2024-25", "Q3 FY25", "next fiscal quarter".
import type { FiscalNode, WrittenYear } from '../../../ast/nodes.ts';
import { mismatch } from '../../../base/errors.ts';
import type { Rules } from '../../../grammar/kit/categories.ts';
import { among, either, means, optional, rule } from '../../../grammar/kit/combinators.ts';
import { portionNode, within } from '../../../grammar/kit/node-makers.ts';
import { fourDigitYear, twoDigits } from '../../../grammar/kit/numerals.ts';
import { OFFSETS, which } from './days.ts';
import { yearPart } from './periods.ts';

const fiscalYear = (year: WrittenYear): FiscalNode => ({ type: 'fiscal', unit: 'year', ...year });
const fromNow = (unit: FiscalNode['unit'], offset: number): FiscalNode => ({ type: 'fiscal', unit, offset });

const name = either('fy', 'fiscal year?');
const unit = either(means('fy', 'year'), means('fiscal year?', 'year'), means('fiscal quarter', 'quarter'));

const anyYear = either(
  fourDigitYear,
  rule(["'?", twoDigits], (shortYear): WrittenYear => ({ shortYear })),
);

/** A fiscal year goes by the year in which it ends. */
function lastOf(first: WrittenYear, last: WrittenYear): FiscalNode {
  const [from, to] = [first.year ?? first.shortYear!, last.year ?? last.shortYear!];
  if ((from + 1) % 100 !== to % 100) throw mismatch('invalid-date', `the year after ${from}`, to);
  return fiscalYear(first.year === undefined || last.year !== undefined ? last : { year: from + 1 });
}

const year = either(
  rule(['the?', name, '-?', anyYear], fiscalYear),
  rule(['the?', name, anyYear, '-|/', anyYear], lastOf),
  rule(['the', fourDigitYear, name], fiscalYear),
);
const present = either(
  rule([which, unit], (which, unit) => fromNow(unit, OFFSETS[which])),
  rule(['the fiscal', among('year', 'quarter')], (unit) => fromNow(unit, 0)).weak(),
  rule(['the?', unit, either(means('after next', 2), means('before last', -2))], fromNow),
);

export const fiscalRules: Rules = {
  period: [
    year,
    present,
    rule([yearPart, ',|-|of?', either(year, present)], within),
    rule([year, ',|-?', yearPart], (whole, part) => within(part, whole)),
    rule(['fiscal', yearPart, optional(fourDigitYear)], (part, year) =>
      within(part, year ? fiscalYear(year) : fromNow('year', 0)),
    ),
    rule([either('fytd', 'fiscal year -? to -? date')], () => portionNode('to-date', fromNow('year', 0))),
  ],
};
