// Other languages, as people type them.
import { durations, intervals, moments } from './table.ts';

const inLocale = (locale) => ({ locale });

export default [
  moments(
    '2024-05-14T14:30Z',
    ['gestern 14:30', 'Gestern um 14:30 Uhr', '14. Mai 2024, 14:30', '14.05.24 14:30', 'yesterday 2:30pm'],
    inLocale('de'),
  ),
  moments('2024-05-15T10:25Z', ['vor 5 Minuten', 'VOR 5 MIN'], inLocale('de')),
  moments(
    '2015-01-22T14:40Z',
    ['22 janvier 2015 à 14h40', '22 janv 2015 a 14:40', 'jeudi 22 janv. 2015 14:40', '22/01/2015 14:40'],
    inLocale('fr'),
  ),
  moments('2023-03-15T10:30Z', ['il y a 1 an 2 mois', 'il y a 1 an et 2 mois'], inLocale('fr')),
  moments('2024-05-15', ["aujourd'hui", 'aujourd’hui'], inLocale('fr')),
  moments('2024-02-05', ['5 fevrier 2024', '5 FÉVRIER'], inLocale('fr')),
  moments('2024-03-05', ['5 de marzo de 2024', 'mar, 5 mar 2024', '5 marzo'], inLocale('es')),
  moments('2024-05-13', ['позавчера', '13 мая 2024 г.', '13 мая'], inLocale('ru')),
  moments('2024-05-15T10:25Z', ['5 分前', '5分前', '５分前'], inLocale('ja')),
  moments('2024-05-16T15:00Z', ['明天下午3点', '明天 15:00'], inLocale('zh')),
  moments(
    '2024-03-05',
    ['5 มีนาคม 2567', '5 มี.ค. พ.ศ. 2567', '5/3/67', '5 มีนาคม 2024', '5/3/2567'],
    inLocale('th'),
  ),
  moments('2024-03-05', ['٥ مارس ٢٠٢٤', '5\u200f/3\u200f/2024'], inLocale('ar')),
  moments('2024-03-05', ['5 März 2024', '5 mars 2024'], inLocale(['de', 'fr'])),
  intervals('2024-05-20/2024-05-27', ['nächste Woche', 'nachste woche'], inLocale('de')),
  durations('PT1H30M', ['1,5 Stunden', '1 Stunde und 30 Minuten', '1h 30m'], inLocale('de')),
  durations('P1500D', ['1.500 Tage'], inLocale('de')),
  moments('unsupported-calendar', ['۱۴۰۲/۱۲/۱۵', '1402-12-15', '۱۵ اسفند ۱۴۰۲'], inLocale('fa')),
  moments('unsupported-calendar', ['15 رمضان 1445'], inLocale('ar')),
  moments('unsupported-calendar', ['令和6年3月5日'], inLocale('ja')),
  moments('ambiguous', ['कल'], inLocale('hi')),
  moments('unknown-word', ['gestern']),
].flat();
