import { freePort } from '@/test/support/free-port';
import { hasNginx, startNginx } from '@/test/support/nginx';
import { expect, test, visit } from './support/fixtures';
import { Site } from './support/site';

test.skip(({ mongodb }) => Boolean(mongodb), 'Headers are the same on both databases');

test('a browser that comes back asks first, and shows the event as it is now', async ({
  site,
  playwright,
  launchOptions,
}, info) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent({ location: 'Place 1' });
  const move = (location) => organiser.patch(`/api/events/${slug}`, { location });
  const url = `${site.url}/events/${slug}`;

  // A fresh context has no disk cache, and would pass whatever the headers say.
  async function withProfile(work) {
    const browser = await playwright.chromium.launchPersistentContext(
      info.outputPath('profile'),
      launchOptions,
    );
    await work(await browser.newPage()).finally(() => browser.close());
  }
  async function followLink(page) {
    await page.locator(`main a[href="/events/${slug}"]`).click();
    await page.waitForURL(url);
  }
  const list = `${site.url}/search?q=${slug.split('-')[0]}&organiser=${
    (await organiser.get('/api/account')).json.account.handle
  }`;

  await withProfile(async (page) => {
    await visit(page, url);
    await visit(page, list);
    await followLink(page);
  });
  await move('Place 2');
  await withProfile(async (page) => {
    expect(await (await visit(page, url)).text()).toContain('Place 2');
    await visit(page, list);
    await followLink(page);
    await expect(page.locator('main')).toContainText('Place 2');

    // In one tab, Next's router has a cache of its own.
    await page.goBack();
    await move('Place 3');
    await followLink(page);
    await expect(page.locator('main')).toContainText('Place 3');
  });
});

async function expectCheapRevalidation(url: string) {
  const buildId = (await (await fetch(url)).text()).match(/"buildId":"([^"]+)"/)[1];
  const event = '/events/stargazing-night';
  const pages = ['/', event, `/de${event}`, '/contact', `/_next/data/${buildId}/en${event}.json`];
  const others = ['/rendering/static', '/embed', '/feed.xml', '/calendar.ics', '/sitemap.xml'];
  const files = [`${event}.ics`, '/covers/stargazing-night.jpg', '/api/openapi.json', '/icon.svg'];

  for (const path of [...pages, ...others, ...files]) {
    // The first answer renders the page, the second is Next's cached one, the third a copy of that.
    for (let n = 0; n < 3; n++) {
      const response = await fetch(url + path);
      await response.arrayBuffer();
      const control = response.headers.get('cache-control');
      // Next gives an automatically static page no rule. Without a date, a browser can guess none.
      if (path === '/rendering/static')
        expect([control, response.headers.get('last-modified')]).toEqual([null, null]);
      else expect(control, path).toMatch(/^(?!.*(stale-while|no-store)).*(max-age=0|no-cache)/);
      if (pages.includes(path)) expect(control, path).toMatch(/s-maxage=[1-9]/);

      const headers = {
        'if-none-match': response.headers.get('etag'),
        'cache-control': 'max-age=0',
      };
      const again = await fetch(url + path, { headers });
      expect([path, again.status, again.headers.get('cache-control')]).toEqual([
        path,
        304,
        control,
      ]);
    }
  }
}

test('whatever can change must be revalidated, and then costs a 304', ({ site }) =>
  expectCheapRevalidation(site.url));

test('the same holds behind nginx', async ({ site }) => {
  test.skip(!process.env.CI && !hasNginx(), 'Needs nginx');
  const nginx = await startNginx(await freePort(), [site.env.PORT]);
  await expectCheapRevalidation(nginx.url).finally(nginx.stop);
});

test('the same holds under a plain next start', async () => {
  const next = [require.resolve('next/dist/bin/next'), 'start', '-H', '127.0.0.1'];
  const site = new Site('', { TURNOUT_DEMO: 'on' });
  Object.assign(site, { command: [process.execPath, ...next], readyText: '/invitations/' });
  await expectCheapRevalidation((await site.start()).url).finally(() => site.remove());
});

test('a page that is rendered again keeps its ETag until it differs', async ({ site }) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent();
  const tagOf = async (path) => {
    const { headers } = await organiser.get(path);
    return [headers.get('x-nextjs-cache'), headers.get('etag')];
  };
  const [, month] = await tagOf('/calendar/2001/1');
  const [, event] = await tagOf(`/events/${slug}`);
  await organiser.patch(`/api/events/${slug}`, { title: 'Another title' });

  expect(await tagOf('/calendar/2001/1')).toEqual(['MISS', month]);
  expect(await tagOf(`/events/${slug}`)).not.toContain(event);
});
