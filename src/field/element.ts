// The custom element: attributes, events, and its part in a form.
import type { Options, Reading } from '../entries/main.ts';
import { pickable } from './dom.ts';
import { Echoes } from './echoes.ts';
import type { Answer, CalendarView, Choice, Engine, EngineSource, Question } from './engine.ts';
import { emptyAnswer, message } from './message.ts';
import { isStored, itemsIn, roughText } from './stored-text.ts';
import type { FieldKind, TempogramInput } from './types.ts';
import { type Offer, View } from './view.ts';

const OPTION_ATTRIBUTES = ['zone', 'locale', 'order', 'prefer', 'now'] as const;
export const TEXT_ATTRIBUTES = [...OPTION_ATTRIBUTES, 'name', 'min', 'max', 'placeholder', 'default-time'];
export const FLAG_ATTRIBUTES = ['required', 'disabled', 'readonly'];
export const propertyOf = (attribute: string): string =>
  ({ 'default-time': 'defaultTime', readonly: 'readOnly' })[attribute] ?? attribute;
const KINDS: readonly FieldKind[] = ['date', 'datetime', 'duration', 'interval', 'recurrence'];
/** Browsers send this key code for a key that an input method is handling. */
const IME_KEY = 229;

/** A server has no `HTMLElement` to extend, so the class is made only when it is asked for. */
export function createElementClass(source: EngineSource): CustomElementConstructor {
  return class extends HTMLElement {
    static readonly formAssociated = true;
    static readonly observedAttributes = [
      ...TEXT_ATTRIBUTES,
      'required',
      'readonly',
      'presets',
      'unavailable',
      'kind',
      'value',
      'aria-label',
    ];

    readonly #internals = this.attachInternals();
    readonly #view = new View(this.attachShadow({ mode: 'open', delegatesFocus: true }));
    readonly #echoes = new Echoes();
    #engine: Engine | undefined;
    #hasHadEngine = false;
    #calendar: CalendarView | undefined;
    /** What is to be done once the engine has come. */
    #waiting: (() => void) | undefined;
    #properties: Partial<
      Pick<TempogramInput, 'parser' | 'recurrences' | 'languages' | 'messages' | 'presets' | 'unavailable'>
    > = {};
    #answer: Answer = { value: '' };
    /** The value that the page last read or set. */
    #seen = '';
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
      const { input, calendarButton, calendar } = this.#view;
      input.addEventListener('input', () => this.#edited());
      input.addEventListener('compositionend', () => (this.#edited(), this.#announce()));
      input.addEventListener('keydown', (event) => this.#pressed(event));
      input.addEventListener('click', () => this.#offer());
      input.addEventListener('focus', () => this.#entered());
      input.addEventListener('blur', () => this.#left());
      pickable(calendarButton, () => this.#toggleCalendar());
      calendar.addEventListener('keydown', (event) => event.key === 'Escape' && this.#pressed(event));
      this.addEventListener('focusout', () => (this.#view.showCalendar(false), this.#left()));
      this.addEventListener('invalid', () => this.#render(true));
    }

    get value(): string {
      const { value } = this.#answer;
      if (this.#assigned === undefined) this.#echoes.gave(value, value !== this.#seen);
      return (this.#seen = value);
    }
    set value(given: string | null) {
      const value = String(given ?? '');
      if (
        this.#assigned === undefined &&
        this.#echoes.holds(value, this.#answer.value, this.matches(':focus-within'))
      )
        return;
      this.#isDirty = true;
      this.#assign(value);
    }

    get text(): string {
      return this.#view.input.value;
    }
    set text(text: string) {
      this.#type(text);
      this.#committed = this.#answer.value;
    }

    get kind(): FieldKind {
      return KINDS.find((kind) => kind === this.getAttribute('kind')) ?? 'datetime';
    }
    set kind(kind: FieldKind) {
      this.setAttribute('kind', kind);
    }

    get parser(): TempogramInput['parser'] | undefined {
      return this.#properties.parser ?? this.#engine?.parser;
    }
    set parser(parser: TempogramInput['parser']) {
      this.#configure({ parser });
    }

    get recurrences(): TempogramInput['recurrences'] {
      return this.#properties.recurrences;
    }
    set recurrences(recurrences: TempogramInput['recurrences']) {
      this.#configure({ recurrences });
    }

    get languages(): TempogramInput['languages'] {
      return this.#properties.languages ?? [];
    }
    set languages(languages: TempogramInput['languages']) {
      this.#configure({ languages });
    }

    get messages(): TempogramInput['messages'] {
      return this.#properties.messages ?? {};
    }
    set messages(messages: TempogramInput['messages']) {
      this.#configure({ messages });
    }

    get presets(): TempogramInput['presets'] {
      return this.#properties.presets ?? this.getAttribute('presets') ?? '';
    }
    set presets(presets: TempogramInput['presets']) {
      this.#configure({ presets });
    }

    get unavailable(): TempogramInput['unavailable'] {
      return this.#properties.unavailable ?? this.getAttribute('unavailable') ?? '';
    }
    set unavailable(unavailable: TempogramInput['unavailable']) {
      this.#configure({ unavailable });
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
      for (const name of [
        'parser',
        'recurrences',
        'languages',
        'messages',
        'presets',
        'unavailable',
        'kind',
        ...TEXT_ATTRIBUTES,
        ...FLAG_ATTRIBUTES,
        'value',
        'text',
      ].map(propertyOf)) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
      }
      this.#name();
      // A label that comes later in the markup is not there yet.
      setTimeout(() => this.#name());
      this.#refresh();
      if (!this.#engine) (globalThis.requestIdleCallback ?? setTimeout)(() => this.#load());
    }

    disconnectedCallback(): void {
      this.#close();
    }

    attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
      if (name === 'aria-label') this.#name();
      else if (name !== 'value') this.#refresh();
      else if (!this.#isDirty) this.#assign(value ?? '');
    }

    formDisabledCallback(isDisabled: boolean): void {
      this.#view.input.disabled = isDisabled;
      this.#close();
      this.#render();
    }

    formResetCallback(): void {
      this.#isDirty = false;
      this.#assign(this.getAttribute('value') ?? '');
    }

    formStateRestoreCallback(text: unknown): void {
      if (typeof text === 'string') this[isStored(text) ? 'value' : 'text'] = text;
    }

    get #question(): Question {
      const attribute = (name: string) => this.getAttribute(name) || undefined;
      const options = Object.fromEntries(OPTION_ATTRIBUTES.map((name) => [name, attribute(name)])) as Options;
      const languages = this.#properties.languages ?? source.packsFor?.(options);
      const locale = options.locale ?? languages?.[0]?.tag;
      const pack = languages?.find(({ tag }) => tag === String(locale).split('-')[0]);
      return {
        parser: this.#properties.parser,
        recurrences: this.recurrences,
        kind: this.kind,
        options: { ...options, locale, languages },
        min: attribute('min'),
        max: attribute('max'),
        isRequired: this.hasAttribute('required'),
        defaultTime: attribute('default-time'),
        unavailable: this.unavailable,
        messages: { ...pack?.messages, ...this.messages },
      };
    }

    get #isLocked(): boolean {
      return this.#view.input.disabled || this.hasAttribute('readonly');
    }

    #configure(properties: Partial<TempogramInput>): void {
      this.#properties = { ...this.#properties, ...properties };
      this.#refresh();
    }

    /** Fetches the engine if it has not come, and then does the last thing that had to wait for it. */
    #load(then?: () => void): void {
      if (this.#engine) return then?.();
      this.#waiting = then ?? this.#waiting;
      // After a failure the field says that it is not ready, and the next use tries again.
      source.fetch(this.#question.options).then(() => {
        const waiting = this.#waiting;
        this.#waiting = undefined;
        this.#reread();
        waiting?.();
      }, reportError);
    }

    /** What was typed before the engine came has a value only now, so the page is told. */
    #reread(): void {
      const before = this.#answer.value;
      this.#refresh();
      if (this.#assigned !== undefined || this.#answer.value === before) return;
      this.#announce();
      if (!this.matches(':focus-within')) this.#commit();
    }

    #close(): void {
      this.#view.showOptions([]);
      this.#view.showCalendar(false);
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
      this.#assigned = this.#seen = value;
      this.#echoes.forget();
      this.#showsError = false;
      this.#view.showOptions([]);
      this.#refresh();
    }

    #refresh(): void {
      const question = this.#question;
      const assigned = this.#assigned;
      const engine = (this.#engine = source.ready(question.options));
      const text = assigned ?? this.text;
      const isValue = assigned !== undefined && isStored(assigned);
      if (assigned !== undefined)
        this.#view.input.value = !isValue
          ? assigned
          : engine
            ? engine.textFor(assigned, question)
            : roughText(assigned, question);
      const problem = { flag: 'badInput', message: message(question.messages, 'loading') } as const;
      this.#answer =
        engine?.answer(text, question) ??
        (isValue ? { value: text } : text.trim() ? { value: '', problem } : emptyAnswer(question));
      if (!engine && (this.#hasHadEngine || (text && !isValue))) this.#load();
      this.#hasHadEngine ||= !!engine;
      if (assigned !== undefined) this.#committed = this.#answer.value;
      this.#render();
      if (this.#view.isCalendarOpen) this.#calendar?.follow();
    }

    #render(showsError = this.#showsError): void {
      this.#showsError = showsError;
      const view = this.#view;
      const { input, calendarButton } = view;
      const { kind, messages, isRequired } = this.#question;
      const { value, preview = '', alternatives = [] } = this.#answer;
      const problem = this.#customError
        ? { flag: 'customError', message: this.#customError }
        : this.#answer.problem;
      input.placeholder = this.getAttribute('placeholder') ?? '';
      input.ariaRequired = String(isRequired);
      input.readOnly = this.hasAttribute('readonly');
      calendarButton.disabled = this.#isLocked;
      calendarButton.hidden = kind === 'duration' || kind === 'recurrence';
      this.#internals.setFormValue(value, this.#assigned ?? this.text);
      this.#internals.setValidity(problem ? { [problem.flag]: true } : {}, problem?.message, input);
      view.showNames(message(messages, 'suggestions'), message(messages, 'calendar'));
      view.showStatus(preview, (showsError && problem?.message) || '', this.#offersOf(alternatives));
    }

    #offersOf(choices: readonly Choice[]): Offer[] {
      return this.#isLocked
        ? []
        : choices.map((choice) => ({ ...choice, pick: () => this.#pick(choice.text) }));
    }

    #type(text: string): void {
      if (this.#view.input.value !== text) this.#view.input.value = text;
      this.#assigned = undefined;
      this.#isDirty = true;
      this.#showsError = false;
      this.#refresh();
    }

    /** The browser's own `input` event goes on to the page after this, with the value already new. */
    #edited(): void {
      this.#type(this.text);
      this.#offer();
    }

    #entered(): void {
      this.#name();
      this.#load();
      if (!this.text && this.presets.length) this.#offer();
    }

    #offer(onlyIfUnfinished = true): void {
      this.#load(() => {
        const { text, presets } = this;
        if (this.#view.isCalendarOpen || !this.#view.input.matches(':focus')) return;
        const choices =
          !text && presets.length
            ? this.#engine!.presets(typeof presets === 'string' ? itemsIn(presets) : presets, this.#question)
            : this.#engine!.suggestions(text, this.#question, onlyIfUnfinished);
        this.#view.showOptions(this.#offersOf(choices));
      });
    }

    #toggleCalendar(): void {
      const view = this.#view;
      if (view.isCalendarOpen) return view.showCalendar(false);
      this.#load(() => {
        this.#calendar ??= this.#engine!.calendar(view.calendar, {
          question: () => this.#question,
          text: () => this.#assigned ?? this.text,
          pick: (text, isDone) =>
            isDone ? (this.#pick(text), this.#close()) : (this.#type(text), this.#announce()),
        });
        this.#calendar.follow();
        view.showCalendar(true);
        this.#calendar.focus();
      });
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
      if (this.#answer.value === this.#committed) return;
      this.#committed = this.#answer.value;
      this.dispatchEvent(new Event('change', { bubbles: true }));
    }

    #pressed(event: KeyboardEvent): void {
      const view = this.#view;
      if (event.isComposing || event.keyCode === IME_KEY) return;
      const { key } = event;
      const chosen =
        view.activeOption ?? (this.text.trim() && !this.#answer.value ? view.firstOption : undefined);
      if (key === 'ArrowDown' || key === 'ArrowUp') {
        if (!view.isOpen) this.#offer(false);
        if (!event.altKey) view.step(key === 'ArrowDown' ? 1 : -1);
      } else if (key === 'Escape' && (view.isOpen || view.isCalendarOpen)) {
        view.input.focus();
        this.#close();
      } else if (key === 'Tab') return event.shiftKey ? undefined : chosen?.pick();
      else if (key === 'Enter' && chosen) chosen.pick();
      else if (key === 'Enter') this.#load(() => (this.#commit(), this.#submit()));
      else return;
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
