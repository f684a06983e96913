// Learns which columns hold dates and how they are written, before a row is rewritten.
import { readDateTime } from '../../api/read.ts';
import { quote, TempogramError } from '../../base/errors.ts';
import { type Brief, givenFormats, inZone, type Source } from '../brief.ts';
import { zoneIn } from '../columns/column-names.ts';
import { Evidence, VALUES_SAMPLED } from '../columns/evidence.ts';
import { Formats } from '../columns/formats.ts';
import { Timeline } from '../columns/timeline.ts';
import { checkSettled, isOpen } from '../columns/verdict.ts';
import { formatsOf } from '../logs/log-evidence.ts';
import type { PlanColumn } from '../plan.ts';
import { columnNamed, findColumn, judge, namesIn, timeColumnFor, VALUES_JUDGED } from './choose-columns.ts';
import { Table } from './delimited.ts';
import { type Column, nameKey, type Row, rowBatches, type RowFormat } from './rows.ts';

interface Choice extends Column {
  /** The columns that hold its time and its zone. */
  readonly parts: readonly Column[];
  readonly patterns?: readonly string[] | undefined;
  readonly zone?: string | undefined;
}

export interface DateColumn extends Choice {
  readonly formats: Formats;
  readonly timeline: Timeline;
}

export interface RowFindings {
  readonly rows: RowFormat;
  readonly columns: readonly DateColumn[];
  /** Columns that had no value in all that could be studied. */
  readonly unseen: readonly Column[];
  /** What was left, and why. */
  readonly notes: readonly string[];
}

/** The columns to ask a splitter for: the dates first, and then their parts. */
export const cellsWanted = (columns: readonly Choice[]): Column[] => [
  ...columns,
  ...columns.flatMap(({ parts }) => parts),
];

/** The text of a column's value in a row that has `cellsWanted`. Nothing, if it is empty. */
export function textOf(
  cells: Row['cells'],
  columns: readonly Choice[],
  index: number,
  brief: Brief,
): string | undefined {
  const text = cells?.[index]?.text;
  if (text === undefined || brief.isEmpty(text)) return undefined;
  const { parts } = columns[index]!;
  if (!parts.length) return text;
  const first = columns.slice(0, index).reduce((sum, other) => sum + other.parts.length, columns.length);
  return [
    text,
    ...parts.flatMap((_, part) => cells![first + part]?.text ?? []).filter((text) => !brief.isEmpty(text)),
  ].join(' ');
}

/** The first values of each column. One that the head leaves empty is sought further down. */
async function samplesOf(source: Source, head: string, rows: RowFormat, brief: Brief): Promise<string[][]> {
  const { columns } = rows;
  const samples = columns.map((): string[] => []);
  const add = (wanted: readonly number[], batch: readonly Row[]) => {
    for (const { cells } of batch)
      cells?.forEach((cell, at) => {
        const sample = samples[wanted[at]!]!;
        if (cell && sample.length < VALUES_JUDGED && !brief.isEmpty(cell.text)) sample.push(cell.text);
      });
  };
  const split = rows.splitter(columns);
  add([...columns.keys()], [...split(head), ...(source.isWhole ? split(undefined) : [])]);
  const empty = [...columns.keys()].filter((index) => !samples[index]!.length);
  if (source.isWhole || !empty.length) return samples;
  for await (const batch of rowBatches(
    source.study(() => true),
    rows,
    empty.map((index) => columns[index]!),
    () => source.isWhole,
  )) {
    add(empty, batch);
    if (empty.every((index) => samples[index]!.length >= VALUES_JUDGED)) break;
  }
  return samples;
}

/** The keys under which programs log the time of a record itself. */
const RECORD_STAMP = /^[@_]?(?:timestamp|time|ts|t)$/i;

async function detected(source: Source, head: string, rows: RowFormat, brief: Brief) {
  const samples = await samplesOf(source, head, rows, brief);
  const skipped = brief.skipColumns.map((name) => columnNamed({ name }, rows));
  const notes: string[] = [];
  const chosen = rows.columns.flatMap((column, index): Choice | [] => {
    if (skipped.includes(column)) return [];
    const verdict = !!entryFor(brief.columnPatterns, column) || judge(column, samples[index]!, brief);
    if (typeof verdict === 'string')
      notes.push(`left column ${quote(column.name)}: ${verdict}; --column reads it`);
    if (verdict !== true) return [];
    const time = samples[index]!.some((text) => text.includes(':'))
      ? undefined
      : timeColumnFor(column, rows.columns, samples);
    // The W3C's format has its day and time in two fields by definition.
    if (time && rows instanceof Table && rows.isW3c) return { ...column, parts: [time] };
    if (time)
      notes.push(
        `read column ${quote(column.name)} as days; --column ${quote(`${column.name}+${time.name}`)} joins it to its times`,
      );
    return { ...column, parts: [] };
  });
  if (!chosen.length && samples.some((sample) => sample.length)) {
    throw new TempogramError(
      'syntax',
      [`found no column of dates among ${namesIn(rows)}; name one with --column`, ...notes].join('\n  '),
    );
  }
  // The first column is the one that ranges, merging and records go by.
  const isOwnStamp = ({ name }: Column) => rows.type !== 'table' && RECORD_STAMP.test(name);
  return {
    chosen: chosen.toSorted((a, b) => +isOwnStamp(b) - +isOwnStamp(a)),
    notes,
    unseen: source.isWhole
      ? []
      : rows.columns.filter((column, index) => !samples[index]!.length && !skipped.includes(column)),
  };
}

