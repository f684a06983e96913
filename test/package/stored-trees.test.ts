import { readFileSync } from 'node:fs';
import { evaluate } from 'tempogram';
import { expect, test } from 'vitest';
import { AT } from '../support/fixtures.ts';

// Users store trees. Add a line for each new kind of node, and never change one.
const stored = readFileSync('test/package/stored-trees.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(stored)('the stored tree of $text opens', ({ tree, value }) =>
  expect(String(evaluate(tree, AT).value)).toBe(value),
);
