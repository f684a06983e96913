// The field's shadow tree, in the ARIA combobox pattern. All text goes in as text, never as markup.
import { message } from './message.ts';
import { STYLES } from './styles.ts';

let sheet: CSSStyleSheet | undefined;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Something that can be picked: an option of the list, or an alternative reading. */
export interface Offer {
  readonly label: string;
  readonly detail?: string;
  readonly pick: () => void;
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
    'aria-label': message('suggestions'),
    hidden: '',
  });
  readonly #preview = element('span', { id: 'preview', part: 'preview', role: 'status' });
  readonly #error = element('span', { id: 'error', part: 'error', role: 'alert' });
  readonly #alternatives = element('span', { id: 'alternatives' });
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
    root.append(element('div', { class: 'box' }, this.input, status, this.#list));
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

  showStatus(preview: string, error: string, alternatives: readonly Offer[]): void {
    // Writing the same text again would make a screen reader say it again.
    if (this.#preview.textContent !== preview) this.#preview.textContent = preview;
    if (this.#error.textContent !== error) this.#error.textContent = error;
    this.input.setAttribute('aria-invalid', String(!!error));
    const buttons = alternatives.map(({ label, pick }) =>
      View.#pickable(
        element('button', { type: 'button', part: 'alternative' }, message('alternative', { value: label })),
        pick,
      ),
    );
    if (this.#alternatives.textContent !== buttons.map((button) => button.textContent).join(''))
      this.#alternatives.replaceChildren(...buttons);
  }

  /** No options closes the list. */
  showOptions(options: readonly Offer[]): void {
    this.#options = options;
    const items = options.map(({ label, detail = '', pick }, index) => {
      const spans = [
        element('span', { part: 'option-text' }, label),
        element('span', { part: 'option-detail' }, detail),
      ];
      return View.#pickable(element('li', { id: `option-${index}`, role: 'option' }, ...spans), pick);
    });
    this.#list.replaceChildren(...items);
    this.#list.hidden = !this.isOpen;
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

  static #pickable(target: HTMLElement, pick: () => void): HTMLElement {
    target.addEventListener('click', (event) => {
      // Inside a <label>, the click would otherwise be repeated on the field.
      event.preventDefault();
      pick();
    });
    return target;
  }
}
