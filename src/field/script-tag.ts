// The build for one script tag. It holds the element alone, and fetches the grammar from beside itself.
import type { Engine } from './engine.ts';
import { register } from './register.ts';

let ready: Engine | undefined;
let attempts = 0;

async function load(): Promise<Engine> {
  // A browser remembers an import that failed, so another attempt needs another address.
  const path = `./tempogram-grammar.js${attempts ? `?${attempts}` : ''}`;
  try {
    return (ready = ((await import(path)) as { engine: Engine }).engine);
  } catch (error) {
    attempts++;
    throw error;
  }
}

register('tempogram-input', { ready: () => ready, fetch: load });
