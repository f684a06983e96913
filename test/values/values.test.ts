// The abilities that other libraries' manuals show are tested through docs/coming-from.md. These are the edges.
import { inspect } from 'node:util';
import { Temporal } from 'temporal-polyfill';
import { DateTime, Duration, Interval, Stopwatch } from 'tempogram';
import { describe, expect, test, vi } from 'vitest';
import { errorOf } from '../support/fixtures.ts';

const at = (text, zone = 'UTC') => DateTime.from(text, { zone });
const texts = (values) => [...values].map(String);

describe('DateTime', () => {
  test.each([
    [{ year: 2023, month: 2, day: 29 }, 'invalid-date'],
    [{ year: 2023, dayOfYear: 366 }, 'invalid-date'],
    [{ year: 2023, month: 1, dayOfYear: 5 }, 'invalid-date'],
    [{ year: 2023, hour: 24 }, 'invalid-time'],
    [{ year: 2023, minute: 1.5 }, 'invalid-time'],
    [{ year: 2023, months: 2 }, 'invalid-argument'],
    [{ month: 2 }, 'out-of-range'],
    [new Date(NaN), 'invalid-argument'],
    [1_700_000_000, 'invalid-argument'],
    ['tomorrow', 'syntax'],
  ])('refuses %j', (input, code) => expect(errorOf(() => at(input)).code).toBe(code));

  test('with clamps a day that it keeps, and refuses one that it is given', () => {
    expect(at('2024-01-31').with({ month: 2 }).day).toBe(29);
    expect(errorOf(() => at('2024-02-01').with({ day: 30 })).code).toBe('invalid-date');
  });

  test('counts from the epoch exactly, on both sides of it', () => {
    expect(String(DateTime.fromEpoch(-1.25, 'second', { zone: 'UTC' }))).toBe('1969-12-31T23:59:58.75Z');
    expect(DateTime.fromEpoch(-1n, 'nanosecond')).toMatchObject({
      epochSeconds: -1,
      epochMilliseconds: -1,
      epochNanoseconds: -1n,
    });
    expect(errorOf(() => DateTime.fromEpoch(8.64e12 + 1, 'second')).code).toBe('out-of-range');
  });

  test('operators throw rather than mislead, and the console shows the value', () => {
    const values = [at('2024-01-01'), Duration.from('P1D'), Interval.from('2024-01-01T00:00Z', null)];
    for (const value of values) expect(errorOf(() => value < value).code).toBe('invalid-argument');
    expect(values.map((value) => inspect(value))).toEqual([
      'DateTime 2024-01-01T00:00:00Z',
      'Duration P1D',
      'Interval 2024-01-01T00:00:00Z/..',
    ]);
    expect(() => (values[0].year = 2000)).toThrow(TypeError);
  });

  test('periods follow the wall clock through changes of offset', () => {
    const hours = (value, unit) => value.span(unit).toDuration().total('hour');
    expect(hours(at('2024-03-10T12:00', 'America/New_York'), 'day')).toBe(23);
    expect(String(at('2024-11-03T01:30-05:00', 'America/New_York').startOf('hour'))).toBe(
      '2024-11-03T01:00:00-05:00[America/New_York]',
    );
    expect(hours(at('2024-04-07T01:10', 'Australia/Lord_Howe'), 'hour')).toBe(1.5);
    expect(String(at('2024-05-15T10:20', 'Asia/Kathmandu').startOf('hour'))).toBe(
      '2024-05-15T10:00:00+05:45[Asia/Kathmandu]',
    );
    expect(String(at('2011-12-29T12:00', 'Pacific/Apia').endOf('day'))).toBe(
      '2011-12-29T23:59:59.999999999-10:00[Pacific/Apia]',
    );
    expect(at('2024-05-15').startOf('week', { weekStart: 7 }).day).toBe(12);
  });

  test('a weekday that a month lacks is null', () => expect(at('2024-05-15').nthWeekday(5, 1)).toBeNull());

  test('a birthday on 29 February falls on the 28th in other years', () => {
    const born = at('2000-02-29');
    expect([
      born.age('2023-02-27'),
      born.age('2023-02-28'),
      born.isBirthday('2023-02-28'),
      born.isBirthday('2024-02-28'),
    ]).toEqual([22, 23, true, false]);
  });

  test('converts to and from Temporal', () => {
    const value = at('2024-11-03T01:30:00.000000001-05:00', 'America/New_York');
    expect(DateTime.from(value.toTemporal(Temporal)).equals(value)).toBe(true);
    expect(at(Temporal.PlainDate.from('2024-03-05')).toString()).toBe('2024-03-05T00:00:00Z');
    expect(
      DateTime.combine(Temporal.PlainDate.from('2024-03-05'), Temporal.PlainTime.from('16:30'), {
        zone: 'UTC',
      }).hour,
    ).toBe(16);
    expect(String(Duration.from(Duration.from('P1MT2H').toTemporal(Temporal)))).toBe('P1MT2H');
    vi.stubGlobal('Temporal', undefined);
    expect(errorOf(() => value.toTemporal()).message).toContain('pass an implementation');
    vi.stubGlobal('Temporal', Temporal);
    expect(value.toTemporal().hour).toBe(1);
    vi.unstubAllGlobals();
  });
});

