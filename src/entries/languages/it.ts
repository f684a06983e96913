export { it } from '../../languages/it/index.ts';
