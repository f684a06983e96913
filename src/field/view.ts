// The field's shadow tree, in the ARIA combobox pattern.
import { fold } from '../locale/fold.ts';
import { element, pickable } from './dom.ts';
import { Popup } from './popup.ts';
import { STYLES } from './styles.ts';

let sheet: CSSStyleSheet | undefined;

/** Something that can be picked: an option of the list, or an alternative reading. */
export interface Offer {
  readonly label: string;
  readonly detail?: string;
  readonly pick: () => void;
}

/** A label, with a mark on the start of each word that was typed. */
function marked(label: string, typed: string): (Node | string)[] {
  const words = fold(typed).match(/\d+|\p{L}+/gu) ?? [];
  return label.split(/(\d+|\p{L}+)/u).flatMap((part) => {
    if (!words[0] || !fold(part).startsWith(words[0])) return part;
    const { length } = words.shift()!;
    return [element('mark', { part: 'option-match' }, part.slice(0, length)), part.slice(length)];
  });
}

export class View {
  readonly input = element('input', {
    part: 'input',
    type: 'text',
    role: 'combobox',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    'aria-controls': 'list',
    'aria-describedby': 'preview error',
  });
  readonly #list = element('ul', {
    id: 'list',
    part: 'listbox',
    role: 'listbox',
    tabindex: '-1',
  });
  readonly #preview = element('span', { id: 'preview', dir: 'auto', part: 'preview', role: 'status' });
  readonly #error = element('span', { id: 'error', dir: 'auto', part: 'error', role: 'alert' });
  readonly #alternatives = element('span', { id: 'alternatives' });
  readonly calendarButton = element('button', {
    type: 'button',
    id: 'opener',
    part: 'calendar-button',
    'aria-haspopup': 'dialog',
    'aria-expanded': 'false',
  });
  readonly calendar = element('div', { id: 'calendar', part: 'calendar', role: 'dialog', tabindex: '-1' });
  readonly #box = element('div', { class: 'box' });
  readonly #listPopup = new Popup(this.#list, this.#box, true);
  readonly #calendarPopup = new Popup(this.calendar, this.#box, false);
  #options: readonly Offer[] = [];
  #active = -1;

  constructor(root: ShadowRoot) {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
    const status = element(
      'div',
      { id: 'status', part: 'status' },
      this.#preview,
      this.#error,
      this.#alternatives,
    );
    this.#box.append(
      element('div', { class: 'entry' }, this.input, this.calendarButton),
      status,
      this.#list,
      this.calendar,
    );
    root.append(this.#box);
    // A press on an option or a button must not take the focus, which would close the list first.
    for (const holder of [this.#list, this.#alternatives])
      holder.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get isOpen(): boolean {
    return this.#options.length > 0;
  }

  get activeOption(): Offer | undefined {
    return this.#options[this.#active];
  }

  get firstOption(): Offer | undefined {
    return this.#options[0];
  }

  get isCalendarOpen(): boolean {
    return this.#calendarPopup.isOpen;
  }

  showCalendar(isOpen: boolean): void {
    this.calendarButton.ariaExpanded = String(isOpen);
    if (isOpen) this.#calendarPopup.show();
    else this.#calendarPopup.hide();
  }

  showNames(suggestions: string, calendar: string): void {
    this.#list.ariaLabel = suggestions;
    this.calendar.ariaLabel = this.calendarButton.ariaLabel = calendar;
  }

  showStatus(preview: string, error: string, alternatives: readonly Offer[]): void {
    // Writing the same text again would make a screen reader say it again.
    if (this.#preview.textContent !== preview) this.#preview.textContent = preview;
    if (this.#error.textContent !== error) this.#error.textContent = error;
    this.input.setAttribute('aria-invalid', String(!!error));
    const buttons = alternatives.map(({ label, pick }) =>
      pickable(element('button', { type: 'button', part: 'alternative' }, label), pick),
    );
    if (this.#alternatives.textContent !== buttons.map((button) => button.textContent).join(''))
      this.#alternatives.replaceChildren(...buttons);
  }

  /** No options closes the list. */
  showOptions(options: readonly Offer[]): void {
    this.#options = options;
    const items = options.map(({ label, detail = '', pick }, index) => {
      const spans = [
        element('span', { part: 'option-text', dir: 'auto' }, ...marked(label, this.input.value)),
        element('span', { part: 'option-detail', dir: 'auto' }, detail),
      ];
      return pickable(element('li', { id: `option-${index}`, role: 'option' }, ...spans), pick);
    });
    this.#list.replaceChildren(...items);
    if (this.isOpen) this.#listPopup.show();
    else this.#listPopup.hide();
    this.input.setAttribute('aria-expanded', String(this.isOpen));
    this.#activate(-1);
  }

  /** Moves through the options, wrapping at either end. */
  step(direction: 1 | -1): void {
    const count = this.#options.length;
    if (count)
      this.#activate(
        this.#active < 0 && direction < 0 ? count - 1 : (this.#active + direction + count) % count,
      );
  }

  #activate(active: number): void {
    this.#active = active;
    [...this.#list.children].forEach((item, index) => {
      item.setAttribute('aria-selected', String(index === active));
      item.setAttribute('part', index === active ? 'option active' : 'option');
      if (index === active) item.scrollIntoView({ block: 'nearest' });
    });
    if (active < 0) this.input.removeAttribute('aria-activedescendant');
    else this.input.setAttribute('aria-activedescendant', `option-${active}`);
  }
}
