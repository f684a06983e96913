import type { Messages } from '../../grammar/language.ts';

export const spanishMessages: Messages = {
  date: 'una fecha',
  datetime: 'una fecha u hora',
  duration: 'una duración',
  interval: 'un intervalo de fechas u horas',
  recurrence: 'una repetición',
  missing: 'escribe {kind}',
  wrongKind: 'se esperaba {kind}',
  unreadable: 'no se entiende como {kind}',
  tooShort: 'el mínimo es {limit}',
  tooLong: 'el máximo es {limit}',
  tooEarly: 'debe ser {limit} o posterior',
  tooLate: 'debe ser {limit} o anterior',
  alternative: 'o {value}',
  suggestions: 'Sugerencias',
  unavailable: '{value} no está disponible',
  calendar: 'Calendario',
  previousMonth: 'Mes anterior',
  nextMonth: 'Mes siguiente',
  loading: 'cargando; inténtalo de nuevo',
};
