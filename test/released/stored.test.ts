// What users have stored, as version 0.1.0 wrote it. Add a line for each new kind, and never change one.
import { readFileSync } from 'node:fs';
import { evaluate, parse, parseDuration, parseInterval } from 'tempogram';
import { expect, test } from 'vitest';
import { scratch, tempogram } from '../support/command.ts';
import { AT } from '../support/fixtures.ts';

const stored = (name) =>
  readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each(stored('trees'))('the tree of $text opens', ({ tree, value }) =>
  expect(String(evaluate(tree, AT).value)).toBe(value),
);

const nanos = (value) => value && String(value.epochNanoseconds);
const KINDS = {
  datetime: [parse, nanos],
  interval: [parseInterval, ({ start, end }) => [nanos(start), nanos(end)]],
  duration: [
    parseDuration,
    ({ years, months, weeks, days, hours, minutes, seconds, nanoseconds }) => [
      years * 12 + months,
      weeks * 7 + days,
      hours * 3600 + minutes * 60 + seconds,
      nanoseconds,
    ],
  ],
};

test.each(stored('values'))('the value $text opens', ({ kind, text, exact }) => {
  const [open, measure] = KINDS[kind];
  const value = open(text, { ...AT, zone: 'Asia/Tokyo' });
  expect([String(value), measure(value)]).toEqual([text, exact]);
});

test.each(stored('plans'))('the plan for $name runs', ({ plan, input, output }) => {
  const flags = ['--plan', scratch()('plan.json', JSON.stringify(plan)), '--zone', plan.zone];
  expect(tempogram(['normalize', ...flags], input)).toMatchObject({ status: 0, out: output });
});
