// What the caller has said of a file, and where its text comes from.
import { setups } from '../api/default-setups.ts';
import type { Options } from '../api/options.ts';
import type { Setup } from '../api/setup.ts';
import { Formats } from './columns/formats.ts';
import { optionsOfPlan, type Plan } from './plan.ts';

/** A file or a pipe as byte text. It is studied before it is rewritten, and so is read more than once. */
export interface Source {
  readonly path: string | undefined;
  /** Whether the latest pass reached the end of the input. */
  readonly isWhole: boolean;
  /** The start of the input, cut after a whole line. */
  head(): Promise<string>;
  /** A pass that others will follow. On a pipe it ends at a bound, or at a pause if `mayStop` agrees. */
  study(mayStop: () => boolean): AsyncIterable<string>;
  /** The last pass. */
  rest(): AsyncIterable<string>;
}

export interface Brief {
  readonly type: 'log' | 'table' | 'jsonl' | undefined;
  readonly columns: readonly string[] | undefined;
  readonly excel: boolean | undefined;
  readonly plan: Plan | undefined;
  readonly options: Options;
  readonly setup: Setup;
  /** `infer` reads a whole file, so that its plan covers every row. `normalize` starts as soon as it is sure. */
  readonly isThorough: boolean;
}

/** Checks the options, and puts them over the plan's. */
export function briefOf(given: Omit<Brief, 'setup'>): Brief {
  const options = given.plan === undefined ? given.options : optionsOfPlan(given.plan, given.options, setups);
  setups.of(options);
  return { ...given, options, setup: setups.of({ ...options, pattern: undefined }) };
}

/** The caller's patterns, if there are any. `own` are those of one column. */
export function givenFormats({ options, setup }: Brief, own?: readonly string[]): Formats | undefined {
  const patterns = own ?? options.pattern;
  return patterns === undefined ? undefined : new Formats([patterns].flat(), options.dialect, setup);
}
