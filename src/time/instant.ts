// What the helpers of `DateTime` take and give, so that none of them needs the class.
import type { Zone } from '../zone/zone.ts';

export interface Instant {
  /** Whole seconds, rounded down. */
  readonly epochSeconds: number;
  /** Nanoseconds into the second. */
  readonly subsecond: number;
  readonly zone: Zone;
}

/** An instant, with what the clock in its zone shows. */
export interface WallClock extends Instant {
  readonly offsetSeconds: number;
  readonly epochDay: number;
  readonly secondOfDay: number;
}

export const instantAt = (epochSeconds: number, subsecond: number, zone: Zone): Instant => ({
  epochSeconds,
  subsecond,
  zone,
});
