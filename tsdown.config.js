import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'src/entries/main.ts',
    grammar: 'src/entries/grammar.ts',
    cli: 'src/cli/main.ts',
    field: 'src/entries/field.ts',
    iso: 'src/entries/iso.ts',
    node: 'src/entries/node.ts',
  },
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: !process.env.SKIP_TYPES,
  logLevel: 'warn',
});
