import { Command } from 'commander';
import { quote, TempogramError } from '../base/errors.ts';
import { withReadingFlags, withStudyFlags } from './flags.ts';
import { Source } from './source.ts';
import { briefOf, planFor, study, type StudyFlags } from './study.ts';
import { describeFindings } from './summary.ts';
import { say, write } from './terminal.ts';

async function run(path: string | undefined, flags: StudyFlags): Promise<void> {
  const brief = await briefOf(flags, true);
  const source = await Source.open(path);
  const findings = await study(source, brief);
  const all = !findings ? [] : 'reader' in findings ? [findings.reader] : findings.columns;
  if (!findings || !all.length) throw new TempogramError('empty', 'the input has no rows');
  await write(`${JSON.stringify(planFor(findings, brief), null, 2)}\n`);

  for (const line of describeFindings(findings, brief)) say(`tempogram: ${line}`);
  for (const { readCount, unreadCount, unread } of all.flatMap(({ formats }) => formats.evidence ?? [])) {
    say(
      `tempogram: ${readCount} values fit${unreadCount ? `, and ${unreadCount} do not` : ''}${source.isWhole ? '' : ', in the part that was read'}`,
    );
    for (const { index, text } of unread.slice(0, 5)) say(`  line ${index}: ${quote(text)}`);
  }
}

export const inferCommand = withStudyFlags(withReadingFlags(new Command('infer')))
  .description('work out how the timestamps of a log, a table or JSON Lines are written, and print the plan')
  .argument('[file]', 'by default standard input')
  .action(run);
