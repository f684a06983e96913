import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { TempogramError } from '../base/errors.ts';
import { type DateTime, getZone, type Options, parse, read } from '../entries/main.ts';
import { encodeBytes } from '../ingest/byte-text.ts';
import { describeFindings } from '../ingest/describe-findings.ts';
import { inspectFile } from '../ingest/inspect-file.ts';
import { Rewriter, rewritten } from '../ingest/rewriter.ts';
import { FileSource } from '../node/file-source.ts';
import { openOutput, PLAIN } from '../node/output.ts';
import {
  briefFrom,
  collect,
  type FileFlags,
  withFileFlags,
  withFormatFlags,
  withReadingFlags,
} from './flags.ts';
import { Progress } from './progress.ts';
import { EXIT_UNREADABLE, say } from './terminal.ts';

interface Flags extends FileFlags {
  readonly toZone: string;
  readonly format?: string;
  readonly since?: string;
  readonly until?: string;
  readonly output?: string;
  readonly rejects?: string;
  readonly only?: boolean;
}

const REJECTS_SHOWN = 10;

/** As the end of a range, a day or a period is included whole: `--until yesterday`. */
function boundOf(flag: 'since' | 'until', text: string | undefined, options: Options): DateTime | undefined {
  if (text === undefined) return undefined;
  try {
    const range = read(`${flag} (${text})`, options);
    const bound =
      range.ok && range.kind === 'interval' ? range.value[flag === 'since' ? 'start' : 'end'] : null;
    return bound ?? parse(text, options);
  } catch (error) {
    throw error instanceof TempogramError
      ? new TempogramError('invalid-option', `--${flag}: ${error.message}`)
      : error;
  }
}

function isSameFile(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false }));
  return first && second
    ? first.isFile() && first.ino === second.ino && first.dev === second.dev
    : resolve(a) === resolve(b);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const brief = await briefFrom(flags, false);
  const options = { ...brief.options, pattern: undefined };
  const rewriter = new Rewriter({
    zone: getZone(flags.toZone),
    format: flags.format,
    formatOptions: { dialect: flags.dialect, locale: options.locale },
    isOnly: !!flags.only,
    since: boundOf('since', flags.since, options),
    until: boundOf('until', flags.until, options),
  });
  if ([path, flags.output, flags.plan].some((other) => isSameFile(other, flags.rejects))) {
    throw new TempogramError('invalid-option', '--rejects must be a file of its own');
  }

  const source = await FileSource.open(path);
  const findings = await inspectFile(source, brief);
  const { encoding, isGzip } = source.input;
  const output = await openOutput(
    flags.output,
    flags.only ? PLAIN : encoding,
    (isGzip && isSameFile(path, flags.output)) || undefined,
  );
  const rejects = flags.rejects === undefined ? undefined : await openOutput(flags.rejects, PLAIN);
  const progress = new Progress(flags.output === undefined);
  let rejectCount = 0;
  try {
    for await (const text of rewritten(source, findings, rewriter, !!flags.only && !flags.column)) {
      const batch = rewriter.rejects.splice(0);
      for (const { line, message } of batch.slice(0, Math.max(0, REJECTS_SHOWN - rejectCount))) {
        progress.clear();
        say(`tempogram: line ${line}: ${message}`);
      }
      rejectCount += batch.length;
      if (batch.length)
        await rejects?.write(encodeBytes(batch.map((reject) => `${JSON.stringify(reject)}\n`).join('')));
      await output.write(text);
      progress.show(rewriter.lineCount, source.input.progress?.());
    }
  } finally {
    progress.clear();
  }
  await rejects?.commit();
  await output.commit();

  const { rewrittenCount, emptyCount, filteredCount } = rewriter;
  const counts = [
    `${rewrittenCount} rewritten`,
    `${rejectCount} unreadable`,
    emptyCount && `${emptyCount} without a timestamp`,
    filteredCount && `${filteredCount} outside the range`,
  ];
  for (const line of [
    ...(findings ? describeFindings(findings, brief) : []),
    counts.filter(Boolean).join(', '),
  ])
    say(`tempogram: ${line}`);
  if (rejectCount) process.exitCode = EXIT_UNREADABLE;
}

export const normalizeCommand = withFormatFlags(withFileFlags(withReadingFlags(new Command('normalize'))))
  .description(
    'rewrite the timestamps of a log, a table or JSON Lines as RFC 3339 in UTC, and leave the rest alone',
  )
  .argument('[file]', 'by default standard input; it may be gzip')
  .addOption(new Option('--plan <file>', 'a plan from "tempogram infer"').conflicts('pattern'))
  .option('--pattern <pattern>', 'read with this pattern instead of inferring one (repeatable)', collect)
  .option('--to-zone <zone>', 'the zone to write in', 'UTC')
  .option('--since <phrase>', 'keep records from this moment on, such as "2 hours ago"')
  .option('--until <phrase>', 'keep records before this moment, or through this day')
  .option('--output <file>', 'write here, whole or not at all; it may be the input')
  .option('--rejects <file>', 'write the unreadable values here, as JSON Lines')
  .option('--only', 'print just the timestamp, one line for each line or row')
  .action(run);
