import { defaultTreeAdapter as tree, html, type DefaultTreeAdapterTypes as Dom } from 'parse5';

export type Element = Dom.Element;

/** In document order. It is a list of its own, so the tree may be changed while it is walked. */
export function elementsIn(parent: Dom.ParentNode): Element[] {
  return parent.childNodes
    .filter((node) => tree.isElementNode(node))
    .flatMap((element) => [element, ...elementsIn(element)]);
}

export function attribute({ attrs }: Element, name: string): string | undefined {
  return attrs.find((attr) => attr.name === name)?.value;
}

export function setAttribute(element: Element, name: string, value: string): void {
  element.attrs = [...element.attrs.filter((attr) => attr.name !== name), { name, value }];
}

export function createElement(
  tag: string,
  attributes: Record<string, string>,
  text: string,
): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const element = tree.createElement(tag, html.NS.HTML, attrs);
  tree.insertText(element, text);
  return element;
}

/** With no `nodes`, it removes the element. */
export function replace(element: Element, ...nodes: Dom.ChildNode[]): void {
  const parent = element.parentNode;
  if (!parent) return;
  for (const node of nodes) tree.insertBefore(parent, node, element);
  tree.detachNode(element);
}
