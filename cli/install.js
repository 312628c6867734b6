// Runs before any dependency exists, so it uses nothing but Node.
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean, dev?: boolean, devOptional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

/**
 * An installed package has no lock file: npm has brought its dependencies already.
 * @param {boolean} forTests
 */
function isAnythingMissing(forTests) {
  const wanted = packagesIn(path.join(root, 'package-lock.json'));
  const installed = packagesIn(path.join(root, 'node_modules', '.package-lock.json'));
  return Object.entries(wanted).some(
    ([name, { version, optional, dev, devOptional }]) =>
      name &&
      !optional &&
      (forTests || !(dev || devOptional)) &&
      installed[name]?.version !== version,
  );
}

function installWhatIsMissing({ forTests = false } = {}) {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Turnout needs Node 20.19 or later; this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (!isAnythingMissing(forTests)) return;

  console.error('Installing dependencies…');
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    cwd: root,
    shell: true,
    // Standard output is kept for what the command itself prints.
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

module.exports = { installWhatIsMissing };
if (require.main === module) installWhatIsMissing({ forTests: true });
