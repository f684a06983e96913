// Rules for a locale's amounts and relative phrases. The words on either side of a number are
// looked up together, so "il y a 1 an 2 mois" is read as "il y a 1 an" and "il y a 2 mois".
import type { DurationPart, Expression, PeriodUnit } from '../../ast/nodes.ts';
import { quote, TempogramError } from '../../base/errors.ts';
import { amount, type LanguageRules } from '../../grammar/kit/categories.ts';
import {
  between,
  either,
  notBeforeNumber,
  optional,
  repeated,
  rule,
  touching,
  word,
} from '../../grammar/kit/combinators.ts';
import { DOUBTFUL, PREFERRED } from '../../grammar/kit/costs.ts';
import {
  amountOf,
  as24Hour,
  bySign,
  clockNode,
  dateNode,
  durationNode,
  relative,
  shifted,
} from '../../grammar/kit/node-makers.ts';
import { decimal, fourDigits, groupedDigits } from '../../grammar/kit/numerals.ts';
import type { Rule } from '../../grammar/kit/rule.ts';
import { sixty } from '../../grammar/machine/digit-clocks.ts';
import { phraseKey } from '../../locale/fold.ts';
import { namedOffsets } from '../../locale/relative-phrases.ts';
import { DEFAULT_LOCALE } from '../../locale/tags.ts';
import { isSign, relativeNamesOf, unitNamesOf } from './amount-names.ts';
import type { LocaleWords } from './locale-words.ts';

interface Written {
  readonly before: string;
  readonly amount: string;
  readonly after: string;
}

const MAX_PARTS = 12;

