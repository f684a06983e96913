// What the script tag fetches.
export { loadedPacks, loadPacks } from '../languages/load.ts';
export { engine } from './grammar-engine.ts';
