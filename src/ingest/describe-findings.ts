// What `infer` and `normalize` tell a person about a file: its formats, the evidence, and what was assumed.
import { quote } from '../base/errors.ts';
import { DEFAULT_PIVOT } from '../eval/date-fields.ts';
import type { Brief } from './brief.ts';
import type { Formats } from './columns/formats.ts';
import { type Findings, isLog } from './findings.ts';

function describeFormats(subject: string, { sources, evidence }: Formats): string {
  const witness = evidence?.witness;
  const basis = witness?.index ? `; line ${witness.index}, ${quote(witness.text)}, ${witness.reason}` : '';
  return `${subject}: ${sources.map(quote).join(' or ') || 'no values'}${basis}`;
}

export function describeFindings(findings: Findings, { setup }: Brief): string[] {
  const all = isLog(findings)
    ? [{ name: '', zone: undefined, formats: findings.reader.formats, timeline: findings.reader.timeline }]
    : findings.columns;
  const lines = all.map(({ name, formats }) =>
    describeFormats(isLog(findings) ? 'log' : `column ${quote(name)}`, formats),
  );
  const patterns = all.flatMap(({ formats }) => formats.patterns);
  const needsZone = ({ patterns }: Formats) =>
    patterns.some(({ showsZone, showsTime }) => !showsZone && showsTime);
  for (const { name, zone, formats } of all)
    if (zone && needsZone(formats)) lines.push(`read column ${quote(name)} in ${zone}`);
  if (all.some(({ zone, formats }) => !zone && needsZone(formats))) {
    lines.push(
      `assumed the zone ${setup.place.zone.id}${setup.isZoneGiven ? '' : ", the host's; --zone sets another"}`,
    );
  }
  if (patterns.some(({ showsYear }) => !showsYear)) {
    lines.push(
      `assumed the years, ${isLog(findings) ? 'from the order of the lines' : `as the ${setup.prefer ?? 'nearest'} dates`}; --now moves them`,
    );
  }
  if (all.some(({ formats }) => formats.sources.some((source) => source.includes('%y')))) {
    const first = 1900 + (setup.pivot ?? DEFAULT_PIVOT);
    lines.push(`assumed that two-digit years are from ${first} to ${first + 99}`);
  }
  const repeated = all.reduce((sum, { timeline }) => sum + timeline.repeatedCount, 0);
  if (repeated) lines.push(`placed ${repeated} stamps in a repeated hour by the order of the lines`);
  if (isLog(findings)) {
    const { mentionCount } = findings.reader;
    return mentionCount
      ? [...lines, `left the dates in the text of ${mentionCount} lines that have no stamp of their own`]
      : lines;
  }
  const late = [...(findings.rows.lateColumns ?? [])].filter(
    ([key]) => !all.some(({ name }) => name === key),
  );
  return [
    ...lines,
    ...findings.notes,
    ...late.map(
      ([name, line]) => `left ${quote(name)}, which first holds a date on line ${line}; --column reads it`,
    ),
    ...findings.unseen.map(
      ({ name }) => `left column ${quote(name)}: it is empty in all that could be studied; --column reads it`,
    ),
  ];
}
