// Which columns of a table or of JSON Lines to read: those that the caller names, or those that hold dates.
import { quote, TempogramError } from '../../base/errors.ts';
import { type Brief, givenFormats } from '../brief.ts';
import { Evidence, isEmptyCell, VALUES_SAMPLED } from '../columns/evidence.ts';
import type { PlanColumn } from '../plan.ts';
import { Table } from './delimited.ts';
import { type Column, nameKey, type RowFormat } from './rows.ts';

/** A column of bare numbers, or of dates that could be versions, counts as dates only under such a name. */
const DATE_NAME = /date|time|stamp|epoch|\bday|(^|[^a-z])(ts|at|on|dt|t)$|[a-z]At$|created|updated|modified/i;

const namesIn = ({ columns }: RowFormat) =>
  columns
    .slice(0, 30)
    .map(({ name }) => quote(name))
    .join(', ');

export function columnNamed({ name, position }: PlanColumn, rows: RowFormat): Column {
  const { columns } = rows;
  const isTable = rows instanceof Table;
  const found =
    columns.find((column) => column.name === name) ??
    columns.find((column) => nameKey(column.name) === nameKey(name)) ??
    (isTable
      ? columns.find((column) => column.position === (rows.hasHeader ? +name : (position ?? +name)))
      : undefined);
  if (found) return found;
  // A key may first appear far down the file.
  if (!isTable) return { name };
  throw new TempogramError('invalid-option', `there is no column ${quote(name)}; there are ${namesIn(rows)}`);
}

function holdsDates({ name }: Column, evidence: Evidence): boolean {
  if (!evidence.readCount || evidence.unreadCount > evidence.readCount) return false;
  const patterns = evidence.ways()[0]!.patterns;
  const isDate = (pattern: string) =>
    /%[dj]|%[mb].*%Y|%Y.*%[mbV]|%B|^timestamp|^excel/.test(pattern) && !/^%[bB]$/.test(pattern);
  const isPlain = (pattern: string) =>
    /%Y.*[^%\w]|[^%\w].*%Y|%[bB]|%H|%.\/%.\/%./.test(pattern) &&
    !/^%[Ym]\.%[Ym]$/.test(pattern) &&
    /[^%\w]|T/.test(pattern);
  return isDate(patterns[0]!) && (DATE_NAME.test(name) || isPlain(patterns[0]!));
}

/** The columns of the head whose values are mostly dates. */
export function dateColumns(head: string, rows: RowFormat, brief: Brief): Column[] {
  const split = rows.splitter(rows.columns);
  const sample = [...split(head), ...split(undefined)].slice(0, VALUES_SAMPLED);
  const given = givenFormats(brief);
  const found = rows.columns.filter((column, index) => {
    const texts = sample
      .flatMap(({ cells }) => cells?.[index]?.text ?? [])
      .filter((text) => !isEmptyCell(text))
      .slice(0, 40);
    if (2 * texts.filter((text) => /\d/.test(text)).length < texts.length) return false;
    if (given)
      return (
        texts.length > 0 && 2 * texts.filter((text) => given.read(text, 0, 0).value).length >= texts.length
      );
    const evidence = new Evidence(brief.setup, brief.excel);
    texts.forEach((text) => evidence.add(text, 0));
    return holdsDates(column, evidence);
  });
  if (found.length || !sample.some(({ cells }) => cells)) return found;
  if (!rows.columns.length)
    throw new TempogramError(
      'syntax',
      'found no fields; JSON Lines has one object on each line, not one array',
    );
  throw new TempogramError(
    'syntax',
    `found no column of dates among ${namesIn(rows)}; name one with --column`,
  );
}
