import { inDays, newAddress } from '@/test/support/client';
import { linkIn } from '@/test/support/smtp';
import { expect, expectAccessible, test, visit } from './support/fixtures';

test.use({
  viewport: { width: 390, height: 844 },
  permissions: ['clipboard-read', 'clipboard-write'],
});

test('a visitor finds something this weekend, registers, returns, drops a guest and follows', async ({
  page,
  smtp,
  startSite,
}) => {
  const site = await startSite({ SMTP_URL: smtp.url });
  const organiser = await site.organiser('Harbour Choir');
  // It lasts over Sunday and Monday, so it is this weekend and still open at any hour of any day.
  const toSunday = (7 - new Date().getUTCDay()) % 7;
  const days = { start: inDays(toSunday), end: inDays(toSunday + 1), timeZone: 'UTC' };
  const { slug } = await organiser.createEvent({ title: 'Shanty weekend', capacity: 10, ...days });
  const email = newAddress();
  const mailed = async (subject: RegExp) => {
    const find = () => smtp.to(email).find((mail) => subject.test(mail.subject));
    await expect.poll(find).toBeDefined();
    return site.url + linkIn(find());
  };

  await visit(page, site.url);
  await page.getByRole('link', { name: 'This weekend' }).click();
  await expect(page).toHaveURL(/this-weekend/);
  await page.getByRole('link', { name: 'Shanty weekend' }).click();
  await page.getByRole('link', { name: 'Share' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  const panel = page.locator('#register');
  await panel.getByLabel('Name').fill('New Visitor');
  await panel.getByLabel('Email address').fill(email);
  await panel.getByLabel('Guests').selectOption('2');
  await panel.getByRole('button', { name: 'Register' }).click();
  await expect(page.getByRole('heading', { name: 'You’re in' })).toBeVisible();
  expect(await mailed(/Shanty weekend/)).toBe(page.url());

  // The next day they come back to the event's page, not to their ticket.
  await visit(page, `${site.url}/events/${slug}`);
  await panel.getByRole('link', { name: 'Open your ticket' }).click();
  await page.getByRole('heading', { name: 'Change your registration' }).click();
  await page.getByLabel('Guests').selectOption('1');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('2 people')).toBeVisible();
  expect((await organiser.seats(slug)).left).toBe(8);

  await page.getByRole('button', { name: 'Follow', exact: true }).click();
  await expect(page.getByText('Nearly there')).toBeVisible();
  await visit(page, await mailed(/follow Harbour Choir/));
  await page.getByRole('button', { name: 'Yes, follow' }).click();
  await expect(page.getByRole('heading', { name: 'You follow Harbour Choir' })).toBeVisible();
  await page.getByRole('link', { name: 'See their events' }).click();
  await expect(page.getByRole('link', { name: 'Shanty weekend' })).toBeVisible();
  await expectAccessible(page);
});
