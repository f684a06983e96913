import { integerOf, toFraction } from '../base/digits.ts';
import { mismatch } from '../base/errors.ts';
import type { Amount } from '../base/iso-duration.ts';
import { DAY, MONTH, NANOSECOND, UNIT_NANOS, UNITS, YEAR } from '../base/units.ts';

/** The fields of a duration from decimal amounts, each fraction carried exactly into the smaller units. */
export function spreadAmounts(amounts: readonly Amount[], negative: boolean): number[] {
  const fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const { amount, unit } of amounts) addAmount(fields, amount, UNITS.indexOf(unit), 1);
  return negative ? fields.map((field) => -field) : fields;
}

/** Adds `amount × times` of a unit to the fields. Tells whether part of a month had to be taken as days. */
export function addAmount(fields: number[], amount: string, unit: number, times: number): boolean {
  const count = integerOf(amount);
  if (count < 1e12) {
    fields[unit]! += count * times;
    return false;
  }
  const [numerator, denominator] = toFraction(amount);
  let rest = numerator * BigInt(times);
  let splitsMonth = false;
  for (;;) {
    const whole = rest / denominator;
    // What a number cannot hold exactly moves up a unit, as long as that keeps its meaning.
    if (whole > Number.MAX_SAFE_INTEGER && unit > 6) {
      addAmount(fields, String(whole / 1000n), unit - 1, 1);
      fields[unit]! += Number(whole % 1000n);
    } else if (whole > Number.MAX_SAFE_INTEGER)
      throw mismatch('out-of-range', 'an amount under 2^53', amount);
    else fields[unit]! += Number(whole);
    rest %= denominator;
    if (!rest || unit === NANOSECOND) return splitsMonth;
    splitsMonth ||= unit === MONTH;
    const next = unit === MONTH ? DAY : unit + 1;
    rest *= BigInt(unit === YEAR ? 12 : UNIT_NANOS[unit]! / UNIT_NANOS[next]!);
    unit = next;
  }
}
