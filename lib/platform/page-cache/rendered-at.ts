import type { LRUCache } from 'lru-cache';

type Rendered = LRUCache<string, { lastModified: number }>;

/**
 * When this instance rendered the copy of `path` that it holds, or null if it holds none. The time
 * is not in the page itself, whose ETag would then change with every render.
 */
export function renderedAt(locale: string, path: string): number | null {
  const rendered: Rendered | undefined = Reflect.get(globalThis, Symbol.for('turnout.rendered'));
  // Next's key is a hash of the route, then `/$`, then the path with its language.
  const ending = `/$/${locale}${path === '/' ? '' : path}`;
  const key = [...(rendered?.keys() ?? [])].find((name) => name.endsWith(ending));
  return (key && rendered?.peek(key)?.lastModified) || null;
}
