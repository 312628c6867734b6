import { defaultTreeAdapter, parseFragment, type DefaultTreeAdapterMap } from 'parse5';

/** Far more than fits into a description. */
const MAX_HTML = 100_000;
const MAX_ELEMENTS = 2000;
const MAX_DEPTH = 40;
/** For one text, and about a quarter of a second. */
export const MAX_HTML_STEPS = 8_000_000;
const STEPS = { text: 8000, node: 1000, attributeCharacter: 20 };

type Node = DefaultTreeAdapterMap['node'];

/** Null if it has too many elements. The parser adds its own: it reopens what was left open. */
function treeOf(html: string): Node | null {
  let room = MAX_ELEMENTS;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(...element) {
      if (--room < 0) throw new RangeError();
      return defaultTreeAdapter.createElement(...element);
    },
  };
  try {
    return parseFragment(html, { treeAdapter });
  } catch (error) {
    if (room < 0) return null;
    throw error;
  }
}

/**
 * The steps that converting this to Markdown would take. The converter goes over the text once for
 * each element around it, and over a run of spaces once for each space in it.
 */
export function costOfHtml(html: string): number {
  const tree = html.length <= MAX_HTML && treeOf(html);
  if (!tree) return Infinity;
  let [steps, text, deepest] = [STEPS.text, '', 0];

  function visit(node: Node, depth: number): void {
    steps += STEPS.node;
    deepest = Math.max(deepest, depth);
    if ('value' in node) text += node.value;
    for (const { name, value } of 'attrs' in node ? node.attrs : [])
      steps += (name.length + value.length) * STEPS.attributeCharacter;
    for (const child of 'childNodes' in node ? node.childNodes : []) visit(child, depth + 1);
    if ('content' in node) visit(node.content, depth + 1);
  }
  visit(tree, 0);

  if (deepest > MAX_DEPTH) return Infinity;
  const spaces = (text.match(/\s{10,}/g) ?? []).reduce((sum, run) => sum + run.length ** 2, 0);
  return steps + deepest * (2 * text.length + spaces / 15);
}
