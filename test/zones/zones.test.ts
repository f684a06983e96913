import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DateTime, getZone, intlZones, parse, tzifZones } from 'tempogram';
import { zoneinfoZones } from 'tempogram/node';
import { afterAll, describe, expect, test } from 'vitest';
import { errorOf } from '../support/fixtures.ts';
import { EASTERN, tzif } from '../support/tzif.ts';

const instant = (text) => Date.parse(text) / 1000;
const iso = (seconds) => seconds && new Date(seconds * 1000).toISOString().replace('.000', '');
const zoneOf = (file) => tzifZones({ Test: file instanceof Uint8Array ? file : tzif(file) }).get('test');

describe('the Intl provider', () => {
  test('keeps an alias, and restores its letter case', () => {
    const names = [
      'US/Eastern',
      'Asia/Kolkata',
      'Europe/Kyiv',
      'America/Argentina/Buenos_Aires',
      'Mexico/BajaNorte',
      'NZ-CHAT',
      'EST5EDT',
      'UTC',
    ];
    expect(names.map((name) => getZone(name.toUpperCase()).id)).toEqual(names);
    expect(intlZones.names()).toEqual(expect.arrayContaining(['Europe/Paris', 'UTC']));
  });

  test('finds transitions, or that there are none', () => {
    const [paris, tokyo] = [getZone('Europe/Paris'), getZone('Asia/Tokyo')];
    expect(iso(paris.nextTransition(instant('2024-05-15')))).toBe('2024-10-27T01:00:00Z');
    expect(iso(paris.previousTransition(instant('2024-10-27T01:00Z')))).toBe('2024-03-31T01:00:00Z');
    expect([
      tokyo.nextTransition(0),
      iso(tokyo.previousTransition(8e12)),
      paris.previousTransition(-8e12),
    ]).toEqual([null, '1951-09-08T15:00:00Z', null]);
  });

  test.each([
    ['2024-07-01', 'Europe/London', 'BST', true],
    ['2024-07-01', 'Europe/Dublin', 'IST', true],
    ['2024-01-01', 'Europe/Paris', 'CET', false],
    ['2024-01-01', 'Australia/Sydney', 'AEDT', true],
    ['2024-07-01', 'Asia/Tokyo', 'JST', false],
    ['2024-07-01', 'Asia/Kathmandu', '+0545', false],
    ['1969-07-20', 'America/New_York', 'EDT', true],
  ])('on %s, %s is %s', (date, zone, abbreviation, inDaylightSaving) => {
    const value = DateTime.from(date, { zone });
    expect([value.abbreviation, value.inDaylightSaving]).toEqual([abbreviation, inDaylightSaving]);
  });
});

describe('TZif', () => {
  test.each([1, 2, 3, 4])('version %i gives its listed transitions', (version) => {
    const zones = tzifZones({ 'Test/East': tzif({ ...EASTERN, version }) });
    expect(String(parse('July 4 2007 noon test/east', { zones }))).toBe(
      '2007-07-04T12:00:00-04:00[Test/East]',
    );
    expect(iso(zones.get('Test/East').nextTransition(0))).toBe('2007-03-11T07:00:00Z');
    expect(errorOf(() => parse('now', { zones, zone: 'Europe/Paris' })).code).toBe('unknown-zone');
  });

  test.each([
    ['EST5EDT,M3.2.0,M11.1.0', '2100-01-01', '2100-03-14T07:00:00Z'],
    ['<+1030>-10:30<+11>-11,M10.1.0,M4.1.0', '2040-01-01', '2040-03-31T15:00:00Z'],
    ['<-02>2<-01>,M3.5.0/-1,M10.5.0/0', '2040-01-01', '2040-03-25T01:00:00Z'],
    ['IST-2IDT,M3.4.4/26,M10.5.0', '2040-01-01', '2040-03-23T00:00:00Z'],
    ['AAA0BBB,J60/0,J300', '2040-01-01', '2040-03-01T00:00:00Z'],
    ['AAA0BBB,59/0,300', '2040-01-01', '2040-02-29T00:00:00Z'],
    ['EST5EDT,0/0,J365/25', '2040-01-01', null],
    ['JST-9', '2040-01-01', null],
  ])('the footer %s rules the years after', (footer, from, next) => {
    expect(iso(zoneOf({ version: 3, types: EASTERN.types, footer }).nextTransition(instant(from)))).toBe(
      next,
    );
  });

  test('leap seconds are taken out of the instants', () => {
    const zone = zoneOf({
      ...EASTERN,
      transitions: [[1_173_596_423, 1]],
      leaps: [[1_136_073_622, 23]],
      footer: '',
    });
    expect(iso(zone.nextTransition(0))).toBe('2007-03-11T07:00:00Z');
  });

  test('a damaged file gets an error that says how', () => {
    const whole = tzif(EASTERN);
    for (let length = 0; length < whole.length; length++)
      expect(errorOf(() => zoneOf(whole.slice(0, length))).code).toBe('invalid-zone-data');
    const faults = [
      { version: 5 },
      {
        transitions: [
          [5, 0],
          [5, 1],
        ],
      },
      { transitions: [[5, 2]] },
      { types: [] },
      { footer: 'EST5EDT' },
    ];
    expect(
      faults.map((fault) =>
        errorOf(() => zoneOf({ ...EASTERN, ...fault })).message.replace('the TZif data for "Test" ', ''),
      ),
    ).toEqual([
      'has the unknown version "5"',
      'has transitions out of order',
      'has a transition to a local time type that it lacks',
      'must have from 1 to 256 local time types',
      'has the unreadable footer "EST5EDT"',
    ]);
  });
});

