// The manual's examples compile under strict TypeScript. Only their own parameters may go without a type.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const UNTYPED_PARAMETER = [7006, 7019, 7031];
const SETTINGS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: ['node'],
};

/** One module for each heading, with the package's names in scope, as when the examples are run. */
function modulesOf(page, names) {
  return readFileSync(page, 'utf8')
    .split(/^## /m)
    .flatMap((section, index) => {
      const blocks = [...section.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code).join('');
      const body = blocks.replace(/^import (.*) from (.*);/gm, 'var $1 = await import($2);');
      return body
        ? [
            [
              resolve(`test/${page.replace(/\W/g, '-')}-${index}.ts`),
              `import { ${names} } from 'tempogram'; async () => {\n${body}};`,
            ],
          ]
        : [];
    });
}

test('the examples compile', async () => {
  const names = Object.keys(await import('tempogram')).join();
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const modules = new Map(pages.flatMap((page) => modulesOf(page, names)));
  const host = ts.createCompilerHost(SETTINGS);
  host.readFile = (path) => modules.get(path) ?? ts.sys.readFile(path);
  const faults = ts
    .getPreEmitDiagnostics(ts.createProgram([...modules.keys()], SETTINGS, host))
    .filter(({ code }) => !UNTYPED_PARAMETER.includes(code))
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(modules.size).toBeGreaterThan(20);
  expect(faults).toEqual([]);
}, 60_000);
