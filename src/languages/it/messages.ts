import type { Messages } from '../../grammar/language.ts';

export const italianMessages: Messages = {
  date: 'una data',
  datetime: 'una data o un’ora',
  duration: 'una durata',
  interval: 'un intervallo di date o di ore',
  recurrence: 'una ripetizione',
  missing: 'inserisci {kind}',
  wrongKind: 'serve {kind}',
  unreadable: 'non si riesce a leggere come {kind}',
  tooShort: 'il minimo è {limit}',
  tooLong: 'il massimo è {limit}',
  tooEarly: 'inserisci {limit} o dopo',
  tooLate: 'inserisci {limit} o prima',
  alternative: 'o {value}',
  suggestions: 'Suggerimenti',
  unavailable: '{value} non è disponibile',
  calendar: 'Calendario',
  previousMonth: 'Mese precedente',
  nextMonth: 'Mese successivo',
  loading: 'caricamento in corso; riprova',
};
