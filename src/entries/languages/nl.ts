export { nl } from '../../languages/nl/index.ts';
