import { createElementClass, FLAG_ATTRIBUTES, TEXT_ATTRIBUTES } from './element.ts';
import type { TempogramInput } from './types.ts';

declare global {
  interface HTMLElementTagNameMap {
    'tempogram-input': TempogramInput;
  }
}

/** Registers the element. It does nothing on a server, or if the name is already registered. */
export function defineTempogramInput(name = 'tempogram-input'): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  const element = createElementClass();
  for (const attribute of [...TEXT_ATTRIBUTES, ...FLAG_ATTRIBUTES]) {
    const isFlag = FLAG_ATTRIBUTES.includes(attribute);
    Object.defineProperty(element.prototype, attribute, {
      get(this: HTMLElement) {
        return isFlag ? this.hasAttribute(attribute) : (this.getAttribute(attribute) ?? '');
      },
      set(this: HTMLElement, value: string | boolean | null | undefined) {
        if (isFlag || value === null || value === undefined)
          this.toggleAttribute(attribute, isFlag && (value === '' || !!value));
        else this.setAttribute(attribute, String(value));
      },
    });
  }
  customElements.define(name, element);
}
