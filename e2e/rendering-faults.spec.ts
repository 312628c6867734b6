import { expect, expectAccessible, test, visit } from './support/fixtures';
import { setInDatabase, specimen } from './support/lab';

test('the timeline shows who waits for a slow source, and who suffers from a failing one', async ({
  startSite,
  context,
}) => {
  const site = await startSite();
  // The fixture's page would take the SSR specimen's 500 for a fault of the site.
  const page = await context.newPage();
  const row = (strategy) => page.locator(`[data-strategy=${strategy}]`);
  await visit(page, `${site.url}/rendering`);
  // The build's copy is stale, and its regeneration must not be the one that reads the change.
  const hybrid = () => site.visitor().get('/rendering/hybrid');
  await expect.poll(async () => (await hybrid()).headers.get('x-nextjs-cache')).toBe('HIT');

  await page.getByRole('button', { name: 'with a slow source' }).click();
  await expect(row('ssr')).toContainText(/Every visitor waits.*List visible\d,\d{3} ms/);
  await expect(row('csr')).toContainText(/A skeleton until.*List visible\d,\d{3} ms/);
  await expect(row('hybrid')).toContainText('Old data at once, new data through SWR');
  await expect(row('on-demand')).toContainText('only the change itself had to wait');
  await expect(row('ssg')).toContainText('Still at version 1');

  await page.getByRole('button', { name: 'with a failing source' }).click();
  for (const strategy of ['ssr', 'csr'])
    await expect(row(strategy)).toContainText(/An error until.*List visibleNever/);
  await expect(row('on-demand')).toContainText('Still at version 2');
  for (const strategy of ['isr', 'hybrid']) await expect(row(strategy)).toContainText('Still at');
  expect((await site.visitor().get('/events')).status).toBe(200);
  await expectAccessible(page);

  await page.clock.install();
  await visit(page, `${site.url}/rendering/csr`);
  await expect(page.getByText('The list could not be fetched')).toBeVisible();
  await expect(page.getByText('data source fails')).toBeVisible();

  await setInDatabase(site, 'lab', { _id: 'counter' }, { faultEndsAt: new Date() });
  await page.clock.fastForward(30_000);
  await expect(page.getByText('data source fails')).toBeHidden();
  for (const name of ['ssr', 'on-demand'])
    await expect.poll(() => specimen(site.visitor(), name)).toMatchObject({ version: 3 });
});
