// An ESLint rule against circles of imports. Unlike the usual plugins it counts imports of types,
// which tie files together for a reader as much as any others.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '');
    const own = importedFiles.filter(({ fileName }) => /^\..*\.ts$/.test(fileName));
    known.set(
      file,
      own.map(({ fileName }) => resolve(dirname(file), fileName)),
    );
  }
  return known.get(file);
}

/** The shortest chain of imports from one file to another. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, steps] of chains)
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...steps, next]);
  return chains.get(to);
}

export default {
  meta: { schema: [{ type: 'array', items: { type: 'string' } }] },
  create(context) {
    const {
      filename,
      cwd,
      options: [allowed = []],
    } = context;
    const shown = (file) => relative(cwd, file).replaceAll('\\', '/');
    function check({ source }) {
      if (!source?.value.startsWith('.')) return;
      const circle = chain(resolve(dirname(filename), source.value), filename)?.map(shown);
      if (circle?.some((file) => !allowed.includes(file)))
        context.report({ node: source, message: `This import makes a circle: ${circle.join(' → ')}.` });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
