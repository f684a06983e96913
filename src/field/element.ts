// The custom element: attributes, events, and its part in a form.
import { type Options, parse, read, type Reading, suggest } from '../entries/main.ts';
import { type Answer, answer, choicesFor, type Question, textFor } from './model.ts';
import type { FieldKind, TempogramInput } from './types.ts';
import { View } from './view.ts';
import { description, isoText, plainText } from './value-text.ts';

const OPTION_ATTRIBUTES = ['zone', 'locale', 'order', 'prefer', 'now'] as const;
export const TEXT_ATTRIBUTES = [...OPTION_ATTRIBUTES, 'name', 'min', 'max', 'placeholder'];
export const FLAG_ATTRIBUTES = ['required', 'disabled'];
const KINDS: readonly FieldKind[] = ['date', 'datetime', 'duration', 'interval'];
/** Browsers send this key code for a key that an input method is handling. */
const IME_KEY = 229;

/** A server has no `HTMLElement` to extend, so the class is made only when it is asked for. */
export function createElementClass(): CustomElementConstructor {
  return class extends HTMLElement {
    static readonly formAssociated = true;
    static readonly observedAttributes = [...TEXT_ATTRIBUTES, 'required', 'kind', 'value', 'aria-label'];

    readonly #internals = this.attachInternals();
    readonly #view = new View(this.attachShadow({ mode: 'open', delegatesFocus: true }));
    #parser: TempogramInput['parser'] = { read, parse, suggest };
    #answer: Answer = { alternatives: [] };
    /** What a program set. It is shown afresh when an attribute changes, until a person edits it. */
    #assigned: string | undefined = '';
    /** As for <input>: once the value is edited or set, the attribute is only its default. */
    #isDirty = false;
    #showsError = false;
    #customError = '';
    /** The value when `change` last fired. */
    #committed = '';

    constructor() {
      super();
      const { input } = this.#view;
      input.addEventListener('input', (event) => this.#edited(event));
      input.addEventListener('compositionend', () => this.#edited());
      input.addEventListener('keydown', (event) => this.#pressed(event));
      input.addEventListener('click', () => this.#offer());
      input.addEventListener('focus', () => this.#name());
      input.addEventListener('blur', () => this.#view.showOptions([]));
      this.addEventListener('focusout', () => this.#left());
      this.addEventListener('invalid', () => this.#render(true));
    }

    get value(): string {
      return this.#answer.value ? isoText(this.#answer.value, this.kind) : '';
    }
    set value(value: string | null) {
      // A framework hands back the value that it was just given, which must not replace what is being typed.
      if (
        this.#assigned === undefined &&
        (value ?? '') === this.value &&
        (value || this.matches(':focus-within'))
      )
        return;
      this.#isDirty = true;
      this.#assign(String(value ?? ''));
    }

    get text(): string {
      return this.#view.input.value;
    }
    set text(text: string) {
      this.#type(text);
      this.#committed = this.value;
    }

    get kind(): FieldKind {
      return KINDS.find((kind) => kind === this.getAttribute('kind')) ?? 'datetime';
    }
    set kind(kind: FieldKind) {
      this.setAttribute('kind', kind);
    }

    get parser(): TempogramInput['parser'] {
      return this.#parser;
    }
    set parser(parser: TempogramInput['parser']) {
      this.#parser = parser;
      this.#refresh();
    }

    get reading(): Reading | null {
      return this.#answer.reading ?? null;
    }
    get form(): HTMLFormElement | null {
      return this.#internals.form;
    }
    get labels(): NodeList {
      return this.#internals.labels;
    }
    get validity(): ValidityState {
      return this.#internals.validity;
    }
    get validationMessage(): string {
      return this.#internals.validationMessage;
    }
    get willValidate(): boolean {
      return this.#internals.willValidate;
    }
    checkValidity(): boolean {
      return this.#internals.checkValidity();
    }
    reportValidity(): boolean {
      return this.#internals.reportValidity();
    }
    setCustomValidity(message: string): void {
      this.#customError = message;
      this.#render();
    }

    connectedCallback(): void {
      // Properties that were set before the element was defined hide its accessors.
      for (const name of ['parser', 'kind', ...TEXT_ATTRIBUTES, ...FLAG_ATTRIBUTES, 'value', 'text']) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
      }
      this.#name();
      // A label that comes later in the markup is not there yet.
      setTimeout(() => this.#name());
      this.#refresh();
    }

    attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
      if (name === 'aria-label') this.#name();
      else if (name !== 'value') this.#refresh();
      else if (!this.#isDirty) this.#assign(value ?? '');
    }

    formDisabledCallback(isDisabled: boolean): void {
      this.#view.input.disabled = isDisabled;
      this.#view.showOptions([]);
      this.#render();
    }

    formResetCallback(): void {
      this.#isDirty = false;
      this.#assign(this.getAttribute('value') ?? '');
    }

    formStateRestoreCallback(text: unknown): void {
      if (typeof text === 'string') this.text = text;
    }

    get #question(): Question {
      const attribute = (name: string) => this.getAttribute(name) || undefined;
      const options = Object.fromEntries(OPTION_ATTRIBUTES.map((name) => [name, attribute(name)])) as Options;
      return {
        parser: this.#parser,
        kind: this.kind,
        options,
        min: attribute('min'),
        max: attribute('max'),
        isRequired: this.hasAttribute('required'),
      };
    }

    /** A label outside cannot point into the shadow tree, so its text is copied. */
    #name(): void {
      const root = this.getRootNode() as Partial<Document>;
      const labelledBy = this.getAttribute('aria-labelledby')
        ?.split(/\s+/)
        .map((id) => root.getElementById?.(id));
      const labels = (labelledBy ?? [...this.#internals.labels])
        .map((label) => label?.textContent?.trim())
        .join(' ');
      this.#view.input.ariaLabel = this.getAttribute('aria-label') || labels || null;
    }

    #assign(value: string): void {
      this.#assigned = value;
      this.#showsError = false;
      this.#view.showOptions([]);
      this.#refresh();
    }

    #refresh(): void {
      const question = this.#question;
      const assigned = this.#assigned;
      if (assigned !== undefined) {
        const { value } = /^(?:[+-]?P?\d|PT|\.\.\/)\S*$/.test(assigned)
          ? answer(assigned, question)
          : { value: undefined };
        this.#view.input.value = value ? textFor(value, question) : assigned;
      }
      this.#answer = answer(this.text, question);
      if (assigned !== undefined) this.#committed = this.value;
      this.#render();
    }

    #render(showsError = this.#showsError): void {
      this.#showsError = showsError;
      const { input } = this.#view;
      const question = this.#question;
      const { kind, options } = question;
      const { value, alternatives } = this.#answer;
      const problem = this.#customError
        ? { flag: 'customError', message: this.#customError }
        : this.#answer.problem;
      input.placeholder = this.getAttribute('placeholder') ?? '';
      input.ariaRequired = String(question.isRequired);
      this.#internals.setFormValue(this.value, this.text);
      this.#internals.setValidity(problem ? { [problem.flag]: true } : {}, problem?.message, input);
      const offers = (input.disabled ? [] : alternatives).map((other) => ({
        label: plainText(other, kind, options),
        pick: () => this.#pick(textFor(other, this.#question)),
      }));
      this.#view.showStatus(
        value ? description(value, kind, options) : '',
        (showsError && problem?.message) || '',
        offers,
      );
    }

    #type(text: string): void {
      if (this.#view.input.value !== text) this.#view.input.value = text;
      this.#assigned = undefined;
      this.#isDirty = true;
      this.#showsError = false;
      this.#refresh();
    }

    /** The browser's own `input` event goes on to the page after this, with the value already new. */
    #edited(event?: InputEvent): void {
      if (event?.isComposing) return this.#view.showOptions([]);
      this.#type(this.text);
      this.#offer();
      // An input method sends its last `input` before it is done.
      if (!event) this.#announce();
    }

    #offer(): void {
      const question = this.#question;
      const options = choicesFor(this.text, question).map(({ text, value }) => ({
        label: text,
        detail: plainText(value, question.kind, question.options),
        pick: () => this.#pick(text),
      }));
      this.#view.showOptions(
        options.length === 1 && options[0]!.label.toLowerCase() === this.text.trim().toLowerCase()
          ? []
          : options,
      );
    }

    #pick(text: string): void {
      this.#view.input.focus();
      this.#type(text);
      this.#announce();
      this.#commit();
    }

    #announce(): void {
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }

    /** An error can move the page under a pressed button and so lose its click. It waits for the release. */
    #left(): void {
      const isPressed = !!this.ownerDocument.querySelector(':active');
      if (isPressed) this.ownerDocument.addEventListener('mouseup', () => this.#render(true), { once: true });
      this.#commit(!isPressed || this.#showsError);
    }

    #commit(showsError = true): void {
      this.#view.showOptions([]);
      this.#render(showsError);
      if (this.value === this.#committed) return;
      this.#committed = this.value;
      this.dispatchEvent(new Event('change', { bubbles: true }));
    }

    #pressed(event: KeyboardEvent): void {
      const view = this.#view;
      if (event.isComposing || event.keyCode === IME_KEY) return;
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
        if (!view.isOpen) this.#offer();
        if (!event.altKey) view.step(event.key === 'ArrowDown' ? 1 : -1);
      } else if (event.key === 'Escape' && view.isOpen) view.showOptions([]);
      else if (event.key === 'Enter' && view.activeOption) view.activeOption.pick();
      else if (event.key === 'Enter') {
        this.#commit();
        this.#submit();
      } else return;
      event.preventDefault();
    }

    /** As Enter does in an <input>: through the form's first submit button, if it has one. */
    #submit(): void {
      const { form } = this.#internals;
      const button = [...(form?.elements ?? [])].find(
        (control) => (control as HTMLButtonElement).type === 'submit',
      );
      if (button) (button as HTMLButtonElement).click();
      else form?.requestSubmit();
    }
  };
}
