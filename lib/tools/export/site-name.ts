import { defaultTreeAdapter as tree } from 'parse5';
import { siteName } from '@/lib/platform/i18n/site-name';
import type { Element } from './html';

/** A page from the build learns the site's name through a script, and the copy has none. */
export function writeSiteName(elements: Element[]): void {
  const title = elements.find(({ tagName }) => tagName === 'title');
  const brand = elements.find(({ parentNode }) => parentNode?.nodeName === 'header');
  for (const node of [title, brand].flatMap((element) => element?.childNodes ?? [])) {
    if (tree.isTextNode(node)) node.value = node.value.replace(/(?<=^| · )Turnout$/, siteName);
  }
}
