import fc from 'fast-check';
import { DateTime, Duration } from 'tempogram';

const MAX_NANOS = 8_640_000_000_000_000_000_000n;
const nanosIn = (from, to) =>
  fc.bigInt(BigInt(Date.UTC(from, 0)) * 1_000_000n, BigInt(Date.UTC(to, 0)) * 1_000_000n);

/** Zones chosen for their oddities: half-hour shifts, skipped days, midnight gaps, offsets with seconds. */
export const ODD_ZONES = [
  'America/New_York',
  'Europe/London',
  'Europe/Dublin',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Pacific/Kiritimati',
  'America/Sao_Paulo',
  'America/Havana',
  'America/St_Johns',
  'America/Boa_Vista',
  'Africa/Monrovia',
  'Africa/Casablanca',
  'Asia/Kathmandu',
  'Antarctica/Troll',
];

export const zones = fc.constantFrom(
  'UTC',
  '+05:30',
  '-08:00',
  '+00:00',
  'US/Pacific',
  'Asia/Kolkata',
  ...ODD_ZONES,
);

/** An even spread, since fast-check's own numbers crowd around zero and the bounds. */
export const modernNanos = fc.noBias(nanosIn(1972, 2060));

export const dateTimesOf = (nanos, zone = zones) =>
  fc
    .tuple(nanos, fc.constantFrom(1n, 1_000_000n, 1_000_000_000n, 60_000_000_000n), zone)
    .map(([count, step, zone]) => {
      return DateTime.fromEpoch(count - (count % step), 'nanosecond', { zone });
    });

export const dateTimes = dateTimesOf(
  fc.oneof(modernNanos, fc.noBias(nanosIn(1800, 1972)), fc.bigInt(-MAX_NANOS, MAX_NANOS)),
);

const field = (max) => fc.oneof(fc.constant(0), fc.constant(0), fc.nat(3), fc.nat(max));

export const durationFields = fc
  .tuple(
    fc.record({
      years: field(30),
      months: field(40),
      weeks: field(60),
      days: field(400),
      hours: field(100),
      minutes: field(200),
      seconds: field(5000),
      milliseconds: field(3000),
      microseconds: field(3000),
      nanoseconds: field(3000),
    }),
    fc.constantFrom(1, -1),
  )
  .map(([fields, sign]) =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, value * sign + 0])),
  );

export const durations = durationFields.map((fields) => Duration.from(fields));
