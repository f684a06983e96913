// The Time Zone Information Format, versions 1 to 4 (RFC 8536):
//   header, 32-bit data [ header, 64-bit data, "\n" POSIX rule "\n" ]
import { DAY_SECONDS } from '../base/gregorian.ts';
import { quote, TempogramError } from '../base/errors.ts';
import { type LocalType, type PosixRule, readPosixRule } from './posix.ts';
import { countUpTo } from './zone.ts';

export interface TzifData {
  readonly instants: readonly number[];
  /** One more than the instants: the first holds before them all. */
  readonly types: readonly LocalType[];
  /** For the time from the last instant on. */
  readonly rule: PosixRule | undefined;
}

const HEADER_SIZE = 44;
const TYPE_SIZE = 6;

export function readTzif(name: string, bytes: Uint8Array): TzifData {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const text = (start: number, end?: number) => new TextDecoder().decode(bytes.subarray(start, end));
  function check(holds: unknown, fault: string): asserts holds {
    if (!holds) throw new TempogramError('invalid-zone-data', `the TZif data for ${quote(name)} ${fault}`);
  }

  function section(start: number, timeSize: number) {
    check(
      text(start, start + 4) === 'TZif' || (start && start + 4 > bytes.length),
      'does not start with "TZif"',
    );
    check(start + HEADER_SIZE <= bytes.length, 'is cut short');
    const count = (index: number) => view.getUint32(start + 20 + 4 * index);
    const [leapCount, timeCount, typeCount, nameSize] = [count(2), count(3), count(4), count(5)];
    const times = start + HEADER_SIZE;
    const indexes = times + timeCount * timeSize;
    const types = indexes + timeCount;
    const names = types + typeCount * TYPE_SIZE;
    const leaps = names + nameSize;
    const end = leaps + leapCount * (timeSize + 4) + count(0) + count(1);
    check(end <= bytes.length, 'is cut short');
    return { timeSize, leapCount, timeCount, typeCount, times, indexes, types, names, leaps, end };
  }

  let data = section(0, 4);
  const isFirstVersion = bytes[4] === 0;
  check(isFirstVersion || /[234]/.test(text(4, 5)), `has the unknown version ${quote(text(4, 5))}`);
  if (!isFirstVersion) data = section(data.end, 8);
  const { timeSize } = data;
  const time = (at: number) => (timeSize === 4 ? view.getInt32(at) : Number(view.getBigInt64(at)));

  check(data.typeCount > 0 && data.typeCount <= 256, 'must have from 1 to 256 local time types');
  const known = Array.from({ length: data.typeCount }, (_, index): LocalType => {
    const at = data.types + index * TYPE_SIZE;
    const offset = view.getInt32(at);
    const nameStart = data.names + view.getUint8(at + 5);
    const nameEnd = bytes.indexOf(0, nameStart);
    check(Math.abs(offset) < DAY_SECONDS, 'has an offset of a day or more');
    check(view.getUint8(at + 4) < 2, 'has a daylight saving flag that is neither 0 nor 1');
    check(nameEnd >= 0 && nameEnd < data.leaps, 'has an abbreviation that does not end');
    return { offset, daylight: view.getUint8(at + 4) === 1, abbreviation: text(nameStart, nameEnd) };
  });

  // Files under "right/" count leap seconds in their instants; ours do not.
  const leaps = Array.from({ length: data.leapCount }, (_, index) =>
    time(data.leaps + index * (timeSize + 4)),
  );
  const withoutLeaps = (instant: number) => {
    const passed = countUpTo(leaps, instant);
    return instant - (passed && view.getInt32(data.leaps + passed * (timeSize + 4) - 4));
  };
  const instants = Array.from({ length: data.timeCount }, (_, index) =>
    withoutLeaps(time(data.times + index * timeSize)),
  );
  check(
    instants.every((instant, index) => !index || instant > instants[index - 1]!),
    'has transitions out of order',
  );
  const types = [0, ...bytes.subarray(data.indexes, data.types)].map((index) => {
    check(known[index], 'has a transition to a local time type that it lacks');
    return known[index];
  });

  if (isFirstVersion) return { instants, types, rule: undefined };
  const footer = /^\n(.{0,200})\n/.exec(text(data.end, data.end + 202))?.[1];
  check(footer !== undefined, 'has no footer');
  const rule = readPosixRule(footer);
  check(rule ?? !footer, `has the unreadable footer ${quote(footer)}`);
  return { instants, types, rule };
}
