// Learns how the chosen columns are written, before a row is rewritten.
import { quote } from '../../base/errors.ts';
import { type Brief, givenFormats, type Source } from '../brief.ts';
import { Evidence, isEmptyCell, VALUES_SAMPLED } from '../columns/evidence.ts';
import { Formats } from '../columns/formats.ts';
import { checkSettled, isOpen } from '../columns/verdict.ts';
import { formatsOf } from '../logs/log-evidence.ts';
import type { PlanColumn } from '../plan.ts';
import { columnNamed, dateColumns } from './choose-columns.ts';
import { type Column, rowBatches, type RowFormat } from './rows.ts';

export interface DateColumn extends Column {
  readonly formats: Formats;
}

export interface RowFindings {
  readonly rows: RowFormat;
  readonly columns: readonly DateColumn[];
}

export async function inspectRows(
  source: Source,
  head: string,
  rows: RowFormat,
  named: readonly PlanColumn[],
  brief: Brief,
): Promise<RowFindings> {
  const { setup, excel, isThorough } = brief;
  const chosen = named.length
    ? named.map((column) => columnNamed(column, rows))
    : dateColumns(head, rows, brief);
  const columns = chosen.filter(
    (column, index) =>
      chosen.findIndex(({ name, position }) => name === column.name && position === column.position) ===
      index,
  );
  if (givenFormats(brief))
    return {
      rows,
      columns: columns.map((column) => ({
        ...column,
        formats: givenFormats(brief, named[chosen.indexOf(column)]?.patterns)!,
      })),
    };

  const all = columns.map(() => new Evidence(setup, excel));
  let count = 0;
  for await (const batch of rowBatches(
    source.study(() => !all.some(isOpen)),
    rows,
    columns,
    () => source.isWhole,
  )) {
    for (const { cells, line } of batch) {
      count += +!!cells;
      cells?.forEach((cell, index) => cell && !isEmptyCell(cell.text) && all[index]!.add(cell.text, line));
    }
    const isHopeless = all.some(({ readCount, unreadCount }) => !readCount && unreadCount >= VALUES_SAMPLED);
    if (isHopeless || (!isThorough && count >= VALUES_SAMPLED && !all.some(isOpen))) break;
  }
  const settled = columns.flatMap((column, index) => {
    const evidence = all[index]!;
    // A table may have no rows, and a column of a table no values.
    if (
      !isThorough &&
      !evidence.readCount &&
      !evidence.unreadCount &&
      source.isWhole &&
      rows.columns.includes(column)
    )
      return { ...column, formats: new Formats([], undefined, setup) };
    checkSettled(evidence, {
      subject: `column ${quote(column.name)}`,
      option: '--order',
      isWhole: source.isWhole && !isThorough,
    });
    return { ...column, formats: formatsOf(evidence) };
  });
  return { rows, columns: settled };
}
