// What the study of a file found: how to read it as a log, or as rows.
import type { LogReader } from './logs/log-reader.ts';
import type { DateColumn, RowFindings } from './tables/inspect-rows.ts';

interface LogFindings {
  readonly reader: LogReader;
}

export type Findings = LogFindings | RowFindings;

export const isLog = (findings: Findings): findings is LogFindings => 'reader' in findings;

/** One for a log, and one for each column of dates. */
export const seriesOf = (findings: Findings): readonly Pick<DateColumn, 'formats' | 'timeline'>[] =>
  isLog(findings) ? [findings.reader] : findings.columns;
