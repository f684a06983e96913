// Text, tokens, tree, value and text again.
import { Syntax } from '../src/api/syntax-options.ts';
import { format, humanize, type Options, print, read, type Reading } from '../src/entries/main.ts';
import { tokenize } from '../src/grammar/lexer/tokenize.ts';
import { byId, make, pairs } from './dom.ts';

function tokensOf(text: string, { locale }: Options): HTMLElement[] {
  const { lexicon } = new Syntax({ locale }).reader;
  return tokenize(text.slice(0, 200), lexicon).map(({ start, end, code }) => {
    const { number, kinds } = lexicon.classes[code]!;
    const valued = [...kinds].find((kind) => /^#./.test(kind));
    const label = number
      ? 'number'
      : valued
        ? valued.slice(1).replace(/:.*/, '')
        : kinds.size
          ? 'keyword'
          : 'unknown';
    return make('span.token', make('code', text.slice(start, end)), make('small', label));
  });
}

function treeOf(node: object, role = ''): HTMLElement {
  const fields = Object.entries(node).filter(([key]) => key !== 'type' && key !== 'span');
  const items = fields.map(([key, value]) =>
    make('li', value?.type ? treeOf(value, `${key}: `) : `${key}: ${JSON.stringify(value)}`),
  );
  return make('div', role, make('b', (node as { type: string }).type), make('ul', ...items));
}

function writtenForms({ kind, value }: Reading, { locale }: Options): [string, string][] {
  if (kind === 'duration')
    return (['compact', 'words'] as const).map((style) => [style, format(value, style, { locale })]);
  if (kind === 'interval') return [['sql', format(value, 'sql')]];
  return [
    ['humanize', humanize(value, { locale })],
    ['rfc2822', format(value, 'rfc2822')],
  ];
}

export function showPipeline(text: string, options: Options): void {
  const result = read(text, options);
  byId('tokens').replaceChildren(...tokensOf(text, options));
  if (!result.ok) {
    byId('tree').replaceChildren();
    byId('value').replaceChildren(make('p.assumption', result.error.message));
    byId('printed').replaceChildren();
    return;
  }
  const assumed = result.assumptions.map(({ message }) => make('p.assumption', `Assumed: ${message}`));
  byId('tree').replaceChildren(treeOf(result.ast));
  byId('value').replaceChildren(
    make('code', String(result.value)),
    make('span.note', `${result.kind}, to the ${result.grain}`),
    ...assumed,
  );
  byId('printed').replaceChildren(
    make('span.strong', print(result.ast)),
    pairs(writtenForms(result, options)),
  );
}
