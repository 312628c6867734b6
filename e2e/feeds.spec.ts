import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, expectAccessible, test, visit } from './support/fixtures';

/** A page of another origin, on loopback. */
async function otherSite(html) {
  const server = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(`<link rel="icon" href="data:,">${html}`),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test('every feed answers at its public address, with an ETag', async ({ site }) => {
  const organiser = await site.organiser('Feed Club');
  const { slug } = await organiser.createEvent({ title: 'Feed night', topics: ['Feeds'] });
  const feeds = [
    ['/calendar.ics', 'text/calendar', 'Feed night'],
    [`/events/${slug}.ics`, 'text/calendar', 'Feed night'],
    ['/topics/feeds.ics', 'text/calendar', 'Feed night'],
    ['/organisers/feed-club.ics', 'text/calendar', 'Feed night'],
    ['/feed.xml?locale=de', 'application/atom+xml', `${site.url}/de/events/${slug}`],
    ['/sitemap.xml', 'application/xml', `${site.url}/events/${slug}`],
    ['/sitemap-1.xml', 'application/xml', `${site.url}/events/${slug}`],
    ['/robots.txt', 'text/plain', `${site.url}/sitemap.xml`],
  ];
  for (const [url, type, content] of feeds) {
    const { headers, text } = await site.visitor().get(url);
    expect([url, headers.get('content-type'), text]).toEqual([
      url,
      `${type}; charset=utf-8`,
      expect.stringContaining(content),
    ]);
    const conditional = { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' };
    expect((await site.visitor().get(url, conditional)).status).toBe(304);
  }
});

test('an event page offers each calendar, and describes itself to search engines', async ({
  page,
  site,
}) => {
  const { slug } = await (
    await site.organiser()
  ).createEvent({ start: '2099-07-01T18:30', location: 'Hall' });
  await visit(page, `/events/${slug}`);
  const data = JSON.parse(await page.locator('script[type="application/ld+json"]').textContent());
  expect(data).toMatchObject({ '@type': 'Event', startDate: '2099-07-01T18:30:00+02:00' });
  expect((await page.request.get(data.image)).headers()['content-type']).toMatch(/^image\//);

  await page.getByText('Add to calendar').click();
  await expect(page.getByRole('link', { name: 'Google Calendar' })).toHaveAttribute(
    'href',
    /20990701T163000Z/,
  );
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Apple Calendar' }).click();
  expect((await download).suggestedFilename()).toBe(`${slug}.ics`);

  await visit(page, '/events');
  await page.locator('summary', { hasText: 'Subscribe' }).click();
  await expect(page.getByRole('link', { name: 'Apple Calendar' })).toHaveAttribute(
    'href',
    `${site.url.replace('http', 'webcal')}/calendar.ics`,
  );
  await expectAccessible(page);
});

test('another site can frame the list and read the API', async ({ page, site }) => {
  await (await site.organiser()).createEvent({ title: 'Framed <b>night</b>', topics: ['Framed'] });
  await page.goto(
    await otherSite(`<iframe src="${site.url}/de/embed?topic=framed&limit=x"></iframe>`),
  );
  const list = page.frameLocator('iframe');
  await expect(list.getByRole('heading')).toHaveText('Kommende Events');
  await expect(list.getByRole('listitem')).toHaveText([/Framed <b>night<\/b>/]);

  const opened = page.waitForEvent('popup');
  await list.getByRole('link', { name: 'Framed' }).click();
  await expect(await opened).toHaveURL(/\/de\/events\/framed/);

  const read = (url) =>
    page.evaluate((address) => fetch(address).then((response) => response.text()), site.url + url);
  for (const url of ['/api/events?topic=framed', '/topics/framed.ics'])
    expect(await read(url)).toContain('Framed');
  expect(await read('/api/openapi.json')).toContain('"openapi":"3.1.0"');

  for (const theme of ['light', 'dark']) {
    await visit(page, `/embed?theme=${theme}`);
    await expectAccessible(page);
  }
});

test('no other page can be framed', async ({ context, site }) => {
  // Not the `page` fixture, which fails on the console error that is expected here.
  const page = await context.newPage();
  const refused = page.waitForEvent('console', (message) =>
    message.text().includes('frame-ancestors'),
  );
  await page.goto(await otherSite(`<iframe src="${site.url}/events"></iframe>`));
  await refused;
  await expect(page.frameLocator('iframe').getByRole('main')).toHaveCount(0);
});
