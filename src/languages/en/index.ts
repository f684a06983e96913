import type { Language } from '../../grammar/language.ts';
import { HOLIDAYS } from './holidays.ts';
import { englishMessages } from './messages.ts';
import { englishCues } from './prose/cues.ts';
import { englishSuggestions } from './suggestions.ts';
import { englishSyntax } from './syntax.ts';

let whole: Required<Language> | undefined;

export const english = (): Required<Language> =>
  (whole ??= {
    ...englishSyntax(),
    holidays: HOLIDAYS,
    prose: englishCues,
    suggestions: englishSuggestions,
    messages: englishMessages,
  });
