// Next and tsx compile nothing under node_modules, and a global install may be read-only. So an
// installed package runs from a copy of its sources in the user's cache, where it is also built.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');

/** @type {(installed: string, name: string) => string | undefined} */
function folderOfDependency(installed, name) {
  const searched = createRequire(path.join(installed, 'package.json')).resolve.paths(name) ?? [];
  return searched.map((folder) => path.join(folder, name)).find((folder) => fs.existsSync(folder));
}

/** @type {(installed: string, copy: string) => void} */
function copySources(installed, copy) {
  fs.cpSync(installed, copy, {
    recursive: true,
    filter: (source) => source !== path.join(installed, 'node_modules'),
  });
  for (const name of Object.keys(require(path.join(installed, 'package.json')).dependencies)) {
    const [target, link] = [
      folderOfDependency(installed, name),
      path.join(copy, 'node_modules', name),
    ];
    fs.mkdirSync(path.dirname(link), { recursive: true });
    if (target) fs.symlinkSync(target, link, 'junction');
  }
}

/**
 * The folder to run from: a checkout itself, or the copy of an installed package.
 * @param {string} root
 */
function workingCopyOf(root) {
  if (!root.split(path.sep).includes('node_modules')) return root;

  // One folder for each place of installation, and in it one copy for each time of installation.
  const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
  const copies = path.join(
    cache,
    'turnout',
    createHash('sha256').update(root).digest('hex').slice(0, 12),
  );
  const copy = path.join(
    copies,
    String(Math.round(fs.statSync(path.join(root, 'package.json')).ctimeMs)),
  );
  if (fs.existsSync(copy)) return copy;

  try {
    fs.rmSync(copies, { recursive: true, force: true });
    copySources(root, `${copy}.part`);
    fs.renameSync(`${copy}.part`, copy);
    return copy;
  } catch (error) {
    console.error(
      `Cannot prepare ${copy} (${Object(error).code}); set XDG_CACHE_HOME to a writable folder.`,
    );
    process.exit(1);
  }
}

module.exports = { workingCopyOf };
