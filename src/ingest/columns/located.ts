import type { TempogramError } from '../../base/errors.ts';
import type { DateTime } from '../../time/date-time.ts';

/** What was found in a line or a cell: a value, or why there is none. */
export interface Located {
  readonly start: number;
  readonly end: number;
  readonly value: DateTime | undefined;
  /** How many decimals of a second were written. */
  readonly decimals: number;
  readonly error: TempogramError | undefined;
}

export const failure = (start: number, end: number, error: TempogramError): Located => ({
  start,
  end,
  value: undefined,
  decimals: 0,
  error,
});
