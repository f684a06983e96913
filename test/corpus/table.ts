// A table gives one value and the many ways to write it, and the near misses that must be refused.
// It has no test runner in it, so that the browser tests can run the same cases.
import { parse, parseDuration, parseInterval, TempogramError } from 'tempogram';

/** A Wednesday. */
const AT = { now: '2024-05-15T10:30:00Z', zone: 'UTC' };

const casesOf =
  (kind, reader) =>
  (expected, texts, options = {}) =>
    texts.map((text) => ({ kind, text, expected, options, read: () => reader(text, { ...AT, ...options }) }));

/** In an expected value, a date alone is its midnight in UTC, and a time without seconds has none. */
export const moments = casesOf('datetime', parse);
export const durations = casesOf('duration', parseDuration);
export const intervals = casesOf('interval', parseInterval);

const spelledOut = (expected) =>
  expected
    .split(/\/(?![A-Z])/)
    .map((part) =>
      part.replace(/^[+-]?\d{4,6}-\d\d-\d\d$/, '$&T00:00Z').replace(/(T\d\d:\d\d)(?!:)/, '$1:00'),
    )
    .join('/');

/** What a case should give, and what it gave. For a refusal, that is the error's code. */
export function outcomeOf({ expected, read }) {
  try {
    return [spelledOut(expected), String(read())];
  } catch (error) {
    if (error instanceof TempogramError) return [expected, error.code];
    throw error;
  }
}
