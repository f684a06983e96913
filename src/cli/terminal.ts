// Messages for people, on standard error.
import { escapeControls, TempogramError } from '../base/errors.ts';
import type { Report } from '../ingest/report.ts';
import type { Reject } from '../ingest/rewriter.ts';

export const EXIT_UNREADABLE = 1;
export const EXIT_USAGE = 2;

export function say(message: string): void {
  process.stderr.write(`${message.split('\n').map(escapeControls).join('\n')}\n`);
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;
const widthOf = (text: string) => [...text.replace(/[\p{M}\p{Cf}]/gu, '').replace(WIDE, '  ')].length;
const CONTEXT = 60;

/** The message, then the text with carets under the fault. */
export function describeError(
  text: string,
  { message, span = { start: 0, end: text.length } }: TempogramError,
): string {
  const { start } = span;
  const end = Math.min(span.end, start + 2 * CONTEXT);
  const before =
    (start > CONTEXT ? '…' : '') + escapeControls(text.slice(Math.max(0, start - CONTEXT), start));
  const fault = escapeControls(text.slice(start, end));
  const after = escapeControls(text.slice(end, end + CONTEXT)) + (text.length > end + CONTEXT ? '…' : '');
  return `${message}\n  ${before}${fault}${after}\n  ${' '.repeat(widthOf(before))}${'^'.repeat(widthOf(fault) || 1)}`;
}

const REJECTS_SHOWN = 10;

/** A function that says the first few unreadable values. */
export function rejectSayer(beforeSaying?: () => void, prefix = ''): (reject: Reject) => void {
  let count = 0;
  return ({ line, message }) => {
    if (count++ >= REJECTS_SHOWN) return;
    beforeSaying?.();
    say(`tempogram: ${prefix}line ${line}: ${message}`);
  };
}

export function sayReport({ ok, notes }: Report, prefix = ''): void {
  for (const note of notes) say(`tempogram: ${prefix}${note}`);
  if (!ok) process.exitCode = EXIT_UNREADABLE;
}

/** zlib's own words do not say what they are about. */
export const messageOf = ({ code, message }: NodeJS.ErrnoException): string =>
  code?.startsWith('Z_') ? `the gzip or zip data is damaged: ${message}` : message;

/** Among several files, an error says which one it is about. */
export async function namingFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (error instanceof TempogramError) throw new TempogramError(error.code, `${path}: ${error.message}`);
    throw code?.startsWith('Z_')
      ? new TempogramError('syntax', `${path}: ${messageOf(error as Error)}`)
      : error;
  }
}
