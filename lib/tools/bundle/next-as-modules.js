// A Turbopack loader, so it is plain JavaScript.
const { existsSync, readFileSync } = require('node:fs');

/**
 * Next ships its browser code twice, as CommonJS and as ES modules, and bundles the first, from which
 * nothing unused can be dropped. This swaps each file's text for its twin's. An alias would do that
 * only for the imports that it names, and leave two copies of the router.
 * @this {{ resourcePath: string }}
 * @param {string} source
 */
module.exports = function nextAsModules(source) {
  const twin = this.resourcePath.replace(/^.*[\\/]next[\\/]dist[\\/]/, '$&esm/');
  return existsSync(twin) ? readFileSync(twin, 'utf8') : source;
};
