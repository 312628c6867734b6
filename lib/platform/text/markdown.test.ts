import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { costlyTexts } from '@/test/support/costly-texts';
import { callsDuring } from '@/test/support/work';
import { allowanceFor, isTooComplex, renderMarkdown } from './markdown';

const MAX_CALLS = 4_000_000;
const filled = (unit: string, length = 20_000) => unit.repeat(Math.floor(length / unit.length));

test.each(Object.entries(costlyTexts))('%s are shown as typed, cheaply', async (_, text) => {
  expect(await callsDuring(() => renderMarkdown(text))).toBeLessThan(MAX_CALLS);
  expect(isTooComplex(text)).toBe(true);
  expect(renderMarkdown(text).length).toBeLessThan(5 * text.length);
});

test('control: without the meter, the count of calls gives such a text away', async () => {
  const text = costlyTexts['brackets that never close'];
  expect(await callsDuring(() => new MarkdownIt().render(text))).toBeGreaterThan(MAX_CALLS);
});

test('what is shown as typed stays text', () => {
  const html = renderMarkdown(`<script>\n${costlyTexts['quotes within quotes']}`);
  expect(html).toMatch(/^<p>&lt;script&gt;<br>/);
});

test.each([
  ['a timetable', `|a|b|c|d|e|\n|:-:|:-:|:-:|:-:|:-:|\n${filled('|9|x| | |x|\n')}`, '<td'],
  ['a small table with gaps', `${'a|'.repeat(20)}\n${'-|'.repeat(20)}\n${'a\n'.repeat(30)}`, '<td'],
  ['bare links', filled('https://a.org\n'), '<a href'],
  ['references', `[map]: https://a.org/${'x'.repeat(200)}\n\n${filled('See the [map].\n')}`, '<a'],
  ['nested lists', filled('- a\n  - b\n    - c\n      > d\n'), '<blockquote'],
])('%s of full length is rendered', (_, text, tag) => {
  expect(renderMarkdown(text)).toContain(tag);
});

describe('no pattern of marks takes more work or gives more HTML than its allowance', () => {
  const marks = ['[', ']', '](', '![', '*', '_', '`', '<', '> ', '- ', '\n', '\n\n', '|', '-|'];
  const words = ['a', ' ', '\\', '"', 'http://', 'a.org', '@', '[a]', '[a]: ', '漢'];
  const run = fc.string({ unit: fc.constantFrom(...marks, ...words), minLength: 1, maxLength: 4 });
  const texts = fc
    .array(run, { minLength: 1, maxLength: 3 })
    .map((runs) => runs.map((unit) => filled(unit, 20_000 / runs.length)).join(''));

  // A test for each, so that a busy machine does not add them up to a timeout.
  test.each(fc.sample(texts, { seed: 14, numRuns: 25 }))('text %#', async (text) => {
    expect(await callsDuring(() => renderMarkdown(text))).toBeLessThan(MAX_CALLS);
    expect(renderMarkdown(text).length).toBeLessThanOrEqual(allowanceFor(text));
  });
});
