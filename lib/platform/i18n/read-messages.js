const { existsSync, readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');

/** @typedef {import('./format').Message} Message */
/** @typedef {Record<string, Record<string, Message>>} Catalogue Messages by namespace and key. */

/** @type {(folder: string) => string[]} */
const messageFiles = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();

/**
 * `event-form.json` holds the namespace `eventForm`, and so would every file in `event-form/`.
 * @param {string} file
 */
const namespaceOf = (file) =>
  file.replace(/[/.].*/, '').replace(/-(.)/g, (_, letter) => letter.toUpperCase());

// How icu-minify marks these arguments.
const SELECT = 1;
const PLURAL = 2;

/**
 * The names of the values that a message uses. It throws on the ICU that `translate` cannot show.
 * @param {Message | 0} message
 * @returns {string[]}
 */
function placeholdersOf(message) {
  if (!Array.isArray(message)) return [];
  const names = message.flatMap((part) => {
    if (!Array.isArray(part)) return [];
    const [name, kind, branches = {}] = part;
    if (kind !== undefined && kind !== SELECT && kind !== PLURAL)
      throw new Error(`"${name}" must be a plain {${name}}, a plural or a select`);
    return [name, ...Object.values(branches).flatMap(placeholdersOf)];
  });
  return [...new Set(names)].sort();
}

/**
 * Compiles one language's folder. An empty text counts as missing: translation tools write those.
 * @param {string} folder
 */
function readMessages(folder) {
  const compile = require('icu-minify/compile').default;
  /** @type {Catalogue} */
  const catalogue = {};
  for (const file of messageFiles(folder)) {
    const messages = (catalogue[namespaceOf(file)] ??= {});
    let place = path.join(folder, file);
    try {
      for (const [key, text] of Object.entries(JSON.parse(readFileSync(place, 'utf8')))) {
        place = `${path.join(folder, file)}, "${key}"`;
        if (typeof text !== 'string') throw new Error('a message must be a string');
        if (Object.hasOwn(messages, key)) throw new Error('another file has this key too');
        const message = /** @type {Message} */ (compile(text));
        placeholdersOf(message);
        if (message) messages[key] = message;
      }
    } catch (cause) {
      throw new Error(`Cannot compile ${place}: ${Object(cause).message}`);
    }
  }
  return catalogue;
}

/**
 * Gives a translation exactly the keys of English, and the English text wherever it has none.
 * @type {(translation: Catalogue, english: Catalogue) => Catalogue}
 */
function completeWithEnglish(translation, english) {
  // The other language's plural rules will choose the branch, and its "one" may include 0 or 21.
  /** @type {Catalogue} */
  const complete = JSON.parse(JSON.stringify(english), (_, part) => {
    if (!Array.isArray(part) || part[1] !== PLURAL) return part;
    const { one, ...branches } = part[2];
    return [part[0], PLURAL, { '=1': one, ...branches }];
  });
  for (const [namespace, messages] of Object.entries(complete))
    for (const [key, message] of Object.entries(messages))
      messages[key] = translation[namespace]?.[key] ?? message;
  return complete;
}

module.exports = { completeWithEnglish, messageFiles, namespaceOf, placeholdersOf, readMessages };
