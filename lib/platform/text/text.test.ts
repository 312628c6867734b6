import { renderMarkdown } from './markdown';
import { isSlug, slugify } from './slug';
import { normalise } from './unicode';

test.each([
  ['Café & Kuchen: Grüße!', 'cafe-kuchen-grusse'],
  ['Встреча в Москве', 'vstrecha-v-moskve'],
  ['Βραδιά ποίησης', 'vradia-poiisis'],
  ['北京 meetup', 'bei-jing-meetup'],
  ['C++ and C#', 'c-plus-plus-and-c-sharp'],
  ["🎉 New Year's Eve", 'new-years-eve'],
])('the slug of "%s" is %s', (title, slug) => {
  expect(slugify(title)).toBe(slug);
});

test('a long slug is cut between words', () => {
  const slug = slugify('conference '.repeat(30));
  expect(slug).toBe(Array(5).fill('conference').join('-'));
  expect(isSlug(slugify('x'.repeat(200)))).toBe(true);
});

test('Markdown cannot carry scripts or load images from elsewhere', () => {
  const html = renderMarkdown(
    '<script>alert(1)</script> [a](javascript:alert(1)) ![b](https://example.org/b.png)',
  );
  expect(html).not.toMatch(/<script|href="javascript|<img/);
  expect(html).toContain('&lt;script&gt;');
  expect(html).toContain('<a href="https://example.org/b.png"');
});

test('headings start below the page’s own and skip no level', () => {
  expect(renderMarkdown('# One\n#### Two')).toBe('<h2>One</h2>\n<h3>Two</h3>\n');
});

test('a slug is made from the beginning of an endless text', () => {
  expect(slugify(`${'+'.repeat(250_000)} late`)).toBe('');
});

test('no more marks are piled on one letter than Unicode provides for', () => {
  expect(normalise(`x${'\u0301\u0316'.repeat(100_000)} e\u0301`)).toHaveLength(33);
  expect(normalise('Vie\u0323\u0302t')).toBe('Việt');
});
