import { parseAst, print } from 'tempogram';
import { describe, expect, test } from 'vitest';
import { Syntax } from '../../src/api/syntax-options.ts';
import { Reader } from '../../src/grammar/reader.ts';
import { outcome, withoutSpans } from '../support/fixtures.ts';
import { FAMILIES } from './all.ts';
import { outcomeOf } from './table.ts';

describe.each(Object.entries(FAMILIES))('%s', (_, cases) => {
  test.each(cases)('$text is $expected', (one) => {
    const [expected, actual] = outcomeOf(one);
    expect(actual).toBe(expected);
  });
});

const english = Object.values(FAMILIES)
  .flat()
  .filter(
    ({ expected, options }) =>
      /\d/.test(expected) &&
      !options.locale &&
      !options.holidays &&
      !options.preset &&
      !options.abbreviations &&
      !options.grammar,
  );

test('every spelling prints as text that has the same tree', () => {
  for (const { text, kind } of english) {
    const node = parseAst(text, { kind });
    expect(withoutSpans(parseAst(print(node), { kind })), text).toEqual(withoutSpans(node));
  }
});

test('the order of the rules decides nothing', () => {
  const { reader } = new Syntax({});
  const backwards = (family) =>
    Object.fromEntries(Object.entries(family).map(([name, rules]) => [name, rules.toReversed()]));
  const reversed = new Reader({
    ...reader.parts,
    families: reader.parts.families.map(backwards).reverse(),
  });
  for (const root of ['any', 'datetime', 'duration', 'interval']) {
    const printed = (one) =>
      english.map(
        ({ text }) => `${text}: ${outcome(() => print(JSON.parse(JSON.stringify(one.parse(text, root)))))}`,
      );
    expect(printed(reversed)).toEqual(printed(reader));
  }
});
