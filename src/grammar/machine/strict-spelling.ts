// What the named standards demand of characters, which tokens no longer show: ASCII, no stray
// space, three-letter names, and in HTTP, letter case.
import { mismatch } from '../../base/errors.ts';
import type { Root } from '../roots.ts';

/** Each finds the first thing that the standard does not allow. */
const FAULTS: Partial<Record<Root, readonly [RegExp, string]>> = {
  iso: [/[^!-~− ]|^ | $|(?<= ) |(?<!\d) /, 'ISO 8601'],
  rfc3339: [/[^ -~]|^ | $|(?<= ) /, 'RFC 3339'],
  rfc2822: [/[^\t\r\n -~]|[a-z]{4,}/i, 'RFC 2822'],
};

const HTTP =
  /^(?:[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \S{8} GMT|[A-Z][a-z]+day, \d\d-[A-Z][a-z]{2}-\d\d \S{8} GMT|[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d [\d:]{8} \d{4})$/;

export function checkSpelling(text: string, root: Root): void {
  if (root === 'http' && (!HTTP.test(text) || /[^ -~]/.test(text))) {
    throw mismatch('syntax', 'the spacing and letter case of "Sun, 06 Nov 1994 08:49:37 GMT"', text, {
      start: 0,
      end: text.length,
    });
  }
  const [pattern, standard] = FAULTS[root] ?? [];
  if (!pattern) return;
  const fault = pattern.exec(root === 'rfc2822' ? withoutComments(text.replace(/\\./g, '  ')) : text);
  if (fault)
    throw mismatch('syntax', `only what ${standard} allows`, fault[0], {
      start: fault.index,
      end: fault.index + fault[0].length,
    });
}

function withoutComments(text: string): string {
  const blanked = text.replace(/\([^()]*\)/g, (comment) => ' '.repeat(comment.length));
  return blanked === text ? text : withoutComments(blanked);
}
