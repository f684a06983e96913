// All text goes into the document as text, never as markup.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function pickable<Target extends HTMLElement>(target: Target, pick: () => void): Target {
  target.addEventListener('click', (event) => {
    // Inside a <label>, the click would otherwise be repeated on the field.
    event.preventDefault();
    pick();
  });
  return target;
}
