export { ja } from '../../languages/ja/index.ts';
