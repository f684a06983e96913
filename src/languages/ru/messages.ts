import type { Messages } from '../../grammar/language.ts';

export const russianMessages: Messages = {
  date: 'дату',
  datetime: 'дату или время',
  duration: 'длительность',
  interval: 'период',
  recurrence: 'повторение',
  missing: 'введите {kind}',
  wrongKind: 'нужно ввести {kind}',
  unreadable: 'не удалось распознать {kind}',
  tooShort: 'не меньше, чем {limit}',
  tooLong: 'не больше, чем {limit}',
  tooEarly: 'не раньше, чем {limit}',
  tooLate: 'не позже, чем {limit}',
  alternative: 'или {value}',
  suggestions: 'Подсказки',
  unavailable: '{value}: день недоступен',
  calendar: 'Календарь',
  previousMonth: 'Предыдущий месяц',
  nextMonth: 'Следующий месяц',
  loading: 'идёт загрузка; попробуйте ещё раз',
};
