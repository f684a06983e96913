export { de } from '../../languages/de/index.ts';
