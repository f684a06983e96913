// What the element asks of the grammar, in plain text and data, so that the grammar can arrive late.
import type { Options, Reading } from '../entries/main.ts';
import type { LanguagePack, Messages } from '../grammar/language.ts';
import type { FieldKind, Preset, TempogramInput } from './types.ts';

/** A field's attributes and properties. */
export interface Question {
  readonly parser: TempogramInput['parser'] | undefined;
  readonly recurrences: TempogramInput['recurrences'];
  readonly kind: FieldKind;
  readonly options: Options;
  readonly min: string | undefined;
  readonly max: string | undefined;
  readonly isRequired: boolean;
  readonly defaultTime: string | undefined;
  readonly unavailable: TempogramInput['unavailable'];
  readonly messages: Partial<Messages>;
}

/** A text that can be put in the box, and how it is shown. */
export interface Choice {
  readonly text: string;
  readonly label: string;
  readonly detail?: string;
}

export interface Answer {
  /** As it is submitted. */
  readonly value: string;
  readonly reading?: Reading;
  readonly preview?: string;
  /** Other things that the text could have meant. */
  readonly alternatives?: readonly Choice[];
  readonly problem?: { readonly flag: keyof ValidityStateFlags; readonly message: string };
}

/** What a calendar needs of its field. */
export interface CalendarHost {
  question(): Question;
  text(): string;
  pick(text: string, isDone: boolean): void;
}

export interface CalendarView {
  /** Shows the month of what the text says. */
  follow(): void;
  focus(): void;
}

export interface Engine {
  readonly parser: TempogramInput['parser'];
  answer(text: string, question: Question): Answer;
  /** What the box shows for a value that a program set. */
  textFor(stored: string, question: Question): string;
  /** With `onlyIfUnfinished`, none for a phrase that needs no more. */
  suggestions(text: string, question: Question, onlyIfUnfinished: boolean): Choice[];
  presets(presets: readonly Preset[], question: Question): Choice[];
  calendar(holder: HTMLElement, host: CalendarHost): CalendarView;
}

export interface EngineSource {
  /** The engine, if all that these options need has come. */
  ready(options: Options): Engine | undefined;
  /** The packs for a field that was given none. */
  packsFor?(options: Options): readonly LanguagePack[] | undefined;
  fetch(options: Options): Promise<unknown>;
}
