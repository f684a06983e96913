import { read } from 'tempogram';
import { expect, test } from 'vitest';
import { AT } from '../support/fixtures.ts';

const short = (value) => String(value).replace(/T00:00:00Z|:00Z/g, '');

test.each([
  ['9.30', 'reading', '2024-05-15T09:30', '2024-09-30'],
  ['9-5', 'reading', '2024-05-15T09:00/2024-05-15T17:00', '2024-09-05/2024-09-06'],
  ['sat 10', 'reading', '2024-05-18T10:00', '2024-08-10'],
  ['june 3 1400', 'reading', '2024-06-03T14:00', '1400-06-03'],
  ['friday midnight', 'day', '2024-05-17', '2024-05-18'],
  ['tomorrow at 3', 'meridiem', '2024-05-16T15:00', '2024-05-16T03:00'],
  ['since monday', 'weekday', '2024-05-13/..', '2024-05-20/..'],
  ['Friday, Feb 10', 'year', '2023-02-10', '2024-02-10'],
  ['summer 2024', 'convention', '2024-06-01/2024-09-01', '2023-12-01/2024-03-01'],
])('%s lists its other %s', (text, kind, likely, other) => {
  const { value, assumptions } = read(text, AT);
  expect([value, ...assumptions.find((one) => one.kind === kind).alternatives].map(short)).toEqual([
    likely,
    other,
  ]);
  expect(read(text, { ...AT, strict: [kind] }).error.code).toBe('ambiguous');
});

test.each(['17.30', 'March 9 2015', 'tomorrow 3pm'])('%s has one reading', (text) =>
  expect(read(text, AT).assumptions.map(({ kind }) => kind)).not.toContain('reading'),
);

test.each([
  ['@2', 'datetime', '2024-05-15T14:00'],
  ['@0', 'datetime', '1970-01-01'],
  ['1230-130', 'interval', '2024-05-15T12:30/2024-05-15T13:30'],
  ['2024-130', 'interval', '2024-05-09'],
])('%s, as a %s, is %s', (text, kind, expected) =>
  expect(short(read(text, { ...AT, kind }).value)).toBe(expected),
);

test('the other half of an hour today is today', () => {
  const { value, assumptions } = read('today at 9', { ...AT, prefer: 'future' });
  expect([value, ...assumptions[0].alternatives].map(short)).toEqual([
    '2024-05-15T21:00',
    '2024-05-15T09:00',
  ]);
});

test('the eve of a day is the day before it', () =>
  expect(short(read('the eve of June 3 at 5pm', AT).value)).toBe('2024-06-02T17:00'));
