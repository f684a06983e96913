import type { Messages } from '../grammar/language.ts';
import { englishMessages } from '../languages/en/messages.ts';

/** One of the field's messages, with its blanks filled in. */
export function message(name: keyof Messages, blanks: Readonly<Record<string, string>> = {}): string {
  return englishMessages[name].replace(/{(\w+)}/g, (_, blank: string) => blanks[blank] ?? '');
}
