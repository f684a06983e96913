import { writeWith } from '../pattern/compile-pattern.ts';
import { DateTime, type DateTimeLike } from '../time/date-time.ts';
import type { Setup } from './setup.ts';
import { type ReadResult, readDateTime, toReading } from './read.ts';

/** A pattern or a plan, with its options, made ready once. Its functions can be passed on their own. */
export interface Compiled {
  readonly parse: (text: string) => DateTime;
  readonly read: (text: string) => ReadResult;
  /** Writes with the first pattern, in the `zone` option if the pattern shows no zone of its own. */
  readonly format: (value: DateTimeLike) => string;
}

export function compiledOf(setup: Setup): Compiled {
  const first = setup.patterns![0]!;
  // Text without a zone will be read back in `zone`, so that is where it must be written.
  const moves = setup.isZoneGiven && typeof first !== 'string' && !first.showsZone;
  return {
    parse: (text) => readDateTime(text, setup),
    read: (text) => toReading(text, setup),
    format: (value) =>
      writeWith(
        first,
        moves
          ? DateTime.from(value, { zone: setup.place.zone })
          : value instanceof DateTime
            ? value
            : DateTime.from(value),
      ),
  };
}
