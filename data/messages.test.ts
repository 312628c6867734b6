import { readdirSync } from 'node:fs';
import path from 'node:path';
import { locales } from '@/lib/platform/i18n/locales';
import { placeholdersOf, readMessages } from '@/lib/platform/i18n/read-messages';

const folder = path.join(__dirname, 'messages');

/** The placeholders of each message that a language has, by `namespace.key`. */
const placeholdersIn = (locale) =>
  Object.fromEntries(
    Object.entries(readMessages(path.join(folder, locale))).flatMap(([namespace, messages]) =>
      Object.entries(messages).map(([key, text]) => [`${namespace}.${key}`, placeholdersOf(text)]),
    ),
  );
const english = placeholdersIn('en');

test('every folder of messages has its line in languages.json', () => {
  expect(readdirSync(folder).sort()).toEqual([...locales].sort());
});

test.each(locales)('%s has only keys that English has, with the same placeholders', (locale) => {
  expect(english).toMatchObject(placeholdersIn(locale));
});

test('German is complete', () => {
  expect(Object.keys(placeholdersIn('de')).sort()).toEqual(Object.keys(english).sort());
});

test('French keeps its marks on the line of their word, and has curly apostrophes', () => {
  const messages = Object.values(readMessages(path.join(folder, 'fr'))).flatMap(Object.values);
  const faulty = messages.filter((text) => / [:;?!»]|« |\p{L}'\p{L}/u.test(JSON.stringify(text)));
  expect(faulty).toEqual([]);
});

test('each wording without mail replaces a message, and keeps its placeholders', () => {
  const rewordings = Object.entries(english)
    .filter(([key]) => key.startsWith('withoutMail.'))
    .map(([key, names]) => [key.replace('withoutMail.', ''), names]);
  expect(rewordings).not.toHaveLength(0);
  expect(english).toMatchObject(Object.fromEntries(rewordings));
});
