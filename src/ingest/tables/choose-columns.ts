// Which columns to read: those that the caller names, or those that hold dates. Overwriting needs
// strong evidence, and a column that looked like dates and was left is named, with the reason.
import { scannedValue } from '../../api/read-with-patterns.ts';
import { quote, TempogramError } from '../../base/errors.ts';
import { DAY_SECONDS } from '../../base/gregorian.ts';
import { nowIn } from '../../time/date-time.ts';
import { type Brief, givenFormats } from '../brief.ts';
import { senseOf } from '../columns/column-names.ts';
import { Evidence } from '../columns/evidence.ts';
import { patternIn } from '../columns/format.ts';
import type { PlanColumn } from '../plan.ts';
import { Table } from './delimited.ts';
import { type Column, nameKey, type RowFormat } from './rows.ts';

/** How many of a column's values decide what it holds. */
export const VALUES_JUDGED = 40;
const YEAR_SECONDS = 366 * DAY_SECONDS;

export const namesIn = ({ columns }: RowFormat): string =>
  columns
    .slice(0, 30)
    .map(({ name }) => quote(name))
    .join(', ');

export function findColumn({ name, position }: PlanColumn, rows: RowFormat): Column | undefined {
  const { columns } = rows;
  const number = rows instanceof Table && !rows.hasHeader ? (position ?? +name) : +name;
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => nameKey(column.name) === nameKey(name)) ??
    columns.find((column) => column.position === number)
  );
}

export function columnNamed(wanted: PlanColumn, rows: RowFormat): Column {
  const found = findColumn(wanted, rows);
  // A key may first appear far down the file.
  if (found ?? rows.type !== 'table') return found ?? { name: wanted.name };
  throw new TempogramError(
    'invalid-option',
    `there is no column ${quote(wanted.name)}; there are ${namesIn(rows)}`,
  );
}

/** Whether numbers behave as a clock's do: in order, unevenly, within a year, and not in the future. */
function movesLikeClock(
  texts: readonly string[],
  pattern: string,
  { setup }: Brief,
  needsOrder: boolean,
): boolean {
  const compiled = patternIn(pattern, setup);
  const seconds = texts.flatMap(
    (text) => (compiled.fits(text) && scannedValue(compiled, setup)?.epochSeconds) || [],
  );
  const steps = seconds.slice(1).map((at, index) => at - seconds[index]!);
  const [first, last] = [Math.min(...seconds), Math.max(...seconds)];
  if (last - first > YEAR_SECONDS || last > nowIn(setup.now, setup.place).epochSeconds + YEAR_SECONDS)
    return false;
  const isOrdered = steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
  return (
    !needsOrder ||
    (steps.length > 1 && isOrdered && (steps.some((step) => Math.abs(step) > 1) || texts[0]!.includes('.')))
  );
}

/** True if the column holds dates. Otherwise why it is left, if it looked like dates at all. */
export function judge({ name }: Column, texts: readonly string[], brief: Brief): true | string | undefined {
  if (4 * texts.filter((text) => /\d/.test(text)).length < texts.length || !texts.length) return undefined;
  const given = givenFormats(brief);
  if (given)
    return (
      2 * texts.filter((text) => given.patterns.some((pattern) => pattern.fits(text))).length >=
        texts.length || undefined
    );
  const evidence = new Evidence(brief.setup, brief.excel);
  texts.forEach((text) => evidence.add(text, 0));
  const sense = senseOf(name);
  const { readCount, unreadCount, unread } = evidence;
  const pattern = evidence.ways()[0]!.patterns[0] ?? '';
  const isDate = /%[djQ]|%[mb].*%Y|%Y.*%[mbV]|%B.*%[yY]|^timestamp|^excel|^tai/.test(pattern);
  if (!readCount) {
    const isDateLike = (text: string) => /\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}/.test(text) && sense === 'date';
    if (sense === 'date' && texts.every((text) => /^[2-5]\d{4}(\.\d+)?$/.test(text)))
      return 'its numbers could be serial days, which --excel reads';
    return texts.some(isDateLike)
      ? `${quote(texts[0])} is in no format that can be inferred; pass --column-pattern`
      : undefined;
  }
  if (!isDate) return undefined;
  if (unreadCount > readCount)
    return sense === 'date' || 4 * readCount > unreadCount
      ? `only ${readCount} of ${texts.length} values are dates, and ${quote(unread[0]!.text)} is not`
      : undefined;

  const isNumber = texts.every((text) => /^-?[\d.]+$/.test(text) && !/\..*\./.test(text));
  const isVersionLike =
    (!isNumber && /^%\w\.%\w\.%\w$|^%\w-%\w-%[yd]$/.test(pattern) && !pattern.startsWith('%Y-')) ||
    /^%\w[-./]%\w$/.test(pattern);
  if (!isNumber && !isVersionLike)
    return (
      sense !== 'other' ||
      !/version|release|build|rev/i.test(name) ||
      pattern.includes('%H') ||
      'its name says that it is something else'
    );
  if (sense === 'date') return true;
  if (sense === 'other') return 'its name says that it is something else';
  if (isNumber) {
    const hasSupport =
      pattern.startsWith('timestamp') &&
      (sense === 'maybe' || /^\d+$/.test(name)) &&
      movesLikeClock(texts, pattern, brief, !sense);
    return (
      hasSupport ||
      (sense === 'maybe' && !pattern.startsWith('timestamp')) ||
      'its numbers could be dates, but nothing else says that they are'
    );
  }
  const isPadded = texts.every((text) => /^\d\d(\d\d)?\W\d\d\W\d\d(\d\d)?$/.test(text));
  const hasWholeYear = /%[dm].%Y$/.test(pattern) && /%d/.test(pattern);
  const isSettled = !!brief.setup.order || brief.setup.isLocaleGiven || pattern.includes('%Y');
  return (
    hasWholeYear ||
    sense === 'maybe' ||
    (isPadded && isSettled) ||
    /^%Y-%m$|^%m\/%Y$/.test(pattern) ||
    'its values could as well be versions or codes'
  );
}

/** The column of times that goes with a column of days, going by their names. */
export function timeColumnFor(
  day: Column,
  columns: readonly Column[],
  samples: readonly (readonly string[])[],
): Column | undefined {
  const stem = (name: string) => nameKey(name).replace(/date|day|datum|time|hour|uhrzeit|zeit|\(.*\)/g, '');
  return columns.find(
    (other, index) =>
      other !== day &&
      stem(other.name) === stem(day.name) &&
      samples[index]!.length > 0 &&
      samples[index]!.every((text) => /^\d\d?:\d\d/.test(text)),
  );
}
