// Works out what a file is and how its timestamps are written, before a byte is rewritten.
import type { Brief, Source } from './brief.ts';
import { decodeBytes } from './byte-text.ts';
import { Evidence, isEmptyCell } from './columns/evidence.ts';
import { inspectLog } from './logs/inspect-log.ts';
import type { LogReader } from './logs/log-reader.ts';
import { type Plan, planOf } from './plan.ts';
import { Table } from './tables/delimited.ts';
import { inspectRows, type RowFindings } from './tables/inspect-rows.ts';
import { JsonLines, looksLikeJsonLines } from './tables/json-lines.ts';

export type Findings = { readonly reader: LogReader } | RowFindings;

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
export async function inspectFile(source: Source, brief: Brief): Promise<Findings | undefined> {
  const { plan } = brief;
  const head = await source.head();
  if (!head.trim() && source.isWhole) return undefined;
  const planned = plan?.source?.type === 'log' ? undefined : plan?.source;
  const named =
    brief.columns?.map((name) => planned?.columns.find((column) => column.name === name) ?? { name }) ??
    planned?.columns ??
    [];
  const extension = /\.(\w+)(?:\.gz)?$/.exec(source.path?.toLowerCase() ?? '')?.[1] ?? '';
  const type =
    brief.type ??
    plan?.source?.type ??
    (/^(jsonl|ndjson)$/.test(extension) || looksLikeJsonLines(head) ? 'jsonl' : undefined);
  if (type === 'log') return { reader: await inspectLog(source, head, brief) };
  if (type === 'jsonl') return inspectRows(source, head, new JsonLines(head), named, brief);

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
  return isTable
    ? inspectRows(source, head, table, named, brief)
    : { reader: await inspectLog(source, head, brief) };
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
