// Pieces for what only some programs' logs write.
import { fractionNanos, pad } from '../base/digits.ts';
import { matching, type Piece } from './field-pieces.ts';
import { EPOCH, NANOS, OFFSET } from './fields.ts';

/** A fraction in groups of three digits: the "214.040" of "09:12:07.214.040". */
export const groupedFractionPiece = (): Piece =>
  matching(
    [NANOS],
    NANOS.label,
    (value) => `${pad(value.millisecond, 3)}.${pad(value.microsecond, 3)}`,
    /\d{3}(?:[.,:_]\d{3}){1,2}/,
    ([text], scan) => {
      const digits = text.replace(/\D/g, '');
      scan.values[NANOS.slot] = fractionNanos(digits);
      scan.decimals = digits.length;
    },
  );

/** An offset in minutes, as Db2 and WMI write it: "+120". */
export const minutesOffsetPiece = (): Piece =>
  matching(
    [OFFSET],
    'an offset in minutes',
    ({ offsetSeconds }) => (offsetSeconds < 0 ? '-' : '+') + pad(Math.round(Math.abs(offsetSeconds) / 60), 3),
    /[+-]\d{3}(?!\d)/,
    ([text], scan) => {
      scan.values[OFFSET.slot] = +text * 60;
      scan.isUtc = false;
    },
  );

/** Daemontools and its kin add ten seconds to the system's clock, whatever leap seconds there have been since. */
const TAI_EPOCH = 2n ** 62n + 10n;

export const tai64nPiece = (): Piece =>
  matching(
    [EPOCH, NANOS],
    'a TAI64N label',
    ({ epochSeconds, subsecond }) =>
      `@${(TAI_EPOCH + BigInt(epochSeconds)).toString(16)}${subsecond.toString(16).padStart(8, '0')}`,
    /@([\da-f]{16})([\da-f]{8})/,
    ([, seconds, nanos], scan) => {
      scan.epoch = Number(BigInt(`0x${seconds}`) - TAI_EPOCH);
      scan.decimals = 9;
      return (scan.values[NANOS.slot] = parseInt(nanos!, 16)) < 1e9;
    },
  );
