export { ru } from '../../languages/ru/index.ts';
