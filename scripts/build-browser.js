// Builds the field for one script tag into dist/browser: the element, and the grammar that it fetches.
import { build } from 'tsdown';

const shared = {
  config: false,
  outDir: 'dist/browser',
  platform: 'browser',
  deps: { alwaysBundle: [/./], onlyBundle: false },
  minify: true,
  dts: false,
  clean: false,
  logLevel: 'warn',
};

await build({ ...shared, entry: { 'tempogram-grammar': 'src/field/late-grammar.ts' } });
await build({
  ...shared,
  entry: ['src/field/script-tag.ts'],
  format: 'iife',
  outputOptions: { entryFileNames: 'tempogram-input.js' },
});
