// Run by next.config.js, so it is plain JavaScript.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');

/** Tells Turbopack's runtime which modules start this page. See pages/_document.tsx. */
const START_PAGE =
  '(self.TURBOPACK ||= []).push(...JSON.parse(document.currentScript.dataset.entries))';

/**
 * Turbopack lists each API route among the pages, and the rewrites that lead to one. The router needs
 * neither: it loads an unknown address in full.
 * @param {string} json
 */
function withoutApi(json) {
  /** @type {(entry: string | { destination?: string }) => boolean} */
  const isApi = (entry) =>
    /^(\/:\w+)?\/api\//.test(typeof entry === 'string' ? entry : (entry.destination ?? ''));
  return JSON.stringify(JSON.parse(json), (_, value) =>
    Array.isArray(value) ? value.filter((entry) => !isApi(entry)) : value,
  );
}

/**
 * Makes one script of the router's three manifests and the start of the page, which would otherwise
 * be four requests of every first visit. It takes the place of `_buildManifest.js`.
 * @param {{ distDir: string }} build
 */
exports.writeStartScript = ({ distDir }) => {
  // A build that has failed has no such marker.
  if (!existsSync(path.join(distDir, 'export-marker.json'))) return;
  const buildId = readFileSync(path.join(distDir, 'BUILD_ID'), 'utf8');
  const file = (/** @type {string} */ name) => path.join(distDir, 'static', buildId, name);
  const read = (/** @type {string} */ name) => readFileSync(file(name), 'utf8');
  const parts = [
    read('_buildManifest.js').replace(/(?<=^self.__BUILD_MANIFEST = ){.*?\n}/s, withoutApi),
    read('_ssgManifest.js'),
    read('_clientMiddlewareManifest.js'),
    START_PAGE,
  ];
  writeFileSync(file('_buildManifest.js'), parts.join(';\n'));
};
