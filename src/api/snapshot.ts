import { DateTime } from '../time/date-time.ts';

/** An option as it was when it was last seen, for one that can change behind our back. */
export class Snapshot {
  readonly #time: number | undefined;
  readonly #rows: readonly (readonly [string, unknown])[];

  private constructor(value: object) {
    this.#time = value instanceof Date ? value.getTime() : undefined;
    this.#rows = Object.entries(value).map(([key, inner]) => [key, Snapshot.of(inner)]);
  }

  /** Zones, packs and the package's own values stand for themselves. */
  static of(value: unknown): unknown {
    if (
      typeof value !== 'object' ||
      !value ||
      'languageFor' in value ||
      'offsetAt' in value ||
      'names' in value
    )
      return value;
    return value instanceof Date || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
      ? new Snapshot(value)
      : value instanceof DateTime
        ? value
        : NaN;
  }

  static shows(seen: unknown, value: unknown): boolean {
    if (seen === value) return true;
    if (!(seen instanceof Snapshot) || typeof value !== 'object' || !value) return false;
    if (seen.#time !== undefined) return value instanceof Date && value.getTime() === seen.#time;
    const rows = seen.#rows;
    return (
      Object.keys(value).length === rows.length &&
      !(value instanceof Date) &&
      rows.every(([key, inner]) => Snapshot.shows(inner, (value as Record<string, unknown>)[key]))
    );
  }
}
