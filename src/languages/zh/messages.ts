import type { Messages } from '../../grammar/language.ts';

export const chineseMessages: Messages = {
  date: '日期',
  datetime: '日期或时间',
  duration: '时长',
  interval: '时间范围',
  recurrence: '重复规则',
  missing: '请输入{kind}',
  wrongKind: '应为{kind}',
  unreadable: '无法识别为{kind}',
  tooShort: '不得少于{limit}',
  tooLong: '不得多于{limit}',
  tooEarly: '不得早于{limit}',
  tooLate: '不得晚于{limit}',
  alternative: '或{value}',
  suggestions: '建议',
  unavailable: '{value}不可选',
  calendar: '日历',
  previousMonth: '上个月',
  nextMonth: '下个月',
  loading: '正在加载，请重试',
};
