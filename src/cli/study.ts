// Works out what a file is and how its timestamps are written, before a byte is rewritten.
import type { Options, Setup } from '../api/options.ts';
import { quote, TempogramError } from '../base/errors.ts';
import { Evidence, isEmptyCell } from '../ingest/evidence.ts';
import { Formats } from '../ingest/formats.ts';
import { LineSplitter } from '../ingest/lines.ts';
import { LogReader } from '../ingest/log-reader.ts';
import { formatsOf, LogStudy, positionOf } from '../ingest/log-study.ts';
import { optionsOfPlan, type Plan, type PlanColumn, planOf } from '../ingest/plan.ts';
import { checkSettled, isOpen } from '../ingest/verdict.ts';
import { decodeBytes, lineText, openInput } from '../node/input.ts';
import { setups } from '../public/functions.ts';
import { optionsOf, type ReadingFlags } from './flags.ts';
import { JsonLines, looksLikeJsonLines } from './json-lines.ts';
import { type Column, nameKey, rowBatches, type RowFormat } from './rows.ts';
import type { Source } from './source.ts';
import { Table } from './table.ts';

export interface StudyFlags extends ReadingFlags {
  readonly type?: 'log' | 'table' | 'jsonl';
  readonly column?: readonly string[];
  readonly plan?: string;
  readonly pattern?: readonly string[];
  readonly dialect?: Options['dialect'];
  readonly excel?: boolean;
}

/** What the caller has said of the file, checked. */
export interface Brief {
  readonly flags: StudyFlags;
  readonly plan: Plan | undefined;
  readonly options: Options;
  readonly setup: Setup;
  /** `infer` reads a whole file, so that its plan covers every row. `normalize` starts as soon as it is sure. */
  readonly isThorough: boolean;
}

export interface DateColumn extends Column {
  readonly formats: Formats;
}

export type Findings =
  { readonly reader: LogReader } | { readonly rows: RowFormat; readonly columns: readonly DateColumn[] };

const MAX_PLAN_SIZE = 2 ** 20;
const VALUES_SAMPLED = 1000;
/** A column of bare numbers, or of dates that could be versions, counts as dates only under such a name. */
const DATE_NAME = /date|time|stamp|epoch|\bday|(^|[^a-z])(ts|at|on|dt|t)$|[a-z]At$|created|updated|modified/i;

async function loadPlan(path: string): Promise<Plan> {
  let text = '';
  for await (const chunk of (await openInput(path)).chunks) {
    if ((text += chunk).length > MAX_PLAN_SIZE)
      throw new TempogramError('invalid-plan', `${quote(path)} is not a plan: the limit is 1 MiB`);
  }
  try {
    return JSON.parse(decodeBytes(text)) as Plan;
  } catch (error) {
    throw new TempogramError('invalid-plan', `${quote(path)} is not a plan: ${(error as Error).message}`);
  }
}

export async function briefOf(flags: StudyFlags, isThorough: boolean): Promise<Brief> {
  const plan = flags.plan === undefined ? undefined : await loadPlan(flags.plan);
  const given = { ...optionsOf(flags), pattern: flags.pattern, dialect: flags.pattern && flags.dialect };
  const options = plan === undefined ? given : optionsOfPlan(plan, given, setups);
  setups.of(options);
  return { flags, plan, options, isThorough, setup: setups.of({ ...options, pattern: undefined }) };
}

function givenFormats({ options, setup }: Brief, own?: readonly string[]): Formats | undefined {
  const patterns = own ?? options.pattern;
  return patterns === undefined ? undefined : new Formats([patterns].flat(), options.dialect, setup);
}

/** Feeds lines to `take` until it has had enough. */
async function eachLine(
  source: Source,
  mayStop: () => boolean,
  take: (line: string, number: number) => boolean,
): Promise<void> {
  const splitter = new LineSplitter();
  let number = 0;
  for await (const chunk of source.study(mayStop))
    if (!splitter.push(chunk).every((line) => take(lineText(line), ++number))) return;
  if (source.isWhole) for (const line of splitter.end()) take(lineText(line), ++number);
}

