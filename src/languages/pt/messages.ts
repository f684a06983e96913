import type { Messages } from '../../grammar/language.ts';

export const portugueseMessages: Messages = {
  date: 'uma data',
  datetime: 'uma data ou hora',
  duration: 'uma duração',
  interval: 'um intervalo de datas ou horas',
  recurrence: 'uma repetição',
  missing: 'indique {kind}',
  wrongKind: 'esperava-se {kind}',
  unreadable: 'não foi possível ler como {kind}',
  tooShort: 'o mínimo é {limit}',
  tooLong: 'o máximo é {limit}',
  tooEarly: 'deve ser {limit} ou depois',
  tooLate: 'deve ser {limit} ou antes',
  alternative: 'ou {value}',
  suggestions: 'Sugestões',
  unavailable: '{value} não está disponível',
  calendar: 'Calendário',
  previousMonth: 'Mês anterior',
  nextMonth: 'Mês seguinte',
  loading: 'a carregar; tente de novo',
};
