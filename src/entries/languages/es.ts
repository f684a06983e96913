export { es } from '../../languages/es/index.ts';
