// Builds the playground into site/. typedoc then adds the reference under site/api.
import { copyFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('site', { recursive: true, force: true });
await build({
  entryPoints: ['playground/main.ts', 'playground/style.css'],
  outdir: 'site',
  bundle: true,
  minify: true,
  format: 'esm',
});
copyFileSync('playground/index.html', 'site/index.html');
