import fc from 'fast-check';
import { DateTime, Duration, Interval, parse, parseDuration, parseInterval } from 'tempogram';
import { parse as parseIso } from 'tempogram/iso';
import { describe, expect, test } from 'vitest';
import { dateTimes, durations } from '../support/arbitraries.ts';

const ELSEWHERE = { zone: 'Pacific/Chatham' };

describe("law 2: a value's text reads back as that value", () => {
  test('for a DateTime, zone included', () => {
    fc.assert(
      fc.property(dateTimes, (value) => {
        for (const again of [
          parse(String(value), ELSEWHERE),
          parseIso(String(value), ELSEWHERE),
          DateTime.from(value.toJSON()),
        ]) {
          expect([again.epochNanoseconds, again.timeZoneId]).toEqual([
            value.epochNanoseconds,
            value.timeZoneId,
          ]);
        }
      }),
    );
  });

  test('for a Duration', () => {
    fc.assert(
      fc.property(durations, (value) => {
        for (const again of [parseDuration(String(value)), Duration.from(value.toJSON())]) {
          expect(String(again)).toBe(String(value));
          expect(Duration.compare(again, value, { relativeTo: '2024-01-31T00:00Z' })).toBe(0);
        }
      }),
    );
  });

  test('for an Interval, open ends included', () => {
    fc.assert(
      fc.property(fc.option(dateTimes), fc.option(dateTimes), (a, b) => {
        const value = a && b && a.isAfter(b) ? Interval.from(b, a) : Interval.from(a, b);
        expect(String(parseInterval(String(value), ELSEWHERE))).toBe(String(value));
      }),
    );
  });
});
