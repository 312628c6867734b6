import { catalogues } from './messages/catalogues';

const placeholders = (message) => [...new Set(JSON.stringify(message).match(/\{\w+\}/g))].sort();

test.each(Object.entries(catalogues))(
  '%s has the same placeholders in both languages',
  (_, { en, de }) => {
    const shapeOf = (messages) =>
      Object.fromEntries(Object.entries(messages).map(([key, text]) => [key, placeholders(text)]));
    expect(shapeOf(de)).toEqual(shapeOf(en));
  },
);
