import { TempogramError } from 'tempogram';

/** A Wednesday. */
export const AT = { now: '2024-05-15T10:30:00Z', zone: 'UTC' };

/** The error that `work` throws, which must be ours. */
export function errorOf(work) {
  let value;
  try {
    value = work();
  } catch (error) {
    if (error instanceof TempogramError) return error;
    throw error;
  }
  throw new Error(`expected an error, got ${String(value)}`);
}

/** A value as text, or the code of our error. */
export function outcome(work) {
  try {
    return String(work());
  } catch (error) {
    if (error instanceof TempogramError) return error.code;
    throw error;
  }
}

export const withoutSpans = (node) =>
  JSON.parse(JSON.stringify(node, (key, value) => (key === 'span' ? undefined : value)));
