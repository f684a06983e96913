// Whether a value is one that the field allows: `min`, `max` and unavailable days.
import { DateTime, Duration, Interval } from '../entries/main.ts';
import type { Answer, Question } from './engine.ts';
import { message } from './message.ts';
import { attributeValue } from './model.ts';
import { itemsIn } from './stored-text.ts';
import { endsOf, isoText, plainText, type Value } from './value-text.ts';

function limitProblem(value: Value, question: Question): Answer['problem'] {
  const { kind, options, messages } = question;
  for (const [side, flag] of [
    ['min', 'rangeUnderflow'],
    ['max', 'rangeOverflow'],
  ] as const) {
    const text = question[side];
    if (text === undefined) continue;
    const limit = attributeValue(side, text, {
      ...question,
      defaultTime: undefined,
      kind: kind === 'interval' ? 'datetime' : kind,
    });
    const sign = side === 'min' ? -1 : 1;
    if (value instanceof Duration) {
      if (Duration.compare(value, limit.value as Duration, { approximate: true }) !== sign) continue;
      return {
        flag,
        message: message(messages, side === 'min' ? 'tooShort' : 'tooLong', {
          limit: plainText(limit.value, kind, options),
        }),
      };
    }
    // A whole day as the maximum allows any time on it.
    const isDay = kind === 'date' || limit.reading.grain === 'day';
    const bound =
      side === 'max' && isDay ? (limit.value as DateTime).endOf('day') : (limit.value as DateTime);
    const own =
      value instanceof DateTime
        ? value
        : side === 'min'
          ? value.start
          : value.end?.subtract({ nanoseconds: 1 });
    if (!own || DateTime.compare(own, bound) === sign) {
      return {
        flag,
        message: message(messages, side === 'min' ? 'tooEarly' : 'tooLate', {
          limit: plainText(limit.value, isDay ? 'date' : 'datetime', options),
        }),
      };
    }
  }
  return undefined;
}

/** A test of days, for the `unavailable` attribute or property. */
function unavailableDays(question: Question): (day: DateTime) => boolean {
  const { unavailable } = question;
  if (typeof unavailable === 'function') return (day) => unavailable(isoText(day, 'date'));
  const items = itemsIn(unavailable).map((item) =>
    attributeValue('unavailable', item, { ...question, kind: 'interval' }),
  );
  return (day) =>
    items.some(({ value, reading: { ast } }) =>
      ast.type === 'weekday' && !ast.date
        ? ast.weekday === day.dayOfWeek
        : (value as Interval).overlaps(day.span('day')),
    );
}

export function problemWith(value: Value, question: Question): Answer['problem'] {
  const outside = limitProblem(value, question);
  if (outside || value instanceof Duration || !question.unavailable) return outside;
  const day = endsOf(value, question).find(unavailableDays(question));
  return (
    day && {
      flag: 'stepMismatch',
      message: message(question.messages, 'unavailable', {
        value: plainText(day, 'date', question.options, 'short'),
      }),
    }
  );
}