function choiceOf(wanted: PlanColumn, rows: RowFormat): Choice {
  const [own, ...joined] =
    wanted.with || findColumn(wanted, rows)
      ? [wanted, ...(wanted.with ?? [])]
      : wanted.name.split('+').map((name) => ({ name }));
  return {
    ...columnNamed(own, rows),
    parts: joined.map((part) => columnNamed(part, rows)),
    patterns: wanted.patterns,
    zone: wanted.zone,
  };
}

function entryFor(table: Readonly<Record<string, string>>, { name, position }: Column): string | undefined {
  return Object.entries(table).find(([key]) => nameKey(key) === nameKey(name) || +key === position)?.[1];
}

/** The caller's word on a column's zone comes first, then the plan's, then its header's. */
function withZone(choice: Choice, rows: RowFormat, brief: Brief): Choice {
  const inHeader = [choice, ...choice.parts].map(({ name }) => zoneIn(name)).find(Boolean);
  const stated = inHeader && readDateTime(`12:00 ${inHeader}`, brief.setup).zone.id;
  const pattern = entryFor(brief.columnPatterns, choice);
  return {
    ...choice,
    zone: entryFor(brief.columnZones, choice) ?? choice.zone ?? stated ?? rows.zone,
    patterns: pattern ? [pattern] : choice.patterns,
  };
}

async function gather(
  source: Source,
  rows: RowFormat,
  columns: readonly Choice[],
  all: readonly (Evidence | undefined)[],
  brief: Brief,
): Promise<void> {
  const isAnyOpen = () => all.some((evidence) => evidence && isOpen(evidence));
  let count = 0;
  for await (const batch of rowBatches(
    source.study(() => !isAnyOpen()),
    rows,
    cellsWanted(columns),
    () => source.isWhole,
  )) {
    const open = all.map((evidence) => evidence && isOpen(evidence));
    for (const { cells, line } of batch) {
      count += +!!cells;
      all.forEach((evidence, index) => {
        // A column that is settled need not wait for one that is not.
        const isWanted = evidence && (brief.isThorough || evidence.readCount < VALUES_SAMPLED || open[index]);
        const text = isWanted ? textOf(cells, columns, index, brief) : undefined;
        if (text !== undefined) evidence!.add(text, line);
      });
    }
    const isHopeless = all.some(
      (evidence) => evidence && !evidence.readCount && evidence.unreadCount >= VALUES_SAMPLED,
    );
    if (isHopeless || (!brief.isThorough && count >= VALUES_SAMPLED && !isAnyOpen())) break;
  }
}

export async function inspectRows(
  source: Source,
  head: string,
  rows: RowFormat,
  named: readonly PlanColumn[],
  brief: Brief,
): Promise<RowFindings> {
  for (const name of Object.keys({ ...brief.columnZones, ...brief.columnPatterns }))
    columnNamed({ name }, rows);
  const isWanted = ({ name }: Column) =>
    !brief.skipColumns.some((skipped) => nameKey(skipped) === nameKey(name));
  const { chosen, notes, unseen } = named.length
    ? { chosen: named.map((wanted) => choiceOf(wanted, rows)).filter(isWanted), notes: [], unseen: [] }
    : await detected(source, head, rows, brief);
  const choices = chosen
    .filter(
      (one, index) =>
        chosen.findIndex(({ name, position }) => name === one.name && position === one.position) === index,
    )
    .map((choice) => withZone(choice, rows, brief));

  const briefs = choices.map(({ zone }) => (zone === undefined ? brief : inZone(brief, zone)));
  const given = choices.map(({ patterns }, index) => givenFormats(briefs[index]!, patterns));
  const all = given.map((formats, index) =>
    formats ? undefined : new Evidence(briefs[index]!.setup, brief.excel),
  );
  if (all.some(Boolean)) await gather(source, rows, choices, all, brief);

  const columns = choices.map((choice, index): DateColumn => {
    const [evidence, { setup }] = [all[index], briefs[index]!];
    const timeline = new Timeline(setup, false);
    if (!evidence) return { ...choice, formats: given[index]!, timeline };
    // A table may have no rows, and a column of a table no values.
    const isEmpty =
      !brief.isThorough &&
      !evidence.readCount &&
      !evidence.unreadCount &&
      source.isWhole &&
      !!findColumn(choice, rows);
    if (!isEmpty)
      checkSettled(evidence, {
        subject: `column ${quote(choice.name)}`,
        option: '--order',
        isWhole: source.isWhole && !brief.isThorough,
      });
    return {
      ...choice,
      formats: isEmpty ? new Formats([], undefined, setup) : formatsOf(evidence),
      timeline,
    };
  });

  // The first rows teach whether a column is in order, and whether its serial days have times.
  for (const { cells } of rows.splitter(cellsWanted(columns))(head).slice(0, VALUES_SAMPLED)) {
    columns.forEach(({ formats, timeline }, index) => {
      const text = textOf(cells, columns, index, brief);
      if (text !== undefined && formats.patterns.some((pattern) => pattern.fits(text)))
        formats.read(text, 0, 0, timeline);
    });
  }
  for (const { timeline } of columns) timeline.restart();
  return { rows, columns, unseen, notes };
}
