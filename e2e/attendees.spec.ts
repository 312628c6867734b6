import { readFileSync } from 'node:fs';
import { newAddress } from '@/test/support/client';
import { linkIn } from '@/test/support/smtp';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test('an organiser approves, adds, removes, exports and writes to attendees', async ({
  page,
  site,
}) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent({ capacity: 1, needsApproval: true });
  await site.visitor().register(slug, { name: 'Asks First' });
  await signInAs(page, organiser);
  await visit(page, `/dashboard/events/${slug}/attendees`);
  const row = (name) => page.getByRole('listitem').filter({ hasText: name });

  await row('Asks First').getByRole('button', { name: 'Approve' }).click();
  await expect(row('Asks First')).toContainText('Confirmed');
  await page.getByRole('heading', { name: 'Add someone' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Added Later');
  await page.getByLabel('Email address').fill(newAddress());
  await page.getByRole('button', { name: 'Add to the list' }).click();
  await expect(row('Added Later')).toContainText('Waitlisted');
  await expectAccessible(page);

  await row('Asks First').getByText('Remove', { exact: true }).click();
  await row('Asks First').getByRole('button', { name: 'Yes, remove' }).click();
  await expect(row('Added Later')).toContainText('Confirmed');
  await page.getByLabel('Search by name or address').fill('later');
  await expect(page.getByRole('listitem')).toHaveCount(1);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export CSV' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('Added Later');

  await page.getByRole('link', { name: 'Mail' }).click();
  await expect(page.getByText('Mail is not being delivered')).toBeVisible();
  await page.getByLabel('Subject').fill('Bring a coat');
  await page.getByLabel('Message', { exact: true }).fill('It will be cold.');
  await page.getByRole('button', { name: 'Send', exact: true }).click();
  await expect(row('It will be cold.')).toContainText('Saved as a file (1)');
  await expectAccessible(page);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a visitor confirms their address, changes an answer and erases their data', async ({
    page,
    smtp,
    startSite,
  }) => {
    const site = await startSite({ SMTP_URL: smtp.url });
    const { slug } = await (
      await site.organiser()
    ).createEvent({
      confirmAddress: true,
      capacity: 1,
      waitlist: false,
      questions: [{ label: 'Allergies' }],
    });
    const email = newAddress();
    const { token } = (await site.visitor().register(slug, { email })).json.registration;
    await expect.poll(() => smtp.to(email)).toHaveLength(1);

    // Opening the link, as a mail scanner would, is not enough.
    await page.goto(site.url + linkIn(smtp.to(email)[0]));
    expect((await site.visitor().seats(slug)).taken).toBe(0);
    await page.getByRole('button', { name: 'Confirm my address' }).click();
    await expect(page.getByRole('img', { name: 'QR code for the door' })).toBeVisible();

    await page.getByLabel('Allergies').fill('Nuts');
    await page.getByRole('button', { name: 'Save answers' }).click();
    await expect(page.getByText('Your answers are saved.')).toBeVisible();
    await expect(page.getByLabel('Allergies')).toHaveValue('Nuts');

    await page.getByRole('heading', { name: 'Change your registration' }).click();
    await page.getByLabel('Name').fill('New Name');
    await page.getByLabel('Guests').selectOption('1');
    await page.getByRole('button', { name: 'Save changes' }).click();
    await expect(page.getByText('There are not enough seats left.')).toBeVisible();
    await page.getByLabel('Guests').selectOption('0');
    await page.getByRole('button', { name: 'Save changes' }).click();
    await expect(page.getByRole('definition').first()).toHaveText('New Name');

    await page.getByText('Erase my data').click();
    await page.getByRole('button', { name: 'Yes, erase it all' }).click();
    await expect(page.locator('h1')).toHaveText('Your details are erased');
    expect((await site.visitor().get(`/tickets/${token}`)).status).toBe(404);
  });
});
