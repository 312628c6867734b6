// Run by next.config.js, so it is plain JavaScript.
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');

/** @param {string} json */
function withoutApi(json) {
  /** @type {(entry: string | { destination?: string }) => boolean} */
  const isApi = (entry) =>
    /^(\/:\w+)?\/api\//.test(typeof entry === 'string' ? entry : (entry.destination ?? ''));
  return JSON.stringify(JSON.parse(json), (_, value) =>
    Array.isArray(value) ? value.filter((entry) => !isApi(entry)) : value,
  );
}

/**
 * Every visitor downloads the router's list of pages. Turbopack also lists each API route there, and
 * the rewrites that lead to one. The router needs neither: it loads an unknown address in full.
 * @param {{ distDir: string }} build
 */
exports.trimClientManifest = async ({ distDir }) => {
  const folder = path.join(distDir, 'static');
  for (const name of readdirSync(folder)) {
    const file = path.join(folder, name, '_buildManifest.js');
    if (!existsSync(file)) continue;
    const script = readFileSync(file, 'utf8');
    writeFileSync(file, script.replace(/(?<=^self.__BUILD_MANIFEST = ){.*?\n}/s, withoutApi));
  }
};
