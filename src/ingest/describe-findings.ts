// What `infer` and `normalize` tell a person about a file: its formats, the evidence, and what was assumed.
import { quote } from '../base/errors.ts';
import type { Brief } from './brief.ts';
import type { Formats } from './columns/formats.ts';
import type { Findings } from './inspect-file.ts';

function describeFormats(subject: string, { sources, evidence }: Formats): string {
  const witness = evidence?.witness;
  const basis = witness?.index ? `; line ${witness.index}, ${quote(witness.text)}, ${witness.reason}` : '';
  return `${subject}: ${sources.map(quote).join(' or ') || 'no values'}${basis}`;
}

export function describeFindings(findings: Findings, { setup }: Brief): string[] {
  const all = 'reader' in findings ? [{ name: '', formats: findings.reader.formats }] : findings.columns;
  const lines = all.map(({ name, formats }) =>
    describeFormats('reader' in findings ? 'log' : `column ${quote(name)}`, formats),
  );
  const patterns = all.flatMap(({ formats }) => formats.patterns);
  if (patterns.some(({ showsZone }) => !showsZone)) {
    lines.push(
      `assumed the zone ${setup.place.zone.id}${setup.isZoneGiven ? '' : ", the host's; --zone sets another"}`,
    );
  }
  if (patterns.some(({ showsYear }) => !showsYear)) {
    lines.push(
      `assumed the years, ${'reader' in findings ? 'from the order of the lines' : `as the ${setup.prefer ?? 'nearest'} dates`}; --now moves them`,
    );
  }
  if (all.some(({ formats }) => formats.sources.some((source) => source.includes('%y')))) {
    const first = 1900 + (setup.pivot ?? 70);
    lines.push(`assumed that two-digit years are from ${first} to ${first + 99}`);
  }
  const repeated = 'reader' in findings ? findings.reader.timeline.repeatedCount : 0;
  if (repeated) lines.push(`placed ${repeated} stamps in a repeated hour by the order of the lines`);
  return lines;
}
