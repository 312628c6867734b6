// Run by next.config.js, so it is plain JavaScript.
const { readdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');

const HINT = '//# allFunctionsCalledOnLoad\n';

/**
 * A browser compiles each function when it is first called, on the main thread. With this comment
 * Chrome compiles them all on another thread, while the script is still arriving. It is added after
 * the build because the minifier drops comments.
 * @param {{ distDir: string }} build
 */
exports.addCompileHints = ({ distDir }) => {
  const folder = path.join(distDir, 'static', 'chunks');
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
    const file = path.join(folder, name);
    const script = readFileSync(file, 'utf8');
    if (!script.startsWith(HINT)) writeFileSync(file, HINT + script);
  }
};
