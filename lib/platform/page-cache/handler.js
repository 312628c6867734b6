// Next loads this file itself, outside the bundle, so it is plain JavaScript.
const { LRUCache } = require('lru-cache');
const FileSystemCache = require('next/dist/server/lib/incremental-cache/file-system-cache').default;
const {
  SharedCacheControls,
} = require('next/dist/server/lib/incremental-cache/shared-cache-controls.external');

/**
 * @typedef {import('next/dist/server/lib/incremental-cache').CacheHandlerValue} Entry
 * @typedef {import('./freshness').Freshness} Freshness
 * @typedef {import('./freshness').Stamp} Stamp
 */

/**
 * Next notes the revalidate time of every address that it has rendered, and never forgets one.
 * @type {(key: string) => void}
 */
const forget = (key) => Reflect.get(SharedCacheControls, 'cacheControls').delete(key);

const RENDERED = Symbol.for('turnout.rendered');

/**
 * One for the process: `renderedAt` reads it, and the proxy's bundle has a copy of this file.
 * @type {LRUCache<string, Entry>}
 */
const rendered =
  Reflect.get(globalThis, RENDERED) ??
  new LRUCache({
    maxSize: 12_000_000,
    dispose: (_, key, reason) => reason === 'evict' && forget(key),
    sizeCalculation: ({ value }) => (value && 'html' in value ? value.html.length * 2 : 1) + 1,
  });
Reflect.set(globalThis, RENDERED, rendered);

/** @returns {Freshness | undefined} */
const freshness = () => Reflect.get(globalThis, Symbol.for('turnout.freshness'));

/** @type {(value: Entry['value'] | undefined) => Stamp | undefined} */
const stampOf = (value) => Object(value).pageData?.pageProps?.stamp;

/**
 * Keeps regenerated pages in memory only, so that nothing outlives a restart or reaches another
 * database. The build's files are only read, and only for pages that hold no site data.
 */
module.exports = class PageCache extends FileSystemCache {
  /** @param {ConstructorParameters<typeof FileSystemCache>[0]} context */
  constructor(context) {
    super({ ...context, flushToDisk: false, maxMemoryCacheSize: 0 });
    // Next makes a handler for each request.
    this.requestHeaders = context._requestHeaders;
  }

  /**
   * @override
   * @type {FileSystemCache['get']}
   */
  async get(key, context) {
    const held = rendered.get(key);
    if (held) {
      const stamp = stampOf(held.value);
      if (!stamp) return held;
      if (!freshness()?.isCurrent(stamp)) return null;
      if (stamp.isSpecimen) return held;
      freshness()?.share(this.requestHeaders, stamp);
      // Its stamp says that it is as good as new, so Next need not render it again each minute.
      return { ...held, lastModified: Date.now() };
    }
    const built = await super.get(key, context);
    if (!built || stampOf(built.value)) return null;
    // A regeneration may have finished while the files were being read.
    if (!rendered.has(key)) rendered.set(key, built);
    return built;
  }

  /**
   * @override
   * @type {FileSystemCache['set']}
   */
  async set(key, value, context) {
    const cacheControl = 'cacheControl' in context ? context.cacheControl : undefined;
    // "Not found" is not kept: invented addresses would push real pages out. Nor is a redirect,
    // which has no stamp by which it could expire.
    const isPage = value && value.kind !== 'REDIRECT';
    if (isPage) rendered.set(key, { value, cacheControl, lastModified: Date.now() });
    else {
      rendered.delete(key);
      forget(key);
    }

    const stamp = stampOf(value);
    if (!stamp) return;
    freshness()?.share(this.requestHeaders, stamp);
    freshness()?.finishRender(stamp);
  }
};
