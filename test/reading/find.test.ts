import { find } from 'tempogram';
import { expect, test } from 'vitest';
import { AT } from '../support/fixtures.ts';

const marked = (text, options) =>
  find(text, { ...AT, ...options }).reduceRight(
    (all, { start, end }) => `${all.slice(0, start)}«${all.slice(start, end)}»${all.slice(end)}`,
    text,
  );

test.each([
  'We meet on «March 9, 2025 at 3pm EST», not «tomorrow».',
  'It took «an hour and a half» and ended «5 minutes ago».',
  'Closed «from Aug 10 to Aug 22» and for «the last 3 weeks of this year».',
  'See you on «Friday». 10 people are coming.',
  'It was «March 9», 12 people came.',
  'Born in «1984», she moved in «May».',
  'Release 2.11.4 - «2021-06-08»',
  'backup_«2024-03-05».tar',
  'Call me «at 5».',
  '«Tomorrow» Japan will vote.',
  'Due «March 9,\n2025» at the latest.',
  '«Mar 9»\n10 apples',
  'The talk will last «two hours».',
  '😀 «next week» 😀',
])('finds %j', (expected) => expect(marked(expected.replace(/[«»]/g, ''))).toBe(expected));

test.each([
  'You may march on, and this may help.',
  'She sat in the sun for a second opinion.',
  'The second item is on the 24th floor.',
  'Section 5 may apply.',
  'Upgrade from 1.2.3 to v2.11.4 or 10.0.19045.',
  'Ring 555-867-5309, +44 20 7946 0958 or 1700000000.',
  'It costs $2020, or 19.99 a seat, down 12%.',
  'They won 3-1, then 2:1, and play 24/7.',
  'Add 1/2 cup, and cut 5 m of rope.',
  'She lives at 1600 Pennsylvania Ave, room 2015.',
  'Rated from 1 to 10 by five to ten people.',
  'Good morning, June Carter.',
  'We meet every Monday.',
  'Over 1500 people paid 1/2 of 2000 dollars.',
  'He is 30 years old, and was at one point a cook.',
  'The deadline, Feb 30 2019, never came.',
])('finds nothing in %j', (text) => expect(marked(text)).toBe(text));

test('a match is a whole reading, whose spans index the whole text', () => {
  const [match] = find('Lunch is on 3/4/2025 at noon.', AT);
  expect(match).toMatchObject({
    kind: 'datetime',
    start: 12,
    end: 28,
    assumptions: [{ kind: 'order', span: { start: 12, end: 20 } }],
  });
  expect(String(match.value)).toBe('2025-03-04T12:00:00Z');
});

test('locale, kind and strict apply', () => {
  expect(marked('Wir sehen uns morgen um 14:30 im Büro.', { locale: 'de' })).toBe(
    'Wir sehen uns «morgen um 14:30» im Büro.',
  );
  expect(marked('It took 2 hours, so we left at 5pm.', { kind: 'duration' })).toBe(
    'It took «2 hours», so we left at 5pm.',
  );
  expect(marked('Either 3/4/2025 or 13/4/2025.', { strict: ['order'] })).toBe(
    'Either 3/4/2025 or «13/4/2025».',
  );
});

test('has no limit on the length of the text', () => {
  expect(find('It rained yesterday. '.repeat(5000), AT)).toHaveLength(5000);
});
