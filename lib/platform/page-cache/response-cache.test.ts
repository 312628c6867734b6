import { once } from 'node:events';
import { createServer } from 'node:http';
import { request } from 'undici';
import { changesAt } from '@/lib/platform/time/next-change';
import { freshness } from './freshness';
import { withResponseCache } from './response-cache';
import { recordBody } from './record';
import { keyOf } from './request-key';
import { readSiteData } from './site-data';

let server;
afterEach(() => {
  server?.close().closeAllConnections();
  jest.restoreAllMocks();
  freshness.isDatabaseAway = false;
});

/** Each answer from behind the cache is the next number, so a repeated one was a copy. */
async function serve(answer, maxBytes?) {
  let answers = 0;
  const behind = async (incoming, response) => {
    const number = String(++answers);
    const share = (tags, read = async () => {}) => {
      const stamp = freshness.stamp(tags);
      freshness.share(incoming.headers, stamp);
      return readSiteData(stamp, read);
    };
    await answer({ share, response, incoming });
    response.end(number);
  };
  server = createServer(withResponseCache(behind, maxBytes)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return async (path = '/', options = {}) => {
    const url = `http://127.0.0.1:${server.address().port}${path}`;
    const { statusCode, body } = await request(url, options);
    return Number(await body.text()) || statusCode;
  };
}

test('a stamped answer is kept until one of its own tags expires', async () => {
  const get = await serve(({ share }) => share(['a']));
  expect([await get(), await get()]).toEqual([1, 1]);
  await freshness.expire(['b']);
  expect(await get()).toBe(1);
  await freshness.expire(['a']);
  expect([await get(), await get()]).toEqual([2, 2]);
});

test('it ends when the clock changes it, but outlives that while the database is away', async () => {
  const opens = Date.now() + 300_000;
  const get = await serve(({ share }) => share([], async () => changesAt(opens)));
  const getAt = (now) => (jest.spyOn(Date, 'now').mockReturnValue(now), get());
  expect([await get(), await getAt(opens - 1)]).toEqual([1, 1]);
  freshness.isDatabaseAway = true;
  expect(await getAt(opens)).toBe(1);
  freshness.isDatabaseAway = false;
  expect([await getAt(opens), await getAt(opens + 1), await getAt(opens + 900_000)]).toEqual([
    2, 2, 3,
  ]);
});

test.each([
  ['has no stamp', () => {}],
  [
    'is private',
    ({ share, response }) => share([], async () => response.setHeader('Cache-Control', 'private')),
  ],
  [
    'sets a cookie',
    ({ share, response }) => share([], async () => response.setHeader('Set-Cookie', 'a=b')),
  ],
  ['is an error', ({ share, response }) => share([], async () => (response.statusCode = 404))],
  [
    'fails halfway',
    async ({ share, response }) => {
      await share([]);
      response.write(' ');
      response.statusCode = 500;
    },
  ],
  [
    'is a specimen',
    ({ incoming }) =>
      freshness.share(
        incoming.headers,
        Object.assign(freshness.stamp(['lab']), { isSpecimen: true }),
      ),
  ],
])('an answer that %s is never kept', async (_, answer) => {
  const get = await serve(answer);
  expect([await get(), await get()]).toEqual([1, 2]);
});

test('tracking parameters are ignored, and whatever else may change the answer is not', async () => {
  const get = await serve(({ share }) => share([]));
  await get('/?locale=de');
  for (const query of ['fbclid=x&locale=de', 'locale=de&utm_source=a&mc_eid=b&gclid'])
    expect(await get(`/?${query}`)).toBe(1);

  const others = [
    await get('/'),
    await get('/?locale=en'),
    await get('/?locale=de&cursor=fbclid'),
    await get('/?locale=de&size=1'),
    await get('/?locale=de', { method: 'POST' }),
    await get('/?locale=de', { headers: { 'x-nextjs-data': '1' } }),
    await get('/?locale=de', { headers: { 'accept-encoding': 'gzip' } }),
  ];
  expect(others).toEqual([2, 3, 4, 5, 6, 7, 8]);
  expect(await get('/?locale=de', { headers: { 'accept-encoding': 'deflate, gzip;q=0' } })).toBe(1);
});

test('a parameter that Next does not read, being after a #, is not taken for one', () => {
  const keyFor = (url) => keyOf({ url, headers: {} });
  expect(keyFor('/feed.xml?utm_source=#&locale=de')).not.toBe(keyFor('/feed.xml?locale=de'));
});

test('an answer that varies by language is kept for each, and a held ETag costs a 304', async () => {
  const get = await serve(({ share, response }) => {
    response.setHeader('Vary', 'Accept-Language, Accept-Encoding').setHeader('ETag', '"a"');
    return share([]);
  });
  const getIn = (language, more?) =>
    get('/', { headers: { 'accept-language': language, ...more } });
  expect([await getIn('de'), await getIn('en'), await getIn('de')]).toEqual([1, 2, 1]);
  expect(await getIn('de', { 'if-none-match': '"b", W/"a"' })).toBe(304);
  expect(await getIn('de', { 'if-none-match': '"b"' })).toBe(1);
});

test('invented queries push old copies out instead of filling memory', async () => {
  const get = await serve(({ share }) => share([]), 30_000);
  for (let n = 1; n <= 20; n++) await get(`/?invented=${n}`);
  expect([await get('/?invented=20'), await get('/?invented=1')]).toEqual([20, 21]);
});

test('a small body takes no more memory than its length', async () => {
  const response = { write() {}, end: jest.fn() };
  const recorded = recordBody(response, () => true);
  response.end('small');
  expect((await recorded).buffer.byteLength).toBe(5);
});

test.each([
  ['share its answer', [], [2, 2, 2]],
  ['do not take an answer that was read before a write', ['a'], [2, 3, 4]],
])('requests that come during a renewal %s', async (_, written, expected) => {
  let reading = Promise.resolve();
  const get = await serve(({ share }) => share(['a'], () => reading));
  await get();
  await freshness.expire(['a']);

  let finish;
  reading = new Promise((resolve) => (finish = resolve));
  const answers = [];
  for (let n = 0; n < 3; n++) {
    answers.push(get());
    await once(server, 'request');
    if (n === 0) await freshness.expire(written);
  }
  finish();
  expect(await Promise.all(answers)).toEqual(expected);
});
