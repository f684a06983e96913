import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Syntax } from '../../src/api/syntax-options.ts';
import { scanAscii } from '../../src/grammar/lexer/ascii-scanner.ts';
import { tokenize, tokenizeWithMoo } from '../../src/grammar/lexer/tokenize.ts';
import { read } from '../../src/entries/main.ts';
import { damaged, sentences } from '../support/sentences.ts';

test('the ASCII scanner gives the tokens that moo gives', () => {
  const { lexicon } = new Syntax({}).reader;
  expect(scanAscii('Mar 9, 2017 1:45pm', lexicon, (_, tokens) => tokens)).toHaveLength(8);
  const marks = fc.string({ unit: fc.constantFrom(...'Pp T1-/[].:aZ\t') });
  fc.assert(
    fc.property(fc.oneof(sentences, damaged(sentences), fc.string(), marks), (text) => {
      expect(tokenize(text, lexicon)).toEqual(tokenizeWithMoo(text, lexicon));
    }),
  );
});

test('options that are changed in place are seen to have changed', () => {
  const options = {
    now: new Date('2024-05-15'),
    zone: 'UTC',
    locale: ['en-US'],
    dayParts: { morning: [6, 12] },
  };
  const seen = () =>
    ['today', '3/4/2020', 'tomorrow morning'].map((text) => String(read(text, options).value).slice(5, 13));
  expect(seen()).toEqual(['05-15T00', '03-04T00', '05-16T06']);
  options.now.setUTCDate(20);
  expect(seen()[0]).toBe('05-20T00');
  options.locale[0] = 'en-GB';
  expect(seen()[1]).toBe('04-03T00');
  options.dayParts.morning[0] = 7;
  expect(seen()[2]).toBe('05-21T07');
});
