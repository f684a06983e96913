import type { Language } from '../../grammar/language.ts';
import { englishMessages } from './messages.ts';
import { englishCues } from './prose/cues.ts';
import { englishSuggestions } from './suggestions.ts';
import { englishSyntax } from './syntax.ts';

type Whole = Language & Required<Pick<Language, 'prose' | 'suggestions' | 'messages'>>;

let whole: Whole | undefined;

export const english = (): Whole =>
  (whole ??= {
    ...englishSyntax(),
    prose: englishCues,
    suggestions: englishSuggestions,
    messages: englishMessages,
  });
