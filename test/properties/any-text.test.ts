import fc from 'fast-check';
import { parse, parseDuration, parseInterval, read } from 'tempogram';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { zones } from '../support/arbitraries.ts';
import { AT, outcome } from '../support/fixtures.ts';
import { damaged, sentences } from '../support/sentences.ts';

const texts = fc.oneof(
  sentences,
  damaged(sentences),
  fc.string({ unit: 'binary' }),
  fc.constantFrom('__proto__', 'constructor', 'toString 5', '5pm __proto__', '\0', '\ud800'),
);

afterEach(() => vi.unstubAllEnvs());

describe('law 7', () => {
  test('any string gives a value or a TempogramError whose span is inside it', () => {
    const options = fc.record(
      {
        zone: zones,
        prefer: fc.constantFrom('past', 'future'),
        preset: fc.constant('zope'),
        strict: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(texts, options, (text, more) => {
        const all = { ...AT, ...more };
        for (const reader of [parse, parseDuration, parseInterval])
          expect(outcome(() => reader(text, all))).not.toMatch(/NaN|undefined/);
        const result = read(text, all);
        if (result.ok) return;
        const { start, end } = result.error.span;
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test("with zone and now given, the host's zone makes no difference", () => {
    const sample = fc.sample(sentences, 500);
    const [first, ...others] = ['UTC', 'Pacific/Apia', 'America/St_Johns'].map((host) => {
      vi.stubEnv('TZ', host);
      expect(parse('now').timeZoneId).toBe(host);
      return JSON.stringify(sample.map((text) => read(text, AT)));
    });
    for (const other of others) expect(other).toBe(first);
  });
});
