import { parse, serialize } from 'parse5';
import { attribute, elementsIn, replace, setAttribute, type Element } from './html';

export interface Reference {
  url: string;
  /** A link is for the reader to follow; an asset is part of the page; a preview is for other sites. */
  kind: 'link' | 'nofollow' | 'asset' | 'preview';
}

/** What to write in a reference's place. Null takes it out. */
export type Resolve = (reference: Reference) => string | null;

/** Removes a link. In running text its words stay; a menu item or a button is removed whole. */
function unlink(link: Element): void {
  const inMenu = link.parentNode?.nodeName === 'nav';
  replace(link, ...(inMenu || attribute(link, 'class') ? [] : link.childNodes));
}

function resolveElement(element: Element, resolve: Resolve): void {
  const rel = attribute(element, 'rel')?.split(' ') ?? [];
  // A link with rel="external" is meant to keep pointing at the live site.
  if (rel.includes('external')) return;
  const isLink = element.tagName === 'a';
  const kind =
    isLink || rel.includes('canonical') || attribute(element, 'hreflang') ? 'link' : 'asset';

  for (const name of ['href', 'src']) {
    const url = attribute(element, name);
    if (url === undefined || url.startsWith('#')) continue;
    const target = resolve({ url, kind: rel.includes('nofollow') ? 'nofollow' : kind });
    if (target !== null) setAttribute(element, name, target);
    else if (isLink) unlink(element);
    else replace(element);
  }

  for (const name of ['srcset', 'imagesrcset']) {
    const candidates = attribute(element, name)
      ?.split(/,\s+/)
      .flatMap((candidate) => {
        const [url = '', ...size] = candidate.trim().split(/\s+/);
        const target = resolve({ url, kind: 'asset' });
        return target === null ? [] : [[target, ...size].join(' ')];
      });
    if (candidates) setAttribute(element, name, candidates.join(', '));
  }
}

/** Without its query, which file servers ignore, one address suits both the site and its copy. */
function resolvePreview(meta: Element, resolve: Resolve): void {
  const [url = ''] = attribute(meta, 'content')?.split('?') ?? [];
  const target = resolve({ url, kind: 'preview' });
  if (target === null) replace(meta);
  else setAttribute(meta, 'content', target);
}

function resolveInHtml(source: string, resolve: Resolve): string {
  const document = parse(source, { scriptingEnabled: false });
  for (const element of elementsIn(document)) {
    if (attribute(element, 'property') === 'og:image') resolvePreview(element, resolve);
    else resolveElement(element, resolve);
  }
  return serialize(document);
}

function resolveInCss(source: string, resolve: Resolve): string {
  return source.replace(/url\((["']?)(?!["']?data:)([^"')]+)\1\)/g, (_, __, url: string) => {
    const target = resolve({ url, kind: 'asset' });
    return target === null ? 'none' : `url("${target}")`;
  });
}

/** By media type, what passes each reference in a file through `resolve`. */
export const resolvers: Record<string, (source: string, resolve: Resolve) => string> = {
  'text/html': resolveInHtml,
  'text/css': resolveInCss,
};
