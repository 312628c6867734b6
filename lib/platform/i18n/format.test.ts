import compile from 'icu-minify/compile';
import { translate } from './format';

const say = (text, values, locale = 'en') =>
  translate(locale, { key: compile(text) })('key', values);

test('a plural follows the rules of its language', () => {
  const seats = '{count, plural, one {# miejsce} few {# miejsca} other {# miejsc}}';
  expect([1, 2, 5, 22].map((count) => say(seats, { count }, 'pl'))).toEqual([
    '1 miejsce',
    '2 miejsca',
    '5 miejsc',
    '22 miejsca',
  ]);
});

test('an exact number comes before its plural category', () => {
  const left = '{count, plural, =0 {None} =1 {The last} one {One} other {#}}';
  expect([0, 1, 2].map((count) => say(left, { count }))).toEqual(['None', 'The last', '2']);
});

test('a select falls back to "other", also for the name of an inherited property', () => {
  const text =
    '{role, select, owner {{count, plural, one {# own} other {# owned}}} other {Shared}}';
  expect(say(text, { role: 'owner', count: 3 })).toBe('3 owned');
  expect(say(text, { role: 'constructor' })).toBe('Shared');
});

test('numbers are written as the language writes them, and text is left alone', () => {
  const text = '{max} {count, plural, other {#}} {year}';
  const values = { max: 20000, count: 1234.5, year: '2027' };
  expect(say(text, values)).toBe('20,000 1,234.5 2027');
  expect(say(text, values, 'de')).toBe('20.000 1.234,5 2027');
});

test('a value is never read as ICU, and a missing one shows its name', () => {
  expect(say("It's {name}, {other}", { name: "{other} '#'" })).toBe("It's {other} '#', {other}");
});
