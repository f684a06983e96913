import fc from 'fast-check';
import { parseAst, print, TempogramError } from 'tempogram';
import { expect, test } from 'vitest';
import { withoutSpans } from '../support/fixtures.ts';
import { sentences } from '../support/sentences.ts';

const NODE_TYPES =
  `adjacent century clock containing date datetime day-part decade due duration edge epoch fiscal holiday now nth numeric-date
  ordinal-date portion range relative season shift week-date weekday weekday-count window within zone`.split(
    /\s+/,
  );

test('law 1: a printed tree reads back as the same tree, for every type of node', () => {
  const seen = new Set();
  const property = fc.property(
    sentences,
    fc.constantFrom(undefined, 'datetime', 'duration', 'interval'),
    (text, kind) => {
      let node;
      try {
        node = parseAst(text, { kind });
      } catch (error) {
        if (error instanceof TempogramError) return;
        throw error;
      }
      JSON.stringify(node, (key, value) => (key === 'type' && seen.add(value), value));
      expect(JSON.parse(JSON.stringify(node))).toStrictEqual(node);
      const again = parseAst(print(node), { kind: node.unlabelled && 'duration' });
      expect(withoutSpans(again), print(node)).toEqual(withoutSpans(node));
    },
  );
  fc.assert(property, { numRuns: 10 * fc.readConfigureGlobal().numRuns });
  expect([...seen].sort()).toEqual(NODE_TYPES);
});
