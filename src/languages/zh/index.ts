// Chinese. ../shapes/table.ts explains the notation.
import type { LanguagePack } from '../../grammar/language.ts';
import { packOf } from '../shapes/pack.ts';
import { chineseMessages } from './messages.ts';

// Each traditional character that a spelling below has in another form.
const SIMPLIFIED =
  '两点时钟后这个礼周号从开过来现刚间内几为准节国庆劳动儿妇圣诞万阳双师亲华历农头结当约数纪马';
const TRADITIONAL =
  '兩點時鐘後這個禮週號從開過來現剛間內幾為準節國慶勞動兒婦聖誕萬陽雙師親華曆農頭結當約數紀馬';

export const zh: LanguagePack = /* @__PURE__ */ packOf({
  tag: 'zh',
  lists: { and: '零/又/和', join: '的', in: '在/于/於', at: '在/大约/约/大概', oclock: '整' },
  respell: (spelling) =>
    spelling.replace(/./gu, (character) => TRADITIONAL[SIMPLIFIED.indexOf(character)] ?? character),
  numbers: '零/〇 一 二/两 三 四 五 六 七 八 九',
  tens: '-',
  sum: '$times? 十 $ones?',
  hundreds: '$times 百 零? $rest?',
  thousands: '$times 千 零? $rest?',
  ordinals: '首',
  ordinal: '第 $digits | 第 $words',
  last: '最后一/最后/倒数第一 倒数第二',
  months: '元月',
  weekdays: '礼拜一 礼拜二 礼拜三 礼拜四 礼拜五 礼拜六 [星期,礼拜,周][天,日]',
  shortWeekdays: '一 二 三 四 五 六 日/天',
  days: '大前天 前天/前日 昨天/昨日/昨儿 今天/今日/今儿/今儿个/本日 明天/明日/明儿/明儿个 后天/后日 大后天',
  now: '现在/此刻/马上/立刻',
  units:
    '秒[,钟] 分[,钟] [,个]小时/[,个]钟头 天/日 [,个][星期,礼拜]/周 个月/月 年 [,个]季度/季 - [,个]世纪 [,个]工作[日,天] [,个]周末 -',
  which: '上上 上/上一 这/本/这一 - 下/下一 下下',
  seasons: '春[天,季] 夏[天,季] 秋[天,季] 冬[天,季]',
  relative: '$which 个? $thing',
  periods: { year: '前年 去年 今年 明年/来年 后年' },
  sameDay: '$year 的? 今天/今日',
  current: '$thing',
  year: '$number 年 | $spelled 年 | ~$number | ~^$short 年',
  eras: { 1912: '民国/中华民国' },
  month: '$number 月 份? | $year 的? $number 月 份? | $year? $name',
  week: '$year? 第 $number 周 | $day 那 一? 周',
  dayOfMonth: '$number 日/号?',
  dayAlone: '$number 号/日',
  date: '$month 的? $dom',
  weekday:
    '$weekday | $date ,? (? $weekday )? | $date ( $short ) | $weekday ,? $date | $week 的? $weekday | $week $short | $week $figure | 周/星期/礼拜 $figure',
  nth: '$period 的? $nth 个? $thing | ^$nth 个? $thing',
  yearly: '$thing | $year 的? $thing',
  edges: '初/开始/开头/头 底/末/尾/结束 上旬 中旬/中 下旬 剩下的时间',
  edge: '$period 的? $edge | $period 月/年 $edge',
  landmarks: '正午 午夜',
  fractions: '一刻 半 三刻',
  clock:
    '$hour 点/时 钟/整? 左右? | $hour 点/时 过? 零? $minute 分? 左右? | $hour 点/时 $minute 分 $second 秒 | 差 $less 分? $hour 点 | $hour 点 差 $less 分?',
  loose: '$hour 点',
  parts: '上午/早上/早晨/清晨/早/一早 下午/午后 晚上/傍晚/晚/晚间 夜里/夜裡/半夜/深夜/夜间/夜晚 凌晨 中午',
  part: '$word',
  namedParts: { 0: '今早/今晨 - 今晚 今夜', 1: '明早/明晨 - 明晚', '-1': '- - 昨晚 昨夜' },
  time: '@at? $part? $clock',
  amounts: '- - 几/数 俩',
  amount: '$amount $unit | $amount 个 $fraction $unit | $amount $unit $fraction | $fraction $unit',
  fixedAmounts: { '15 minute': '一刻钟', '45 minute': '三刻钟' },
  duration: '$duration 时间',
  ago: '$duration 前/以前/之前 | $from 的? 前 $duration',
  ahead: '$duration 后/以后/之后 | 过/再过 $duration | $from 的/起? $duration 后/以后/之后',
  lastWindow: '最近/过去/近/前 的? $duration 内?',
  nextWindow: '未来/接下来/今后 的? $duration 内?',
  withinWindow: '$duration 内/以内/之内',
  range: '从/自? $from 到/至/-/〜 $to 之间/为止/期间?',
  since: '自/自从/从? $from 以来/至今/到现在',
  from: '从/自? $from 起/开始 | $from 或/及 之后/以后',
  until: '~到 $to | 到 $to 为止 | 截至/截止到/直到/截止 $to 为止? | $to 为止/截止 | $to 或/及 之前/以前',
  after: '$from 以后/之后/后',
  before: '$to 以前/之前/前',
  holidays: (region) => ({
    '1-1': '元旦',
    '2-14': '情人节',
    '3-8': '妇女节/三八节',
    '4-1': '愚人节',
    '5-1': '劳动节/五一[,节,劳动节]',
    '5-4': '青年节',
    '2nd-7-5': '母亲节',
    '10-31': '万圣节',
    '11-11': '双十一/光棍节',
    '12-24': '平安夜/圣诞夜',
    '12-25': '圣诞[节,]/耶诞节',
    '4th-4-11': '感恩节',
    eve: '除夕[,夜]/大年三十/年三十',
    'lunar-1-1': '春节/大年初一/正月初一/农历新年',
    'lunar-1-2': '大年初二',
    'lunar-1-15': '元宵[节,]/正月十五',
    'solar-4-4.81': '清明[节,]',
    'lunar-5-5': '端午[节,]',
    'lunar-7-7': '七夕[,节]',
    'lunar-7-15': '中元节',
    'lunar-8-15': '中秋[节,]',
    'lunar-9-9': '重阳[节,]',
    'solar-12-21.9': '冬至',
    ...(region === 'TW'
      ? { '4-4': '儿童节', '8-8': '父亲节', '9-28': '教师节', '10-10': '国庆[日,节,]/双十节' }
      : { '6-1': '儿童节/六一儿童节', '3rd-7-6': '父亲节', '9-10': '教师节', '10-1': '国庆[节,]' }),
  }),
  notDates:
    /(?<![上下中]午|[晚早]上|凌晨|[今明昨][天晚早])[一两兩]点(?![半钟整一二三四五十零\d]|到|至)|(?<![上下中]午|[晚早]上|凌晨|[今明昨][天晚早])一點(?![半鐘整一二三四五十零\d])|十分(?![钟鐘])|[点點](建议|建議|意见|意見|要求|理由|原因|看法)|\d+ ?[号號](线|線|口|楼|樓|门|門|房|选手|選手|机|機|车|車|电池|床|馆|位|桌)|[一二三四五六七八九十]+[号號](线|線|楼|樓|门|門|选手|選手)|一[时時](?![间間]?\d)|每[^，。]{1,3}|[千万萬]分|[一三]日(三餐|游|遊|千里|不见)|后天(的努力|培养|形成)|明日之星|日本|五月天|\d+[号號](出口|教室|会议室|會議室|厅|廳)|\d+ ?分(?![钟鐘\d后後前])(?<![点點时時]\d+ ?分)|春天般|五一[广廣]/u,
  suggestions: ['下{weekday}|{day}{hour}|{day}上午|{day}下午|今晚|这个周末|月底|上{weekday}|春节', '#点'],
  messages: chineseMessages,
});
