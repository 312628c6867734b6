/** Markup that `element` has made. Any plain string is text, and is escaped. */
export interface Markup {
  xml: string;
}

/** Characters that XML forbids, even as character references. */
const forbidden = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text: string) =>
  text.replace(forbidden, '').replace(/[&<>"]/g, (character) => entities[character] ?? '');

export function element(
  name: string,
  attributes: Record<string, string>,
  content: string | Markup[] = [],
): Markup {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  const inner =
    typeof content === 'string' ? escape(content) : content.map(({ xml }) => xml).join('');
  return { xml: `<${name}${pairs.join('')}${inner ? `>${inner}</${name}>` : '/>'}` };
}

export const xmlDocument = (root: Markup) =>
  `<?xml version="1.0" encoding="utf-8"?>\n${root.xml}\n`;
