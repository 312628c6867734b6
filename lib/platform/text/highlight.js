// Read by next.config.js, so it is plain JavaScript.
const highlighter = require('highlight.js/lib/core').default;

/**
 * The package's types promise a default export, which its CommonJS files lack.
 * @template Language
 * @param {{ default: Language }} module
 */
const languageIn = (module) => module.default ?? /** @type {Language} */ (module);

highlighter.registerLanguage(
  'typescript',
  languageIn(require('highlight.js/lib/languages/typescript')),
);
// The JSX inside TypeScript.
highlighter.registerLanguage('xml', languageIn(require('highlight.js/lib/languages/xml')));

/**
 * Code as escaped HTML, with the classes that styles/_highlight.scss colours. Empty for a language
 * that it does not know, which markdown-it takes to mean "leave it plain".
 * @type {(code: string, language: string) => string}
 */
exports.highlight = (code, language) =>
  highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '';
