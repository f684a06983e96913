// Runs the manual against the built package, on Wednesday 2024-05-15 at 10:30 in UTC.
//
// - Each `js` block runs, sharing a scope with the others under its heading. `code; // → text` is a claim.
// - In a table that ends in "Gives", the last code of each row must give that text.
// - In a table of "Text" and "Reads as", each text must read as that value, or fail with that code.
// - In a `console` block, each command must print the lines under it.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, needShell, scratch } from '../support/command.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const CLOCK = `Date.now = () => ${Date.UTC(2024, 4, 15, 10, 30)};`;
const env = {
  ...process.env,
  TZ: 'UTC',
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(CLOCK)}`,
};
const PRELUDE = `
  Object.assign(globalThis, await import('tempogram'));
  const claims = [];
  const show = (value) => (Array.isArray(value) ? value.map(show).join(', ') : String(value).replace(/\\s/g, ' '));
  function claim(code, work, expected) {
    try { claims.push([code, show(work()), expected]); }
    catch (error) { claims.push([code, expected === error.code ? error.code : error.message, expected]); }
  }`;

const claim = (code, expected) =>
  `claim(${JSON.stringify(code)}, () => ${code}, ${JSON.stringify(expected)});`;
const codesIn = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code);

function tableClaims(table) {
  const [header, , ...rows] = table
    .trim()
    .split('\n')
    .map((row) => row.split('|').slice(1, -1));
  return rows.flatMap((cells) => {
    const [expected] = codesIn(cells.at(-1));
    const codes = codesIn(cells.at(-2) ?? '');
    if (header.at(-1).trim() === 'Gives') return claim(codes.at(-1), expected);
    if (header.at(-1).trim() !== 'Reads as') return [];
    return codes.map((text) =>
      claim(`((r) => r.value ?? r.error.code)(read(${JSON.stringify(text)}))`, expected),
    );
  });
}

const blockCode = (block) =>
  block
    .replace(/^import (.*) from (.*);/gm, 'var $1 = await import($2);')
    .replace(/^(.*); \/\/ → (.*)$/gm, (_, code, expected) => claim(code, expected));

function programOf(markdown) {
  const sections = markdown
    .split(/^## /m)
    .map((section) =>
      [...section.matchAll(/^```js\n([^]*?)^```|((?:^\|.*\n)+)/gm)].flatMap(([, block, table]) =>
        block ? blockCode(block) : tableClaims(table),
      ),
    );
  const body = sections.map((parts) => `await (async () => {\n${parts.join('\n')}\n})();`).join('\n');
  return `${PRELUDE}\n${body}\nconsole.log(JSON.stringify(claims));`;
}

describe.each(PAGES)('%s', (page) => {
  const markdown = readFileSync(page, 'utf8');

  test.runIf(/→ |Gives|Reads as/.test(markdown))('its claims hold', () => {
    const claims = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module'], {
        input: programOf(markdown),
        env,
        encoding: 'utf8',
      }),
    );
    expect(claims).not.toEqual([]);
    expect(claims.filter(([, actual, expected]) => actual !== expected)).toEqual([]);
  });

  test.runIf(markdown.includes('```console'))('its commands print what it says', (context) => {
    needShell(context);
    const cwd = scratch()('');
    for (const [, block] of markdown.matchAll(/^```console\n([^]*?)^```/gm)) {
      for (const [, command, expected] of block.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
        const script = `tempogram() { "$0" "${CLI}" "$@"; }; { ${command}; } 2>&1`;
        expect(
          spawnSync('sh', ['-c', script, process.execPath], { cwd, env, encoding: 'utf8' }).stdout,
          command,
        ).toBe(expected);
      }
    }
  });
});
