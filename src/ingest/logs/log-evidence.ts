// Learns a log: where its stamps sit, from its first lines, and then their format, from as many as it takes.
import type { Setup } from '../../api/setup.ts';
import { scannedValue } from '../../api/read-with-patterns.ts';
import { TempogramError } from '../../base/errors.ts';
import { Evidence } from '../columns/evidence.ts';
import { Formats } from '../columns/formats.ts';
import { findPosition, placeIn } from './stamp-position.ts';
import type { LogPosition } from '../plan.ts';
import { endsCleanly, type Stamp, StampFinder } from './stamp-finder.ts';

const LINES_VOTING = 120;

function stampByPatterns({ patterns, setup }: Formats, line: string, start: number): Stamp | undefined {
  for (const pattern of patterns) {
    const end = pattern.scan(line, start);
    const value = end > start && endsCleanly(line, end) ? scannedValue(pattern, setup) : undefined;
    if (value) return { end, kind: 'datetime', value };
  }
  return undefined;
}

/** Where the stamps are, going by the caller's patterns if there are any. */
export function positionOf(head: readonly string[], setup: Setup, given: Formats | undefined): LogPosition {
  const dated = head.filter((line) => /\d/.test(line));
  const step = Math.ceil(dated.length / LINES_VOTING);
  const finder = new StampFinder(setup);
  const stampAt = (line: string, start: number) =>
    given ? stampByPatterns(given, line, start) : finder.at(line, start);
  // The first lines always vote, in case a long trace fills the rest.
  const sample = dated.filter((_, index) => index < 10 || index % step === 0);
  const position = findPosition(sample, stampAt, !!given);
  if (position) return position;
  throw new TempogramError(
    'syntax',
    `found no timestamp${given ? ' in that pattern' : ''} in the first ${head.length} lines`,
  );
}

export class LogEvidence {
  readonly evidence: Evidence;
  readonly #finder: StampFinder;
  /** The lengths that stamps have had. Trying them first spares most lines the grammar. */
  readonly #lengths = new Set<number>();

  constructor(
    readonly position: LogPosition,
    setup: Setup,
  ) {
    this.evidence = new Evidence(setup);
    this.#finder = new StampFinder(setup);
  }

  add(line: string, number: number): void {
    for (
      let start = placeIn(line, this.position);
      start >= 0;
      start = placeIn(line, this.position, start + 1)
    ) {
      for (const length of this.#lengths) {
        const end = start + length;
        if (
          /^(?:$|[\]\s]\s?[^\s+\d-]|[^\s\w.,:+-])/.test(line.slice(end, end + 3)) &&
          this.evidence.addIfKnown(line.slice(start, end), number)
        )
          return;
      }
      const stamp = this.#finder.at(line, start);
      if (
        !stamp?.value ||
        (stamp.kind === 'date' && this.evidence.readCount && !this.#lengths.has(stamp.end - start))
      )
        continue;
      this.#lengths.add(stamp.end - start);
      this.evidence.add(line.slice(start, stamp.end), number, stamp.format);
      return;
    }
  }
}

export function formatsOf(evidence: Evidence): Formats {
  return new Formats(evidence.ways()[0]!.patterns, 'strftime', evidence.setup, evidence);
}
