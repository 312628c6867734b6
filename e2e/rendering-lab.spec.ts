import { readFileSync } from 'node:fs';
import figures from '@/data/strategy-figures.json';
import { specimenPath, specimens } from '@/lib/screens/lab/paths';
import { expect, expectAccessible, test, visit } from './support/fixtures';

test('the timeline shows each strategy catching up, beside what the browser measured', async ({
  page,
}) => {
  const row = (strategy) => page.locator(`[data-strategy=${strategy}]`);
  await visit(page, '/rendering');
  await expect(row('ssr')).toContainText(
    /First byte[\d.]+ msList visible\d+ msHTML sent[\d.]+ kBList in HTMLYes/,
  );
  await expect(row('csr')).toContainText('List in HTMLNo');
  await page.getByRole('button', { name: 'Change the data' }).click();

  await expect(row('ssr').getByRole('status')).toHaveText('Fresh at once');
  await expect(row('on-demand').getByRole('status')).toHaveText('Fresh at once');
  await expect(row('csr').getByRole('status')).toHaveText('Fresh at once, through SWR');
  await expect(row('ssg')).toContainText('Never caught up: stayed at version 1', {
    timeout: 40_000,
  });
  await expect(row('isr')).toContainText(/Fresh after \d+ s/);
  await expect(row('isr').getByTitle('Old data, regenerating').first()).toBeVisible();
  await expect(row('hybrid')).toContainText(/through SWR, in the HTML after \d+ s/);
  await expect(page.locator('#vitals')).toContainText(/First Contentful Paint[\d,]+ ms/);
  await expectAccessible(page);
});

test('each specimen shows when it was rendered, its cache status and its own source', async ({
  page,
}) => {
  for (const name of specimens) {
    await visit(page, specimenPath(name));
    const file = `pages${specimenPath(name).replace(/1$/, '[id]')}.tsx`;
    const source = await page.locator('pre').textContent();
    expect(readFileSync(file, 'utf8')).toContain(source);
    expect(source).toContain(`name="${name}"`);
    await expect(page.locator('time-ago')).toHaveText(/ ago$/);
    await expect(page.locator('dt:text-is("Cache") + dd')).toHaveText(
      ['static', 'ssr', 'csr'].includes(name) ? /^Not from the page cache/ : /^(HIT|STALE)s-maxage/,
    );
  }
  await expect(page.locator('[data-version] img').first()).toHaveAttribute(
    'src',
    /^\/_next\/image/,
  );
});

test('a visitor switches draft mode on and off', async ({ page }) => {
  await visit(page, '/de/rendering/draft');
  await page.getByRole('button', { name: 'Einschalten' }).click();
  await expect(page.getByRole('heading', { name: 'Laternenumzug' })).toBeVisible();
  await page.getByRole('button', { name: 'Ausschalten' }).click();
  await expect(page.getByRole('button', { name: 'Einschalten' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Laternenumzug' })).toBeHidden();
});

test('a fallback specimen says what came back for another id', async ({ startSite, page }) => {
  const { url } = await startSite();
  const answers = { false: 'status 404', true: 'with a skeleton', blocking: 'generated just now' };
  for (const [mode, answer] of Object.entries(answers)) {
    await visit(page, `${url}/rendering/fallback-${mode}/1`);
    await page.getByRole('button', { name: 'Ask for another id' }).click();
    await expect(page.getByRole('status')).toContainText(answer);
  }
});

test('TURNOUT_LAB=off switches the lab off, with no new build', async ({ startSite, page }) => {
  const site = await startSite({ TURNOUT_LAB: 'off' });
  const visitor = site.visitor();
  const buildId = readFileSync('.next/BUILD_ID', 'utf8');
  const paths = [
    ...['/rendering', '/de/rendering/build', '/en/rendering/csr?a=1', '/rendering/%73tatic'],
    ...specimens.map((name) => specimenPath(name)),
    ...['/rendering/fallback-true/7', `/_next/data/${buildId}/en/rendering/ssg.json`],
    ...['/lab/time-ago.js', '/api/rendering/events', '/api/rendering/draft'],
  ];
  for (const path of paths) expect([path, (await visitor.get(path)).status]).toEqual([path, 404]);
  expect((await visitor.post('/api/rendering/version')).json.error.code).toBe('lab_off');
  expect((await visitor.get('/de/rendering/static')).text).toContain('<html lang="de"');
  expect((await visitor.get('/')).text).not.toContain('href="/rendering"');

  // A browser whose panel was switched on earlier forgets that.
  await visit(page, `${site.url}/guides/rendering`);
  await page.evaluate(() => (localStorage.labPanel = 'open'));
  await page.reload();
  await expect.poll(() => page.evaluate(() => localStorage.labPanel)).toBeUndefined();
});

test('code in the guide and under a specimen is highlighted in the HTML', async ({ site }) => {
  for (const path of ['/guides/rendering', '/de/guides/rendering', '/rendering/static'])
    expect((await site.visitor().get(path)).text).toContain('<span class="hljs-keyword">export<');
});

test('the chart draws the recorded figures to scale, the fastest first', async ({ page }) => {
  await visit(page, '/rendering');
  const rates = Object.values(figures.visitsPerSecond).sort((a, b) => b - a);
  const rows = page.getByRole('figure').getByRole('definition');
  await expect(rows).toHaveText(rates.map((rate) => `${rate.toLocaleString('en')} visits`));
  const widths = await rows
    .locator('span')
    .evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
  expect(widths.map((width) => width / widths[0])).toEqual(
    rates.map((rate) => expect.closeTo(rate / rates[0], 2)),
  );
});
