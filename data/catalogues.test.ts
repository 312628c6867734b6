import { catalogues } from './messages/catalogues';
import { withoutMail } from './messages/without-mail';

const placeholders = (message) => [...new Set(JSON.stringify(message).match(/\{\w+\}/g))].sort();

test.each(Object.entries(catalogues))(
  '%s has the same placeholders in both languages',
  (_, { en, de }) => {
    const shapeOf = (messages) =>
      Object.fromEntries(Object.entries(messages).map(([key, text]) => [key, placeholders(text)]));
    expect(shapeOf(de)).toEqual(shapeOf(en));
  },
);

test.each(['en', 'de'])('the wording without mail keeps every placeholder, in %s', (locale) => {
  for (const [name, texts] of Object.entries(withoutMail[locale]))
    for (const [key, text] of Object.entries(texts))
      expect([key, placeholders(text)]).toEqual([key, placeholders(catalogues[name][locale][key])]);
});
