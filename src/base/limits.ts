import { mismatch, TempogramError } from './errors.ts';

export const MAX_LENGTH = 1000;
export const MAX_DEPTH = 16;

/** Refuses anything but a string short enough to be one expression or pattern. */
export function checkText(text: unknown): asserts text is string {
  if (typeof text !== 'string') throw mismatch('invalid-argument', 'a string', text);
  if (text.length > MAX_LENGTH) {
    const message = `the limit is ${MAX_LENGTH} characters, found ${text.length}`;
    throw new TempogramError('limit', message, { start: MAX_LENGTH, end: text.length });
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new TempogramError('limit', `the limit is ${MAX_DEPTH} levels of nesting`);
}
