import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Crawl } from './crawl';

const siteUrl = 'https://events.example.org';
const page = (body, headers = {}) => ({
  body,
  headers: { 'content-type': 'text/html', ...headers },
});
const file = (type, body = '') => ({ body, headers: { 'content-type': type } });

/** Crawls a server that gives these answers, and returns the files that were written. */
async function copyOf(answers, isLive = false) {
  const server = createServer((request, response) => {
    const { status = 200, headers, body } = answers[request.url] ?? { status: 404 };
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folder = mkdtempSync(path.join(tmpdir(), 'turnout-test-'));
  try {
    const site = { server: `http://127.0.0.1:${server.address().port}`, siteUrl, isLive };
    const crawl = new Crawl(site, folder);
    await crawl.run(['/']);
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name))
      .map((name) => [path.relative(folder, name), readFileSync(name, 'utf8')]);
    return { files: Object.fromEntries(entries), leftOut: crawl.leftOut };
  } finally {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  }
}

test('links become relative, and those to other sites stay', async () => {
  const { files } = await copyOf({
    '/': page('<a href="/a/b#part">b</a><a href="https://example.com/">c</a>'),
    '/a/b': page(`<a href="${siteUrl}/">home</a><a href="webcal://events.example.org/x.ics">d</a>`),
    '/x.ics': file('text/calendar', 'BEGIN'),
  });
  expect(files['index.html']).toContain(
    '<a href="a/b/index.html#part">b</a><a href="https://example.com/">c</a>',
  );
  expect(files['a/b/index.html']).toContain(
    '<a href="../../index.html">home</a><a href="../../x.ics">d</a>',
  );
  expect(files['x.ics']).toBe('BEGIN');
});

test.each([
  [true, `${siteUrl}/covers/a.en.jpg`],
  [false, 'covers/a.en.jpg'],
])('a link preview is copied, and with isLive %s named as %s', async (isLive, address) => {
  const answers = {
    '/': page(`<meta property="og:image" content="${siteUrl}/covers/a.en.jpg?v=1">`),
    '/covers/a.en.jpg': file('image/jpeg', 'picture'),
  };
  expect((await copyOf(answers, isLive)).files).toEqual({
    'index.html': expect.stringContaining(`content="${address}"`),
    'covers/a.en.jpg': 'picture',
  });
});

test('personal and missing pages are left out: text keeps its words, and menus lose the item', async () => {
  const { files, leftOut } = await copyOf({
    '/': page('<nav><a href="/mine">Mine</a></nav><p>See <a href="/gone">this</a>.</p>'),
    '/mine': { status: 307, headers: { location: '/signin' } },
    '/signin': page('secret', { 'cache-control': 'private, no-store' }),
  });
  expect(files).toEqual({ 'index.html': expect.stringContaining('<nav></nav><p>See this.</p>') });
  expect([[...leftOut.server], [...leftOut.missing]]).toEqual([['/mine'], ['/gone']]);
});

test('optimised images and what a style sheet names are copied, each to a file of its own', async () => {
  const image = (width) => `/_next/image?url=%2Fapi%2Fuploads%2Fa&w=${width}`;
  const { files } = await copyOf({
    '/': page(
      `<link rel="stylesheet" href="/css/a.css"><img srcset="${image(1)} 1x, ${image(2)} 2x">`,
    ),
    [image(1)]: file('image/webp', 'small'),
    [image(2)]: file('image/webp', 'large'),
    '/css/a.css': file('text/css', 'a{background:url(/icon.svg)}'),
    '/icon.svg': file('image/svg+xml', 'icon'),
  });
  const [, small, large] = files['index.html'].match(/srcset="(\S+\.webp) 1x, (\S+\.webp) 2x"/);
  expect([files[small], files[large], files['icon.svg']]).toEqual(['small', 'large', 'icon']);
  expect(files['css/a.css']).toBe('a{background:url("../icon.svg")}');
});

test('a name that a file system would read as a path is replaced', async () => {
  const { files } = await copyOf({
    '/': page('<a href="/covers/..%2F..%2Fout.svg">a</a>'),
    '/covers/..%2F..%2Fout.svg': file('image/svg+xml'),
  });
  expect(Object.keys(files).sort()).toEqual([
    expect.stringMatching(/^covers\/\w+\.svg$/),
    'index.html',
  ]);
});

test('a form becomes a link to the live page, where there is one', async () => {
  const form =
    '<form method="post" action="/api/x"><input name="a"></form><script src="/a.js"></script>';
  const { files } = await copyOf({ '/': page(form) }, true);
  expect(files['index.html']).toMatch(
    /<body><a href="https:\/\/events.example.org\/" rel="external">[^<]+<\/a><\/body>/,
  );
});

test('a page that fails stops the export', async () => {
  await expect(copyOf({ '/': page('<a href="/a">a</a>'), '/a': { status: 500 } })).rejects.toThrow(
    '/a answered 500',
  );
});
