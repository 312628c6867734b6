// Run by next.config.js, so it is plain JavaScript.
const { readdir, readFile, writeFile } = require('node:fs/promises');
const path = require('node:path');
const { promisify } = require('node:util');
const { brotliCompress } = require('node:zlib');

/**
 * Puts a Brotli copy beside each script and style sheet. At its best setting Brotli is far too slow
 * to run for a request, and Next itself knows only gzip.
 * @param {{ distDir: string }} build
 */
exports.compressAssets = async ({ distDir }) => {
  const folder = path.join(distDir, 'static');
  // The other scripts are manifests, which Next has yet to finish.
  const names = (await readdir(folder, { recursive: true })).filter((name) =>
    /chunks.*\.(js|css)$/.test(name),
  );
  await Promise.all(
    names.map(async (name) => {
      const file = path.join(folder, name);
      await writeFile(`${file}.br`, await promisify(brotliCompress)(await readFile(file)));
    }),
  );
};
