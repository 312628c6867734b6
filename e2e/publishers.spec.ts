import { newAddress } from '@/test/support/client';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test('an administrator limits a newcomer, and erases a visitor', async ({ page, startSite }) => {
  const site = await startSite();
  const administrator = await site.administrator('Test Administrator');
  const open = async (client, path) => {
    await signInAs(page, client);
    await visit(page, site.url + path);
  };
  const card = (title) =>
    page.locator('details', { has: page.getByRole('heading', { name: title }) });

  const newcomer = await site.organiser('Test Newcomer');
  const { slug } = await newcomer.createEvent();
  const email = newAddress();
  await site.visitor().register(slug, { email });
  await open(administrator, '/dashboard/admin/accounts');
  const row = page.getByRole('listitem').filter({ hasText: 'Test Newcomer' });
  await row.getByText('More').click();
  await row.getByLabel('Publishing').selectOption('refused');
  await row.getByRole('button', { name: 'Save' }).click();
  await expect(row.getByRole('status')).toBeVisible();
  await card('Retention').locator('summary').click();
  await page.getByLabel('Contact messages').fill('90');
  await card('Retention').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('1 period is set')).toBeVisible();

  await page.getByRole('heading', { name: 'One person’s data' }).click();
  await card('One person’s data').getByLabel('Email address').fill(email);
  await page.getByRole('button', { name: 'Find' }).click();
  await expect(page.getByText('1 registration, 1 mail')).toBeVisible();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download as JSON' }).click();
  expect((await download).suggestedFilename()).toBe(`${email}.json`);
  await page.getByText('Erase everything').click();
  await page.getByRole('button', { name: 'Yes, erase it all' }).click();
  await expect(page.getByText('Everything about that address is erased')).toBeVisible();
  expect((await site.visitor().seats(slug)).taken).toBe(0);

  for (const path of ['/dashboard/new', '/dashboard/import']) {
    await open(newcomer, path);
    await expect(page.getByText('Your account cannot publish events')).toBeVisible();
    await expect(page.locator('main input')).toHaveCount(0);
  }
});
