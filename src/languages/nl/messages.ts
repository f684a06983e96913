import type { Messages } from '../../grammar/language.ts';

export const dutchMessages: Messages = {
  date: 'een datum',
  datetime: 'een datum of tijd',
  duration: 'een tijdsduur',
  interval: 'een periode',
  recurrence: 'een herhaling',
  missing: 'vul {kind} in',
  wrongKind: 'hier hoort {kind}',
  unreadable: 'dit is niet te lezen als {kind}',
  tooShort: 'minimaal {limit}',
  tooLong: 'maximaal {limit}',
  tooEarly: 'vul {limit} of later in',
  tooLate: 'vul {limit} of eerder in',
  alternative: 'of {value}',
  suggestions: 'Suggesties',
  unavailable: '{value} is niet beschikbaar',
  calendar: 'Kalender',
  previousMonth: 'Vorige maand',
  nextMonth: 'Volgende maand',
  loading: 'nog aan het laden; probeer het opnieuw',
};
