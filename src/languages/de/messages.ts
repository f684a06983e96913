import type { Messages } from '../../grammar/language.ts';

export const germanMessages: Messages = {
  date: 'ein Datum',
  datetime: 'ein Datum oder eine Uhrzeit',
  duration: 'eine Dauer',
  interval: 'einen Zeitraum',
  recurrence: 'eine Wiederholung',
  missing: 'bitte {kind} eingeben',
  wrongKind: 'bitte {kind} eingeben',
  unreadable: 'nicht lesbar; bitte {kind} eingeben',
  tooShort: 'mindestens {limit}',
  tooLong: 'höchstens {limit}',
  tooEarly: 'frühestens {limit}',
  tooLate: 'spätestens {limit}',
  alternative: 'oder {value}',
  suggestions: 'Vorschläge',
  unavailable: '{value} ist nicht verfügbar',
  calendar: 'Kalender',
  previousMonth: 'Voriger Monat',
  nextMonth: 'Nächster Monat',
  loading: 'wird noch geladen; bitte erneut versuchen',
};
