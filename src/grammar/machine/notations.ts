// What machines write, which is read in every language.
import { ABBREVIATIONS } from '../../base/zone-abbreviations.ts';
import type { Language } from '../language.ts';
import { synonyms, words } from '../lexer/word-classes.ts';
import { dateMathRules } from './date-math.ts';
import { isoRules } from './iso-8601.ts';
import { mailRules } from './mail.ts';
import { machineRules } from './program-stamps.ts';
import { zoneRules } from './written-zones.ts';

/** IANA's names that have no area in front. */
const PLAIN_ZONE_NAMES = `Cuba Egypt Eire GB GB-Eire GMT0 Greenwich Hongkong Iceland Iran Israel Jamaica Japan Kwajalein
  Libya Navajo NZ NZ-CHAT Poland Portugal PRC ROC ROK Singapore Turkey UCT Universal W-SU Zulu EST5EDT CST6CDT MST7MDT PST8PDT`;

const asThemselves = (names: readonly string[]) => names.map((name) => [name, name] as const);

export const machine = (): Language => ({
  tag: 'und',
  words: [
    ['|', '·'],
    ...words('letter', [[true, 'y|w|d|h|m|s']]),
    ...words('zoneName', asThemselves(PLAIN_ZONE_NAMES.split(/\s+/))),
    ...words('abbreviation', asThemselves(Object.keys(ABBREVIATIONS).filter((name) => name !== 'Z'))),
    ...synonyms({
      '-': '‐|‑|‒|–|—|−',
      "'": '’|‘|ʼ|`',
      ',': '،|、',
      '/': '⁄',
      '·': '•|│|｜',
      '!': '?|…|;',
      '"': '“|”',
      '~': '〜',
    }),
  ],
  rules: [isoRules, mailRules, zoneRules, machineRules, dateMathRules],
});
