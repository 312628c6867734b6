import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { translate } from './format';
import { completeWithEnglish, readMessages } from './read-messages';

function read(files) {
  mkdirSync(process.env.TURNOUT_DATA_DIR, { recursive: true });
  const folder = mkdtempSync(path.join(process.env.TURNOUT_DATA_DIR, 'language-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), JSON.stringify(content));
  }
  return readMessages(folder);
}

test('a namespace is a file, or a folder of files', () => {
  expect(
    read({
      'event-form.json': { a: 'A' },
      'errors/x.json': { b: 'B' },
      'errors/y.json': { c: 'C' },
    }),
  ).toEqual({ eventForm: { a: 'A' }, errors: { b: 'B', c: 'C' } });
});

test.each([
  [{ 'a/x.json': { key: 'A' }, 'a/y.json': { key: 'B' } }, /y\.json, "key": another file/],
  [{ 'a.json': { key: 'Hello {name' } }, /a\.json, "key": EXPECT_ARGUMENT_CLOSING_BRACE/],
  [{ 'a.json': { key: { one: 'A' } } }, /a\.json, "key": a message must be a string/],
  [{ 'a.json': { key: '{n, plural, other {{day, date}}}' } }, /"day" must be a plain/],
  [{ 'a.json': { key: '<b>Bold</b>' } }, /"b" must be a plain/],
])('a mistake is named with its file and key: %j', (files, message) => {
  expect(() => read(files)).toThrow(message);
});

test('English stands in for a missing or empty translation, with English plurals', () => {
  const seats = '{count, plural, one {# seat} other {# seats}}';
  const english = read({ 'a.json': { yes: 'Yes', no: 'No', seats }, 'b.json': { end: 'End' } });
  const french = read({ 'a.json': { yes: 'Oui', no: '', removed: 'Parti' } });
  const { a, b } = completeWithEnglish(french, english);

  expect({ ...a, ...b }).toEqual({ yes: 'Oui', no: 'No', seats: expect.anything(), end: 'End' });
  const t = translate('fr', a);
  expect([0, 1].map((count) => t('seats', { count }))).toEqual(['0 seats', '1 seat']);
});
