// A Turbopack loader, so it is plain JavaScript.

/**
 * As soon as a site has one rewrite, Next's router ships a path matcher to every browser and renders
 * each static page a second time, in case a rewrite has added to its query. Ours lead to feeds and
 * files, and to one page for browsers without JavaScript, so only the server needs to know of them.
 * @param {string} source
 */
const withoutRewrites = (source) => source.replaceAll('process.env.__NEXT_HAS_REWRITES', 'false');

/**
 * Inside a transition React hydrates in slices of 5 ms, and a phone answers taps in between. The
 * App Router does this by itself.
 * @param {string} source
 */
function hydratingInSlices(source) {
  if (!source.includes('ReactDOM.hydrateRoot')) return source;
  const call = /reactRoot = ReactDOM\.hydrateRoot\(.*?\);/s;
  if (!call.test(source)) throw new Error('Next no longer hydrates as patch-router.js expects.');
  return source.replace(call, 'React.startTransition(() => { $& });');
}

/** @param {string} source One of Next's modules for the browser. */
module.exports = (source) => hydratingInSlices(withoutRewrites(source));
