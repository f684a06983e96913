import { createElementClass, FLAG_ATTRIBUTES, propertyOf, TEXT_ATTRIBUTES } from './element.ts';
import type { EngineSource } from './engine.ts';

/** Defines the element, with a property for each attribute. */
export function register(name: string, source: EngineSource): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  const element = createElementClass(source);
  for (const attribute of [...TEXT_ATTRIBUTES, ...FLAG_ATTRIBUTES]) {
    const isFlag = FLAG_ATTRIBUTES.includes(attribute);
    Object.defineProperty(element.prototype, propertyOf(attribute), {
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
