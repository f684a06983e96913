import type { Messages } from '../../grammar/language.ts';

export const japaneseMessages: Messages = {
  date: '日付',
  datetime: '日付または時刻',
  duration: '期間の長さ',
  interval: '日時の範囲',
  recurrence: '繰り返し',
  missing: '{kind}を入力してください',
  wrongKind: '{kind}を入力してください',
  unreadable: '{kind}として読み取れません',
  tooShort: '{limit}以上にしてください',
  tooLong: '{limit}以下にしてください',
  tooEarly: '{limit}以降にしてください',
  tooLate: '{limit}以前にしてください',
  alternative: 'または {value}',
  suggestions: '候補',
  unavailable: '{value}は選択できません',
  calendar: 'カレンダー',
  previousMonth: '前の月',
  nextMonth: '次の月',
  loading: '読み込み中です。もう一度お試しください',
};
