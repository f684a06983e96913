// ISO 8601 durations: the designator form (P1Y2M10DT2H30M) and the alternative form
// (P0001-02-10T02:30:00). The grammar and the values both read them through this file.
import { inRange, mismatch } from './errors.ts';
import { HOUR, type Unit, UNITS } from './units.ts';

export interface Amount {
  /** A decimal numeral, so that no digit is lost. */
  readonly amount: string;
  readonly unit: Unit;
}

const DESIGNATED = /^P(?!$)(?:(#)Y)?(?:(#)M)?(?:(#)W)?(?:(#)D)?(?:T(?!$)(?:(#)H)?(?:(#)M)?(?:(#)S)?)?$/;
const ALTERNATIVE = /^P(\d{4})-?(\d\d)()-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d(?:[.,]\d+)?))?$/i;
const CARRY_POINTS = [9999, 12, 0, 30, 24, 60, 60];

let designated: RegExp | undefined;

/** Reads a duration that has no sign. */
function readIsoDuration(text: string): Amount[] {
  designated ??= new RegExp(DESIGNATED.source.replaceAll('#', '\\d+(?:[.,]\\d+)?'), 'i');
  const alternative = ALTERNATIVE.exec(text);
  const match = alternative ?? designated.exec(text);
  if (!match) throw mismatch('invalid-duration', 'an ISO 8601 duration such as P1Y2M3DT4H5M6S', text);
  const amounts: Amount[] = [];
  UNITS.forEach((unit, index) => {
    const amount = match[index + 1]?.replace(',', '.').replace(/^0+(?=\d)/, '');
    if (!amount) return;
    if (alternative) inRange('invalid-duration', `${unit}s`, parseInt(amount), 0, CARRY_POINTS[index]!);
    if (amounts.at(-1)?.amount.includes('.')) {
      throw mismatch('invalid-duration', 'a fraction only in the last unit', text);
    }
    amounts.push({ amount, unit });
  });
  return amounts;
}

/** As `readIsoDuration`, where each amount may have a minus of its own, as in ISO 8601-2 and Java: PT-6H3M. */
export function readSignedIsoDuration(text: string): { parts: Amount[]; isNegative: boolean } {
  if (!/[A-Z]-/i.test(text)) return { parts: readIsoDuration(text), isNegative: false };
  const parts = readIsoDuration(text.replace(/(?<=[A-Z])-/gi, ''));
  const signs = [...text.matchAll(/[A-Z](-?)\d/gi)].map(([, minus]) => (minus ? -1 : 1));
  if (parts.every(({ amount }, index) => signs[index]! < 0 || !+amount)) return { parts, isNegative: true };
  const sizes: Partial<Record<Unit, number>> = { hour: 3600, minute: 60, second: 1 };
  const sum = parts.reduce(
    (total, { amount, unit }, index) => total + signs[index]! * +amount * (sizes[unit] ?? NaN),
    0,
  );
  if (!Number.isSafeInteger(sum))
    throw mismatch(
      'invalid-duration',
      'one sign, or mixed signs only among whole hours, minutes and seconds',
      text,
    );
  const seconds = Math.abs(sum);
  const amounts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return {
    parts: amounts.map((amount, index) => ({ amount: String(amount), unit: UNITS[HOUR + index]! })),
    isNegative: sum < 0,
  };
}
