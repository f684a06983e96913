import { FieldApi, FormApi } from '@tanstack/form-core';
import { createParser, dateTimeSchema, read } from 'tempogram';
import { count, day, parseAst, rule } from 'tempogram/grammar';
import { describe, expect, test } from 'vitest';
import { AT, errorOf } from '../support/fixtures.ts';

describe('createParser', () => {
  const weeks = (amount) => ({ type: 'duration', parts: [{ amount: String(amount), unit: 'week' }] });
  const sprint = rule(['sprint', count], (number) => ({
    type: 'range',
    start: {
      type: 'shift',
      direction: 'after',
      duration: weeks(2 * (number - 1)),
      from: { type: 'date', year: 2024, month: 1, day: 1 },
    },
    duration: weeks(2),
  }));
  const parser = createParser({
    ...AT,
    words: { standup: '5pm', lenz: 'March', 'pay day': 'last business day of the month' },
    rules: { range: [sprint] },
  });

  test('a word combines with the rest of the grammar', () => {
    const values = ['standup', 'tomorrow EOB', '9 lenz 1997', '2 days before pay day at standup'].map(
      (text) => String(parser.parse(text)),
    );
    expect(values).toEqual([
      '2024-05-15T17:00:00Z',
      '2024-05-16T17:00:00Z',
      '1997-03-09T00:00:00Z',
      '2024-05-29T17:00:00Z',
    ]);
  });

  test('parse, find and suggest know a rule', () => {
    expect(String(parser.parseInterval('Sprint fourteen'))).toBe('2024-07-01T00:00:00Z/2024-07-15T00:00:00Z');
    expect(
      parser.find('Ship in sprint 14, by Friday standup.').map(({ start, end }) => [start, end]),
    ).toEqual([
      [8, 17],
      [19, 36],
    ]);
    expect(parser.suggest('spr')[0].text).toBe('sprint 1');
    expect(parser.suggest('tomorrow sta')[0].text).toBe('tomorrow standup');
  });

  test('nothing leaks out of it', () =>
    expect([read('standup', AT).ok, read('sprint 14', AT).ok]).toEqual([false, false]));

  test('a call overrides the defaults, but not with undefined', () => {
    const german = createParser({ ...AT, locale: 'de', zone: 'Europe/Berlin' });
    expect(german.parse('1/2/2024', { order: 'MDY', zone: undefined }).toString()).toBe(
      '2024-01-02T00:00:00+01:00[Europe/Berlin]',
    );
    expect(german.format(german.parse('1/3/2024'), 'd MMMM')).toBe('1 März');
    expect(german.humanize(german.parse('vor 5 Minuten'))).toBe('vor 5 Minuten');
    expect(german.infer(['1/2/2024']).plan).toMatchObject({ patterns: ['%d/%m/%Y'], zone: 'Europe/Berlin' });
  });

  test('mistakes in words and rules are reported', () => {
    expect(errorOf(() => createParser({ words: { standup: 'five or whenever' } })).message).toContain(
      'the meaning of "standup"',
    );
    expect(errorOf(() => createParser({ rules: { sprints: [sprint] } })).code).toBe('invalid-option');
    expect(
      errorOf(() =>
        createParser({ rules: { day: [rule(['oops'], () => ({ type: 'date' }))] } }).parse('oops'),
      ).code,
    ).toBe('invalid-argument');
  });

  test('a rule that starts with its own category does not loop', () => {
    const looping = createParser({ ...AT, rules: { day: [rule([day, 'again'])] } });
    expect(looping.parse('tomorrow').day).toBe(16);
  });
});

test('tempogram/grammar reads without an evaluator', () => {
  expect(parseAst('Feb 30')).toEqual({ type: 'date', month: 2, day: 30, span: { start: 0, end: 6 } });
});

describe('dateTimeSchema', () => {
  const schema = dateTimeSchema(AT);

  test('gives a DateTime, or our message as an issue', () => {
    expect(String(schema['~standard'].validate('tomorrow').value)).toBe('2024-05-16T00:00:00Z');
    expect(schema['~standard'].validate(5).issues).toMatchObject([{ message: 'expected a string, found 5' }]);
  });

  test('validates a field of TanStack Form', () => {
    const form = new FormApi({ defaultValues: { due: '' } });
    const field = new FieldApi({ form, name: 'due', validators: { onChange: schema } });
    form.mount();
    field.mount();
    field.setValue('April 31');
    expect(field.state.meta.errors).toMatchObject([
      { message: 'expected a day from 1 to 30 for April, found 31' },
    ]);
    field.setValue('April 30');
    expect(field.state.meta.errors).toEqual([]);
  });
});
