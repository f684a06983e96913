import type { Messages } from '../../grammar/language.ts';

export const frenchMessages: Messages = {
  date: 'une date',
  datetime: 'une date ou une heure',
  duration: 'une durée',
  interval: 'une plage de dates ou d’heures',
  recurrence: 'une répétition',
  missing: 'saisissez {kind}',
  wrongKind: 'il faut {kind}',
  unreadable: 'impossible d’y lire {kind}',
  tooShort: 'le minimum est {limit}',
  tooLong: 'le maximum est {limit}',
  tooEarly: 'saisissez {limit} ou plus tard',
  tooLate: 'saisissez {limit} ou plus tôt',
  alternative: 'ou {value}',
  suggestions: 'Suggestions',
  unavailable: '{value} n’est pas disponible',
  calendar: 'Calendrier',
  previousMonth: 'Mois précédent',
  nextMonth: 'Mois suivant',
  loading: 'chargement en cours ; réessayez',
};
