import { engine } from './grammar-engine.ts';
import { register } from './register.ts';
import type { TempogramInput } from './types.ts';

declare global {
  interface HTMLElementTagNameMap {
    'tempogram-input': TempogramInput;
  }
}

/** Registers the element. It does nothing on a server, or if the name is already registered. */
export function defineTempogramInput(name = 'tempogram-input'): void {
  register(name, { ready: () => engine, fetch: () => Promise.resolve() });
}
