export { fr } from '../../languages/fr/index.ts';
