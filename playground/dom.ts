export const byId = <T extends HTMLElement = HTMLElement>(id: string) => document.getElementById(id) as T;

/** `tag.class`, with children that are added as nodes or as text, never as markup. */
export function make(selector: string, ...children: (Node | string)[]): HTMLElement {
  const [tag = 'div', className] = selector.split('.');
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export const pairs = (rows: readonly (readonly [string, string])[]) =>
  make('dl', ...rows.flatMap(([term, detail]) => [make('dt', term), make('dd', detail)]));
