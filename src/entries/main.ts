/**
 * Reads dates, times, durations and intervals, says what it assumed, and writes them back.
 * @module tempogram
 */
export * from './values.ts';
export type * from '../ast/nodes.ts';
export type { Compiled } from '../api/compile.ts';
export {
  format,
  type FormatOptions,
  humanize,
  type HumanizeOptions,
  type PatternText,
} from '../api/writing.ts';
export type { DurationStyle } from '../format/durations.ts';
export type { Width } from '../locale/names.ts';
export type { DialectName } from '../pattern/compile.ts';
export type { FormatName } from '../pattern/named.ts';
export { compile, evaluate, parse, parseAst, parseDuration, parseInterval, read } from '../api/functions.ts';
export type { Options } from '../api/options.ts';
export type { ReadResult } from '../api/reading.ts';
export type { Kind, SyntaxOptions } from '../api/syntax-options.ts';
export { ABBREVIATIONS, type AbbreviationTable } from '../base/abbreviations.ts';
export { type HolidayRule, HOLIDAYS, type Holidays } from '../base/holidays.ts';
export type { Assumption, Reading, ReadingOf } from '../eval/evaluate.ts';
export type { AssumptionKind, Field } from '../eval/notes.ts';
export type { DayParts, Order } from '../eval/settings.ts';
export { print } from '../format/print.ts';
export { Stopwatch, type StopwatchOptions } from '../time/stopwatch.ts';
export type { Abbreviations } from '../zone/abbreviations.ts';
export { tzifZones } from '../zone/tzif-zones.ts';
export { type DateTimeSchema, dateTimeSchema } from '../api/schema.ts';
export { toPlainTemporal, toPlainText } from '../eval/plain.ts';
