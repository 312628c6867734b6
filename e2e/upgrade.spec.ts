import { placeFirstFormat, releasedRecord } from '@/test/support/first-format';
import { expect, test, visit } from './support/fixtures';
import { Site } from './support/site';

test('an upgraded site keeps its addresses, and gains none', async ({ mongodb, page }) => {
  const site = new Site(mongodb);
  const { MONGODB_URI: mongodbUri, TURNOUT_DATA_DIR: dataDir } = site.env;
  const { mailedLinks, slugs, tickets } = releasedRecord(mongodbUri);
  await placeFirstFormat('released-site', { mongodbUri, dataDir });
  await site.start();
  try {
    const statusOf = async (path) => [path, (await page.request.get(site.url + path)).status()];
    // Links that expire are followed in `upgrade-data.test.ts`, which can set the clock.
    const lasting = mailedLinks.filter((link) => /^(\/de)?\/(events|tickets)\//.test(link));
    const old = [...lasting, '/calendar.ics', '/feed.xml', `/covers/${slugs.supper}.jpg`];
    expect(await Promise.all(old.map(statusOf))).toEqual(old.map((path) => [path, 200]));

    const unoffered = ['/fr', '/FR/events', '/es/rendering/ssg', '/fr/dashboard', '/fr/embed'];
    expect(await Promise.all(unoffered.map(statusOf))).toEqual(
      unoffered.map((path) => [path, 404]),
    );
    await visit(page, `${site.url}/fr/events`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page does not exist');
    await expect(page).toHaveURL(`${site.url}/fr/events`);

    await visit(page, `${site.url}/de/tickets/${tickets.german}`);
    await expect(page.getByText('Demo Guest 4')).toBeVisible();
    await visit(page, `${site.url}/events/${slugs.supper}`);
    await expect(page.getByRole('img', { name: 'Red' })).toHaveJSProperty('complete', true);
    await expect(page.locator('[hreflang=fr], [hreflang=es]')).toHaveCount(0);
  } finally {
    await page.close();
    await site.remove();
  }
});
