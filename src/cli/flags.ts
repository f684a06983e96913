// The flags that several commands share, and the library options that they stand for.
import { type Command, Option } from 'commander';
import { setups } from '../api/default-setups.ts';
import type { Options } from '../entries/main.ts';
import { loadedPacks, loadPacks } from '../languages/load.ts';
import { DIALECT_NAMES } from '../pattern/compile-pattern.ts';

export interface ReadingFlags {
  readonly zone?: string;
  readonly now?: string;
  readonly order?: Options['order'];
  readonly prefer?: Options['prefer'];
  readonly locale?: string;
}

export function withReadingFlags(command: Command): Command {
  return command
    .hook('preAction', () => loadPacks(command.opts<ReadingFlags>().locale?.split(',') ?? []))
    .option('--zone <zone>', "the zone of text that names none (default: the host's)")
    .option('--now <timestamp>', 'the present moment, in ISO 8601 (default: the clock)')
    .addOption(
      new Option('--order <order>', 'the order of a date that is all numbers').choices(['MDY', 'DMY', 'YMD']),
    )
    .addOption(
      new Option('--prefer <side>', 'where to look for a missing year or date').choices(['past', 'future']),
    )
    .option('--locale <tags>', 'languages to read besides English, separated by commas');
}

/** Throws on a bad value, before any input is read. */
export function optionsOf(
  { zone, now, order, prefer, locale }: ReadingFlags,
  zones?: Options['zones'],
): Options {
  const options = {
    zone,
    zones,
    now,
    order,
    prefer,
    languages: locale === undefined ? undefined : loadedPacks(locale.split(',')),
    locale: locale?.includes(',') ? locale.split(',') : locale,
  };
  setups.of(options);
  return options;
}

export const dialectOption = (): Option =>
  new Option('--dialect <dialect>', 'the dialect of patterns').choices(DIALECT_NAMES);

export function withFormatFlags(command: Command): Command {
  return command
    .option('--format <pattern>', 'write with a pattern or a named format, such as "%F %R" or rfc2822')
    .addOption(dialectOption());
}

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
