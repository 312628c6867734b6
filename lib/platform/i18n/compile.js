// Compiles data/messages/ into .messages/, which is what the code imports. next.config.js runs it,
// and so do the entry points that do not go through Next. It is JavaScript because that file is.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { completeWithEnglish, messageFiles, namespaceOf, readMessages } = require('./read-messages');

const root = path.join(__dirname, '..', '..', '..');
const source = path.join(root, 'data', 'messages');
const languagesFile = path.join(root, 'data', 'languages.json');
const output = path.join(root, '.messages');

/** @type {(file: string) => string | null} */
const contentOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : null);

/**
 * Replaces a file in one step, since another process may be reading it.
 * @type {(name: string, content: string) => void}
 */
function write(name, content) {
  const file = path.join(output, name);
  if (contentOf(file) === content) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.${process.pid}`, content);
  fs.renameSync(`${file}.${process.pid}`, file);
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of messageFiles(source))
    hash.update(file).update(fs.readFileSync(path.join(source, file)));
  for (const file of [languagesFile, __filename, require.resolve('./read-messages')])
    hash.update(fs.readFileSync(file));
  return hash.digest('hex');
}

/**
 * Every message, for the server. The types refer to the English sources, so that an editor knows
 * a new key at once.
 * @param {Record<string, import('./read-messages').Catalogue>} catalogues
 */
function indexModule(catalogues) {
  const files = messageFiles(path.join(source, 'en'));
  const keys = [...new Set(files.map(namespaceOf))].map((namespace) => {
    const parts = files.filter((file) => namespaceOf(file) === namespace);
    const types = parts.map((file) => `keyof typeof import('@/data/messages/en/${file}')`);
    return `  ${namespace}: ${types.join(' | ')};`;
  });
  return `export interface Keys {\n${keys.join('\n')}\n}
export const catalogues = JSON.parse(${JSON.stringify(JSON.stringify(catalogues))});\n`;
}

/**
 * One namespace for the browser, which downloads only the language that it asks for.
 * @type {(namespace: string, locales: string[]) => string}
 */
function loaderModule(namespace, locales) {
  const loaders = locales.map(
    (locale) => `'${locale}': () => import('./${locale}/${namespace}.json')`,
  );
  return `export const ${namespace} = { ${loaders.join(', ')} };\n`;
}

/** Writes nothing while the output is current, so a built site starts from a read-only folder. */
function compileMessages() {
  const current = fingerprint();
  if (contentOf(path.join(output, 'fingerprint')) === current) return;

  const locales = Object.keys(JSON.parse(fs.readFileSync(languagesFile, 'utf8')));
  const english = readMessages(path.join(source, 'en'));
  const catalogues = Object.fromEntries(
    locales.map((locale) => [
      locale,
      locale === 'en'
        ? english
        : completeWithEnglish(readMessages(path.join(source, locale)), english),
    ]),
  );

  for (const [locale, catalogue] of Object.entries(catalogues))
    for (const [namespace, messages] of Object.entries(catalogue))
      write(`${locale}/${namespace}.json`, JSON.stringify(messages));
  for (const namespace of Object.keys(english))
    write(`${namespace}.ts`, loaderModule(namespace, locales));
  write('index.ts', indexModule(catalogues));
  write('fingerprint', current);
}

/** For `next dev`. A file that is saved half-written is reported, and the server goes on. */
function watchMessages() {
  fs.watch(source, { recursive: true, persistent: false }, () => {
    try {
      compileMessages();
    } catch (error) {
      console.error(Object(error).message);
    }
  });
}

module.exports = { compileMessages, watchMessages };
if (require.main === module) compileMessages();
