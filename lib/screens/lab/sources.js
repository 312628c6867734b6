// Read by next.config.js, so it is plain JavaScript.
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');

const pages = path.join(__dirname, '..', '..', '..', 'pages');

/** Every page's route, file and code, without its imports. */
function readPages() {
  return readdirSync(pages, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.tsx') && !file.startsWith('_'))
    .map((file) => ({
      route: `/${file.replace(/((^|\/)index)?\.tsx$/, '')}`,
      file: `pages/${file}`,
      code: readFileSync(path.join(pages, file), 'utf8')
        .replace(/^import [^;]+;\r?\n/gm, '')
        .trim(),
    }));
}

/**
 * Each specimen's code as HTML, by the specimen's name.
 * @param {(code: string, language: string) => string} highlight
 */
exports.specimenSources = (highlight) =>
  Object.fromEntries(
    readPages()
      .filter(({ route }) => route.startsWith('/rendering/') && route !== '/rendering/build')
      .map(({ route, code }) => [route.split('/')[2], highlight(code, 'tsx')]),
  );

/** By route: the page's file, and its data functions with their comments. Those come first in it. */
exports.dataFunctions = () =>
  Object.fromEntries(
    readPages().map(({ route, file, code }) => {
      const [head = ''] = code.split(/^(?:\/\/.*\r?\n)*export default /m);
      return [
        route,
        { file, code: /\bget(Static|ServerSide)Props\b/.test(head) ? head.trim() : null },
      ];
    }),
  );
