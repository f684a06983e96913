// The values that `find` gives, on Wednesday 15 May 2024 at 10:30.
import { evaluate, find } from 'tempogram';
import { describe, expect, test } from 'vitest';
import { AT } from '../support/fixtures.ts';

const values = (text, options) =>
  find(text, { ...AT, ...options })
    .map(({ value }) => String(value).replace(/T00:00:00Z|:00Z/g, ''))
    .join(' ');
const table = (rows) => test.each(rows)('%s', (text, expected) => expect(values(text)).toBe(expected));

describe('the tense settles an open date', () => {
  table([
    ['The parcel arrived on Saturday.', '2024-05-11'],
    ['On Monday the board approved it.', '2024-05-13'],
    ['She resigned in September.', '2023-09-01/2023-10-01'],
    ['The shop will open in February.', '2025-02-01/2025-03-01'],
    ['We are hosting Thanksgiving.', '2024-11-28'],
    ['We agreed to meet on Monday.', '2024-05-20'],
    ['I bought tickets for Saturday.', '2024-05-18'],
    ['The office is closed Monday.', '2024-05-20'],
    ['They have not won at home and travel on Saturday.', '2024-05-18'],
    ['The tour opens on 3 February.', '2025-02-03'],
    ['The bill was due on April 30.', '2024-04-30'],
    ['The index closed higher on Tuesday.', '2024-05-14'],
    ['He said Monday works.', '2024-05-20'],
    ['I was billed twice in December.', '2023-12-01/2024-01-01'],
  ]);
  test('unless prefer is given', () =>
    expect(values('It arrived on Saturday.', { prefer: 'future' })).toBe('2024-05-18'));
});

describe('nothing is counted from now that belongs to something else', () => {
  table([
    ['Payment is due 14 days after delivery.', 'P14D'],
    ['Return it within 30 days of purchase.', 'P30D'],
    ['After six years of drought it rained.', 'P6Y'],
    ['She leaves after 12 years in the job.', 'P12Y'],
    ['He felt ill the day before the exam.', ''],
    ['Last day of school is June 13.', '2024-06-13'],
    ['It opened in 1921, and that year it burned.', '1921-01-01/1922-01-01 1921-01-01/1922-01-01'],
    ['We left on 3 June 2019 and arrived two days later.', '2019-06-03 2019-06-05'],
    ['It was cold that year.', ''],
  ]);
  test('and the tree holds what it refers to', () => {
    const [, { ast }] = find('We left on 3 June 2019 and arrived the next day.', AT);
    expect(String(evaluate(ast, AT).value)).toBe('2019-06-04T00:00:00Z');
  });
});

describe('a list shares its parts', () => {
  table([
    ['Exams are on the 3rd and 4th of June.', '2024-06-03 2024-06-04'],
    ['Classes on June 3, 10 and 17.', '2024-06-03 2024-06-10 2024-06-17'],
    ['Either 3 or 4 June 2025.', '2025-06-03 2025-06-04'],
    ['Come at 7 or 8pm tomorrow.', '2024-05-16T19:00 2024-05-16T20:00'],
    ['Try tomorrow at 2pm or 4pm.', '2024-05-16T14:00 2024-05-16T16:00'],
    ['How about next Monday or Thursday?', '2024-05-20 2024-05-23'],
    ['Thursday, May 23 | 11am UTC', '2024-05-23T11:00'],
    ['We moved it from 2pm to 4pm.', '2024-05-15T14:00 2024-05-15T16:00'],
  ]);
});

describe('a piece is not reported', () => {
  table([
    ['It takes 2-3 days.', ''],
    ['We meet every Monday at 5pm.', ''],
    ['Call at 9am Narnia time.', ''],
    ['See the Q3 FY25 guidance.', ''],
  ]);
});

describe('look-alikes', () => {
  table([
    ['It was rebuilt after a 2011 flood.', '2011-01-01/2012-01-01'],
    ['can we push to 2:30? rent is due on the 1st dont forget', '2024-05-15T14:30 2024-06-01'],
    ['footy starts 7.20 tonight, standup is at 11 btw', '2024-05-15T19:20 2024-05-15T11:00'],
    ['We sat 14 at that table on the 3rd floor, at 2 locations.', ''],
    ['I can swing by Fri around 4, or is Monday at 2 better?', '2024-05-17T16:00 2024-05-20T14:00'],
    ['Log in a second time; now it throws 502s since 8:15am.', '2024-05-15T08:15/..'],
    ['I booked this 2 weeks ago for the Christmas party.', '2024-05-01T10:30'],
    ['The flat is available from 1st June; the code is 1907.', '2024-06-01/..'],
    ['The deadline is 6/14.', '2024-06-14'],
    ['On Friday 20 students will leave.', '2024-05-17'],
    ['April said thanks to June in the Sunday Times and USA Today.', ''],
    ['Theresa May paid with the card ending 1998 at 1984 August Street.', ''],
    ['See John 3:16, or mix at a 1:10 ratio.', ''],
    ['At 18 she had 2000 dollars and a PIN of 0930.', ''],
    ['It was a last minute, day-to-day thing.', ''],
  ]);
});

describe('what follows or leads a match can overrule it', () => {
  table([
    ['They plan to march from the cathedral.', ''],
    ['We are showing 28 Days Later on Friday.', '2024-05-17'],
    ['It passed on Tuesday after 11 hours of debate.', '2024-05-14 PT11H'],
  ]);
});
