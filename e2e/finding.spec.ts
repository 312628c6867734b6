import { expect, test } from './support/fixtures';

test.use({ javaScriptEnabled: false });

test('the home page leads to lists by kind, which follow an edit', async ({ page, site }) => {
  const organiser = await site.organiser();
  const title = 'Streamed harp recital';
  const { slug } = await organiser.createEvent({ title, onlineUrl: 'https://example.org/call' });
  await page.goto(site.url);
  await page.getByRole('list', { name: 'When and where' }).getByText('Online').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Online');
  await expect(page.getByRole('link', { name: title })).toBeVisible();

  await organiser.patch(`/api/events/${slug}`, { onlineUrl: null });
  await page.reload();
  await expect(page.getByRole('link', { name: title })).toBeHidden();
  for (const name of ['Today', 'This weekend', 'This week', 'In person']) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  }
});
