export { pt } from '../../languages/pt/index.ts';
