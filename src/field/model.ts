// What a field's text means under its attributes. Nothing here touches the document.
import {
  DateTime,
  Duration,
  Interval,
  type Options,
  type Reading,
  type Suggestion,
  TempogramError,
} from '../entries/main.ts';
import { message } from './message.ts';
import type { FieldKind, TempogramInput } from './types.ts';
import { isoText, plainText, type Value } from './value-text.ts';

export interface Question {
  readonly parser: TempogramInput['parser'];
  readonly kind: FieldKind;
  readonly options: Options;
  readonly min: string | undefined;
  readonly max: string | undefined;
  readonly isRequired: boolean;
}

export interface Answer {
  readonly value?: Value;
  readonly reading?: Reading;
  /** Other values that the text could have meant. */
  readonly alternatives: readonly Value[];
  readonly problem?: { readonly flag: keyof ValidityStateFlags; readonly message: string };
}

const MAX_ALTERNATIVES = 3;

const optionsOf = ({ kind, options }: Question): Options => ({
  ...options,
  kind: kind === 'date' ? 'datetime' : kind,
});

/** A value as the kind that the field asks for, if it can be one. */
function asKind(value: Value, { ast, grain }: Reading, kind: FieldKind): Value | undefined {
  if (value instanceof Duration) return kind === 'duration' ? value : undefined;
  if (kind === 'interval')
    return value instanceof Interval ? value : grain === 'day' ? value.span('day') : undefined;
  const moment =
    value instanceof DateTime ? value : ast.type === 'range' || ast.type === 'window' ? null : value.start;
  return kind === 'duration' || !moment ? undefined : kind === 'date' ? moment.startOf('day') : moment;
}

/** @throws {@link TempogramError} if the text is not of the field's kind. */
function understand(text: string, question: Question): { value: Value; reading: Reading } {
  const { parser, kind } = question;
  const reading = parser.read(text, optionsOf(question));
  if (!reading.ok) throw reading.error;
  // As a moment, "next week" is a week from now, which only `parse` knows.
  const isPeriod = reading.ast.type === 'relative' && (kind === 'date' || kind === 'datetime');
  const value = asKind(isPeriod ? parser.parse(text, question.options) : reading.value, reading, kind);
  if (value) return { value, reading };
  throw new TempogramError('wrong-kind', message('wrongKind', { kind: message(kind) }));
}

function alternativesOf(text: string, value: Value, reading: Reading, question: Question): Value[] {
  const { parser, kind, options } = question;
  // A locale settles the order for the library, but a person may still have meant the other.
  const reordered =
    options.locale && !options.order
      ? (['MDY', 'DMY'] as const).map((order) => parser.read(text, { ...optionsOf(question), order }))
      : [];
  const others = [
    ...reordered.flatMap((other) => (other.ok ? other.value : [])),
    ...reading.assumptions.flatMap(({ alternatives }): readonly Value[] => alternatives),
  ];
  const byText = new Map(
    [value, ...others.flatMap((other) => asKind(other, reading, kind) ?? [])].map((one) => [
      isoText(one, kind),
      one,
    ]),
  );
  return [...byText.values()].slice(1, MAX_ALTERNATIVES + 1);
}

function limitProblem(value: Value, question: Question): Answer['problem'] {
  const { kind, options } = question;
  for (const [side, flag] of [
    ['min', 'rangeUnderflow'],
    ['max', 'rangeOverflow'],
  ] as const) {
    const text = question[side];
    if (text === undefined) continue;
    const limit = attributeValue(side, text, { ...question, kind: kind === 'interval' ? 'datetime' : kind });
    const sign = side === 'min' ? -1 : 1;
    if (value instanceof Duration) {
      if (Duration.compare(value, limit.value as Duration, { approximate: true }) !== sign) continue;
      return {
        flag,
        message: message(side === 'min' ? 'tooShort' : 'tooLong', {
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
        message: message(side === 'min' ? 'tooEarly' : 'tooLate', {
          limit: plainText(limit.value, isDay ? 'date' : 'datetime', options),
        }),
      };
    }
  }
  return undefined;
}

function attributeValue(name: string, text: string, question: Question): ReturnType<typeof understand> {
  try {
    return understand(text, question);
  } catch (error) {
    throw error instanceof TempogramError
      ? new TempogramError('invalid-option', `the ${name} attribute: ${error.message}`)
      : error;
  }
}

export function answer(text: string, question: Question): Answer {
  if (!text.trim()) {
    return {
      alternatives: [],
      problem: question.isRequired
        ? { flag: 'valueMissing', message: message('missing', { kind: message(question.kind) }) }
        : undefined,
    };
  }
  try {
    const { value, reading } = understand(text, question);
    return {
      value,
      reading,
      alternatives: alternativesOf(text, value, reading, question),
      problem: limitProblem(value, question),
    };
  } catch (error) {
    if (!(error instanceof TempogramError)) throw error;
    // Only English has the detailed messages.
    const shown =
      error.code === 'syntax' && !/^en\b/.test([question.options.locale ?? 'en'].flat()[0]!)
        ? message('unreadable', { kind: message(question.kind) })
        : error.message;
    return { alternatives: [], problem: { flag: 'badInput', message: shown } };
  }
}

/** Text for the box that reads back as exactly this value: for people if there is such, else ISO. */
export function textFor(value: Value, question: Question): string {
  const { kind, options } = question;
  const plain = plainText(value, kind, options);
  const again = answer(plain, question).value;
  return again && isoText(again, kind) === isoText(value, kind) ? plain : isoText(value, kind);
}

export function choicesFor(text: string, question: Question): { text: string; value: Value }[] {
  let suggestions: Suggestion[];
  try {
    suggestions = question.parser.suggest(text, optionsOf(question));
  } catch (error) {
    if (error instanceof TempogramError) return []; // The field shows a bad attribute as its error.
    throw error;
  }
  const choices = new Map<string, { text: string; value: Value }>();
  for (const { text } of suggestions) {
    const { value, problem } = answer(text, question);
    const key = value && !problem && isoText(value, question.kind);
    if (key && !choices.has(key)) choices.set(key, { text, value });
  }
  return [...choices.values()];
}
