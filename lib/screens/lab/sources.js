// Read by next.config.js, so it is plain JavaScript.
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');

const folder = path.join(__dirname, '..', '..', '..', 'pages', 'rendering');

/** Each specimen's file without its imports, by the specimen's name. */
exports.specimenSources = () =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.tsx') && !['index.tsx', 'build.tsx'].includes(file))
      .map((file) => [
        file.split(/[./\\]/)[0],
        readFileSync(path.join(folder, file), 'utf8')
          .replace(/^import [^;]+;\r?\n/gm, '')
          .trim(),
      ]),
  );
