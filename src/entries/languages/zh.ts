export { zh } from '../../languages/zh/index.ts';