export function amountRules(locale: string, words: LocaleWords): LanguageRules {
  const [units, relatives] = [unitNamesOf(locale), relativeNamesOf(locale)];
  for (const { before, after, unit, direction, count } of [...units.phrases, ...relatives.phrases]) {
    if (count !== undefined) {
      words.add(
        after,
        words.own(direction ? 'fixedShift' : 'fixedAmount'),
        `${direction * count || count} ${unit}`,
      );
      continue;
    }
    words.add(after, words.own('after'), phraseKey(after));
    // The English rules read "5 Minuten" and "-5 min" once they know the unit.
    if (isSign(before) || (!before && !direction)) words.add(after, '#unit', unit);
    else if (before)
      words.add(before, words.own(direction ? 'leadsShift' : 'leadsAmount'), phraseKey(before));
    else words.add(after, words.own('endsShift'), phraseKey(after));
  }
  for (const { text, unit, offset } of namedOffsets(locale)) {
    if (unit === 'day') words.add(text, '#relativeDay', offset);
    else if (unit === 'second') words.add(text, 'now');
    else words.add(text, words.own('period'), `${offset} ${unit}`);
    // Indonesian says "bulan lalu" for last month, and "4 bulan lalu" for four months ago.
    if (
      offset &&
      unit !== 'day' &&
      units.phrases.some(
        ({ after }) =>
          after.length > 3 && text.startsWith(`${after.trim()} `) && text.split(' ').length === 2,
      ) &&
      !/^(fr|it|pt|es)/.test(locale)
    )
      words.add(text, words.own('countable'), `${offset} ${unit}`);
  }
  for (const style of ['long', 'short', 'narrow'] as const) {
    for (const type of ['unit', 'conjunction'] as const) {
      const list = new Intl.ListFormat([locale, DEFAULT_LOCALE], { style, type });
      const parts = [...list.formatToParts(['1', '2']), ...list.formatToParts(['1', '2', '3'])];
      for (const part of parts)
        if (part.type === 'literal') words.add(part.value.replace(/[,،、]/, ''), 'and');
    }
  }

  function partOf({ before, amount, after }: Written): DurationPart {
    const unit = units.unitOf(`${before}#${after}`) as DurationPart['unit'] | undefined;
    if (unit) return { amount, unit };
    throw new TempogramError('syntax', `these words have no meaning together in ${quote(locale)}`);
  }

  /** One part at least must make a phrase with the leading words. The others may be bare amounts: "for 1 år 2 måneder siden". */
  function toShift(list: readonly Written[]): Expression {
    const phrases = list.map(({ before, after }) =>
      relatives.meaningOf(`${before || list[0]!.before}#${after}`),
    );
    const directions = new Set(phrases.flatMap((phrase) => phrase?.direction ?? []));
    if (directions.size !== 1 || phrases.includes(null)) {
      const isAmbiguous = directions.size > 1 || phrases.includes(null);
      throw new TempogramError(
        isAmbiguous ? 'ambiguous' : 'syntax',
        `these words have ${isAmbiguous ? 'more than one' : 'no'} meaning together in ${quote(locale)}`,
      );
    }
    const parts = list.map((one, index) => {
      const unit = phrases[index]?.unit;
      return unit
        ? { amount: one.amount, unit }
        : partOf(
            index ? one : { ...one, before: units.unitOf(`${one.before}#${one.after}`) ? one.before : '' },
          );
    });
    return shifted(durationNode(parts), directions.has(-1) ? 'before' : 'after');
  }

  const after = words.rule<string>('after', 'a unit');
  const ending = rule(['~-?', after, '~.?']);
  const mayEndInNumber = [...units.phrases, ...relatives.phrases].some((phrase) => !phraseKey(phrase.after));
  const written = (before = '', amount: string, after = ''): Written => ({ before, amount, after });
  const led = (kind: string) =>
    rule(
      [
        words.rule<string>(kind, 'a duration'),
        "~.|-|'?",
        amount,
        mayEndInNumber ? either(ending, rule([notBeforeNumber], () => '').weak(DOUBTFUL)) : ending,
      ],
      written,
    );
  const bare = (ending: Rule<string>) =>
    rule([amount, '~-?', ending, '~.?'], (amount, after) => written('', amount, after));
  const part = either(bare(after), led('leadsAmount'));
  const more = rule([',? and?', part]);
  const counted = (kind: string) =>
    rule([words.rule<string>(kind, 'a duration'), '~.?'], (value) => {
      const [count, unit] = value.split(' ') as [string, DurationPart['unit'] & PeriodUnit];
      return { count: +count, unit };
    });

  // Where "hour" has no plural it also means "o'clock".
  const [oneHour, hours] = [1, 14].map((count) => units.write(count, 'hour', 'long')?.replace(/\d/g, ''));
  const numberParts = new Intl.NumberFormat([locale, DEFAULT_LOCALE]).formatToParts(1_234_567.5);
  const [group, point] = ['group', 'decimal'].map(
    (mark) => numberParts.find(({ type }) => type === mark)?.value,
  );
  const hasOneHourWord = point === ',' && oneHour === hours;
  return {
    // Where the comma is the decimal mark, "1.500" is a count and "1,500" has a fraction.
    amount: [
      ...(point === ',' ? [decimal(','), groupedDigits('.').weak(PREFERRED)] : []),
      ...(group && /[^.,\s]/.test(group) ? [groupedDigits(group)] : []),
    ],
    part: [
      rule([led('leadsAmount')], partOf),
      rule([counted('fixedAmount')], ({ count, unit }) => ({ amount: String(count), unit })),
    ],
    shift: [
      rule([amount, counted('countable')], (size, { count, unit }) =>
        bySign(count, amountOf(size, unit)),
      ).weak(PREFERRED),
      rule([repeated(led('leadsShift'), more, MAX_PARTS)], toShift),
      rule(
        [
          optional(rule([repeated(part, more, MAX_PARTS), ',? and?'])),
          bare(words.rule('endsShift', 'a unit')),
        ],
        (first = [], last) => toShift([...first, last]),
      ),
      rule([counted('fixedShift')], ({ count, unit }) =>
        shifted(durationNode([{ amount: String(Math.abs(count)), unit }]), count < 0 ? 'before' : 'after'),
      ),
    ],
    // As whole texts, "14.30 uur" is a time and "2024 года" a year.
    twoReadings: [
      rule([between(0, 24), '~.', touching(sixty), word('unit')], (hour, minute, unit) =>
        unit === 'hour' && hasOneHourWord && +minute < 60 && hour > 0
          ? as24Hour(clockNode(hour, +minute))
          : amountOf(`${hour}.${minute}`, unit),
      ).unsure(PREFERRED),
      rule([fourDigits, word('unit')], (count, unit) =>
        unit === 'year' && count > 1800 && count < 2200 ? dateNode({ year: count }) : amountOf(count, unit),
      ).unsure(PREFERRED),
    ],
    period: [rule([counted('period')], ({ count, unit }) => relative(unit, count))],
  };
}