async function studyLog(source: Source, head: string, brief: Brief): Promise<Findings> {
  const { plan, setup, isThorough } = brief;
  let formats = givenFormats(brief);
  const position =
    plan?.source?.type === 'log'
      ? plan.source
      : positionOf(head.split(/\r\n?|\n/).map(decodeBytes), setup, formats);
  if (!formats) {
    const study = new LogStudy(position, setup);
    const { evidence } = study;
    await eachLine(
      source,
      () => !isOpen(evidence),
      (line, number) => {
        study.add(line, number);
        return isThorough || number % VALUES_SAMPLED > 0 || isOpen(evidence);
      },
    );
    checkSettled(evidence, { subject: 'the log', option: '--order', isWhole: source.isWhole && !isThorough });
    formats = formatsOf(evidence);
  }
  const reader = new LogReader(position, formats, setup);
  if (!isThorough && formats.patterns.some(({ showsYear }) => !showsYear)) {
    reader.timeline.rehearse();
    await eachLine(
      source,
      () => true,
      (line) => (reader.read(line), true),
    );
    reader.timeline.restart();
  }
  return { reader };
}

const namesIn = ({ columns }: RowFormat) =>
  columns
    .slice(0, 30)
    .map(({ name }) => quote(name))
    .join(', ');

function columnNamed({ name, position }: PlanColumn, rows: RowFormat): Column {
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
function dateColumns(head: string, rows: RowFormat, brief: Brief): Column[] {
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
    const evidence = new Evidence(brief.setup, brief.flags.excel);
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

async function studyRows(
  source: Source,
  head: string,
  rows: RowFormat,
  named: readonly PlanColumn[],
  brief: Brief,
): Promise<Findings> {
  const { setup, flags, isThorough } = brief;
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

  const all = columns.map(() => new Evidence(setup, flags.excel));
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

/** A header of one word over lines that are each one date. */
function isOneColumn(head: string, table: Table, { setup }: Brief): boolean {
  const evidence = new Evidence(setup);
  const [label = '', ...lines] = head.split(/[\r\n]+/, 20).map((line) =>
    decodeBytes(line)
      .trim()
      .replace(/^"(.*)"$/, '$1'),
  );
  return (
    table.hasHeader &&
    table.columns.length === 1 &&
    !/\d/.test(label) &&
    lines.every((text) => isEmptyCell(text) || evidence.add(text, 0)) &&
    evidence.readCount > 0
  );
}

/** Nothing, if the input is blank. */
export async function study(source: Source, brief: Brief): Promise<Findings | undefined> {
  const { flags, plan } = brief;
  const head = await source.head();
  if (!head.trim() && source.isWhole) return undefined;
  const planned = plan?.source?.type === 'log' ? undefined : plan?.source;
  const named =
    flags.column?.map((name) => planned?.columns.find((column) => column.name === name) ?? { name }) ??
    planned?.columns ??
    [];
  const extension = /\.(\w+)(?:\.gz)?$/.exec(source.path?.toLowerCase() ?? '')?.[1] ?? '';
  const type =
    flags.type ??
    plan?.source?.type ??
    (/^(jsonl|ndjson)$/.test(extension) || looksLikeJsonLines(head) ? 'jsonl' : undefined);
  if (type === 'log') return studyLog(source, head, brief);
  if (type === 'jsonl') return studyRows(source, head, new JsonLines(head), named, brief);

  const table = new Table(
    head,
    named.map(({ name }) => name),
    planned?.type === 'table' ? planned.delimiter : undefined,
  );
  const isTable =
    type ??
    (named.length > 0 ||
      /^[ct]sv$/.test(extension) ||
      (extension !== 'log' && (table.isConvincing || isOneColumn(head, table, brief))));
  return isTable ? studyRows(source, head, table, named, brief) : studyLog(source, head, brief);
}

export function planFor(findings: Findings, { options }: Brief): Plan {
  if ('reader' in findings)
    return planOf(findings.reader.formats.sources, options, { type: 'log', ...findings.reader.position });
  const { rows } = findings;
  const columns = findings.columns.map(({ name, position, formats }, index) => ({
    name,
    position,
    patterns: index ? formats.sources : undefined,
  }));
  const source =
    rows instanceof Table
      ? ({ type: 'table', delimiter: rows.delimiter, columns } as const)
      : ({ type: 'jsonl', columns } as const);
  return planOf(findings.columns[0]!.formats.sources, options, source);
}