describe('Duration', () => {
  const month = Duration.from('P1M');

  test('months need a date or leave to approximate, wherever their length matters', () => {
    for (const work of [
      () => month.total('day'),
      () => month.divide(2),
      () => month.subtract('P1D'),
      () => Duration.compare(month, 'P30D'),
      () => month.round('day'),
    ]) {
      expect(errorOf(work).message).toContain('relativeTo');
    }
    expect(month.total({ unit: 'day', relativeTo: '2024-02-01T00:00Z' })).toBe(29);
    expect(
      texts([
        month.divide(2, { approximate: true }),
        month.divide(2, { relativeTo: '2024-02-01T00:00Z' }),
        month.subtract('P1D', { approximate: true }),
      ]),
    ).toEqual(['P15D', 'P14DT12H', 'P29D']);
    expect(texts([month.add('P11M2D'), Duration.from('P1Y').divide(4), month.multiply(-3)])).toEqual([
      'P12M2D',
      'P3M',
      '-P3M',
    ]);
    expect(
      String(Duration.from('P400D').round({ largestUnit: 'year', smallestUnit: 'month', approximate: true })),
    ).toBe('P1Y1M');
  });

  test('fractions of a factor are exact', () => {
    expect(
      texts([
        Duration.from('PT1H').multiply(0.1),
        Duration.from('P1W').divide(2),
        Duration.from('PT1S').divide(3),
      ]),
    ).toEqual(['PT6M', 'P3DT12H', 'PT0.333333333S']);
  });

  test.each([[{ hours: 1, minutes: -1 }], [{ hours: 1.5 }], [{ hour: 1 }], [{}], ['1h']])(
    'refuses %j',
    (input) => {
      expect(errorOf(() => Duration.from(input)).code).toBe('invalid-duration');
    },
  );
});

describe('Interval', () => {
  const between = (start, end, zone) => Interval.from(start && at(start, zone), end && at(end, zone));
  const morning = between('2024-05-15T09:00', '2024-05-15T12:00');

  test('holds its start and not its end', () => {
    expect([
      morning.contains(morning.start),
      morning.contains(morning.end),
      morning.contains(morning),
    ]).toEqual([true, false, true]);
    const afternoon = between('2024-05-15T12:00', null);
    expect([
      morning.overlaps(afternoon),
      morning.isBefore(afternoon),
      afternoon.isAfter(morning),
      afternoon.isBefore(morning),
    ]).toEqual([false, true, true, false]);
    expect(String(between(null, '2024-05-15T13:00').intersection(afternoon))).toBe(
      '2024-05-15T12:00:00Z/2024-05-15T13:00:00Z',
    );
  });

  test('steps do not drift at month ends or across daylight saving', () => {
    expect([...between('2024-01-31', '2024-05-01').every({ months: 1 })].map(({ day }) => day)).toEqual([
      31, 29, 31, 30,
    ]);
    expect(
      [...between('2024-03-09T02:30', '2024-03-12', 'America/New_York').every('P1D')].map(({ hour }) => hour),
    ).toEqual([2, 3, 2]);
    expect(
      [...between('2011-12-29', '2012-01-02', 'Pacific/Apia').every('P1D')].map(({ day }) => day),
    ).toEqual([29, 31, 1]);
    expect([...morning.split('PT2H')].map((part) => String(part.toDuration()))).toEqual(['PT2H', 'PT1H']);
  });

  test('an open end goes on for ever, lazily', () => {
    const [, , third] = between('2024-01-01', null).split('P1Y');
    expect(third.start.year).toBe(2026);
  });

  test('refuses what has no meaning', () => {
    expect(errorOf(() => between('2024-01-02', '2024-01-01')).code).toBe('invalid-interval');
    expect(errorOf(() => between(null, '2024-01-01').every('P1D')).code).toBe('invalid-interval');
    expect(errorOf(() => between('2024-01-01', null).toDuration()).code).toBe('invalid-interval');
    expect(errorOf(() => morning.every('PT0S')).code).toBe('invalid-argument');
  });
});

describe('Stopwatch', () => {
  test('counts only while it runs, until a promise settles, and after a throw', async () => {
    let time = 0;
    const watch = new Stopwatch({ clock: () => time });
    await watch.measure(async () => {
      await Promise.resolve();
      time += 1000;
    });
    time += 5000;
    expect(() => watch.measure(() => JSON.parse(`${(time += 500)}!`))).toThrow(SyntaxError);
    expect([String(watch.elapsed), watch.running]).toEqual(['PT1.5S', false]);
  });

  test('uses the monotonic clock', () => {
    const clock = vi.spyOn(performance, 'now').mockReturnValueOnce(10).mockReturnValueOnce(260);
    expect(String(new Stopwatch().start().stop().elapsed)).toBe('PT0.25S');
    clock.mockRestore();
  });
});