describe('a zoneinfo folder', () => {
  const root = mkdtempSync(join(tmpdir(), 'tempogram-'));
  afterAll(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'zones');
  mkdirSync(join(folder, 'Test'), { recursive: true });
  for (const path of [join(folder, 'Test/East'), join(root, 'Outside')]) writeFileSync(path, tzif(EASTERN));
  symlinkSync('Test/East', join(folder, 'Alias'));
  symlinkSync('../Outside', join(folder, 'Escape'));

  test('gives its zones and links, and nothing outside it', () => {
    const zones = zoneinfoZones(folder);
    expect(zones.names()).toEqual(['Alias', 'Test/East', 'UTC']);
    expect(zones.get('ALIAS').offsetAt(0)).toBe(-18_000);
    for (const name of ['../Outside', 'Test/../../Outside', join(root, 'Outside'), 'Escape', '__proto__'])
      expect(zones.get(name)).toBeUndefined();
  });

  test('that is missing is named', () =>
    expect(errorOf(() => zoneinfoZones(join(root, 'none'))).message).toContain('ENOENT'));

  // Zones whose past has not been corrected for years. The future is left out: any release of the data may change it.
  const SETTLED =
    `Africa/Johannesburg Africa/Lagos Africa/Monrovia Africa/Nairobi Africa/Tripoli Africa/Windhoek America/Anchorage
    America/Argentina/Buenos_Aires America/Boa_Vista America/Caracas America/Chicago America/Denver America/Halifax America/Havana
    America/Lima America/Los_Angeles America/New_York America/Phoenix America/Sao_Paulo America/St_Johns Antarctica/Troll Asia/Baghdad
    Asia/Colombo Asia/Dhaka Asia/Hong_Kong Asia/Jerusalem Asia/Kathmandu Asia/Kolkata Asia/Pyongyang Asia/Seoul Asia/Shanghai
    Asia/Singapore Asia/Tokyo Asia/Yekaterinburg Australia/Adelaide Australia/Lord_Howe Australia/Perth Australia/Sydney Europe/Athens
    Europe/Berlin Europe/Dublin Europe/Istanbul Europe/London Europe/Moscow Europe/Paris Pacific/Apia Pacific/Auckland Pacific/Chatham
    Pacific/Honolulu Pacific/Kiritimati US/Eastern`.split(/\s+/);

  test("the system's agrees with Intl from 1970 to 2020", ({ skip }) => {
    skip(!existsSync('/usr/share/zoneinfo/Europe/Paris'), 'this machine has no zoneinfo folder');
    const system = zoneinfoZones();
    function history(zone) {
      const changes = [[0, zone.offsetAt(0)]];
      for (let at = zone.nextTransition(0); at && at < instant('2021-01-01'); at = zone.nextTransition(at))
        changes.push([at, zone.offsetAt(at)]);
      return changes;
    }
    const shared = SETTLED.filter((name) => system.get(name));
    expect(shared).toContain('Europe/Paris');
    for (const name of shared) expect(history(system.get(name)), name).toEqual(history(intlZones.get(name)));
    const summer = (name) =>
      ['2020-01-15', '2020-07-15'].map(
        (date) => DateTime.from(date, { zone: name, zones: system }).inDaylightSaving,
      );
    expect(['Europe/Dublin', 'Australia/Sydney'].map(summer)).toEqual([
      [false, true],
      [true, false],
    ]);
  });
});
