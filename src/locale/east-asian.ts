// Chinese, Japanese and Korean software writes dates with these few characters whatever the
// reader's locale, so they are always understood.
import { counted, synonyms, type Word, words } from './words.ts';

const weekdays = (days: string, spell: (day: string) => string) =>
  words('weekday', counted([...days].map(spell)));

export const eastAsianWords = (): Word[] => [
  ...weekdays('一二三四五六日', (day) => `星期${day}|周${day}|週${day}`),
  ...weekdays('月火水木金土日', (day) => `${day}曜日|(${day})`),
  ...weekdays('월화수목금토일', (day) => `${day}요일|(${day})`),
  ...words('leadingMeridiem', [
    ['am', '上午|午前|오전'],
    ['pm', '下午|午後|오후'],
  ]),
  ...synonyms({ 年: '년', 月: '월', 日: '일|号|號', 時: '时|点|點|시', 分: '분', 秒: '초' }),
];
