// A Turbopack loader, so it is plain JavaScript.

/**
 * As soon as a site has one rewrite, Next's router ships a path matcher to every browser and renders
 * each static page a second time, in case a rewrite has added to its query. Ours lead to feeds and
 * files, and to one page for browsers without JavaScript, so only the server needs to know of them.
 * @param {string} source One of the router's modules.
 */
module.exports = (source) => source.replaceAll('process.env.__NEXT_HAS_REWRITES', 'false');
