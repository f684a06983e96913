import type { Parser, Reading } from '../entries/main.ts';

/** What a field asks for. */
export type FieldKind = 'date' | 'datetime' | 'duration' | 'interval';

/** `<tempogram-input>`. Each attribute but `value` also has a property of its name. */
export interface TempogramInput extends HTMLElement {
  /** ISO 8601 text, or "" while the field is empty or unreadable. Setting it takes ISO text or any phrase. */
  value: string;
  /** What is in the text box. */
  text: string;
  /** What the text was understood as. */
  readonly reading: Reading | null;
  /** A parser from `createParser`, for your own words and rules. */
  parser: Pick<Parser, 'read' | 'parse' | 'suggest'>;
  name: string;
  kind: FieldKind;
  zone: string;
  locale: string;
  order: string;
  prefer: string;
  now: string;
  min: string;
  max: string;
  placeholder: string;
  required: boolean;
  disabled: boolean;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
}
