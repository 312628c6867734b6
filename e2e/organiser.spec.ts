import { newAddress, PASSWORD } from '@/test/support/client';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test.use({ timezoneId: 'Pacific/Auckland' });

test('an organiser signs up, publishes, edits, cancels, deletes and signs out', async ({
  page,
  site,
}) => {
  const email = newAddress();
  await visit(page, '/');
  await page.getByRole('link', { name: 'Create event' }).click();
  await page.getByRole('link', { name: 'Create an account' }).click();
  await page.getByLabel('Name').fill('Harbour Club');
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();

  await expect(page.getByText('Pacific/Auckland · Does not repeat')).toBeInViewport();
  await page.getByLabel('Title').fill('Вечер поэзии');
  await page.getByLabel('Start date').fill('2031-03-14');
  await page.getByLabel('End time').fill('20:00');
  await page.getByLabel('Seats').fill('10');
  await page.getByLabel('Description').fill('Bring **one** poem.');
  await page.getByRole('button', { name: 'Publish event' }).click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(
    `${site.url}/events/vecher-poezii`,
  );

  const publicPage = () => site.visitor().get('/events/vecher-poezii');
  expect((await publicPage()).text).toContain('Bring <strong>one</strong> poem.');
  await site.visitor().register('vecher-poezii', { name: 'First Guest' });
  await page.getByRole('link', { name: 'Attendees' }).click();
  await expect(page.getByRole('listitem')).toContainText('First Guest');

  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.getByLabel('Start time')).toHaveValue('18:00');
  await page.getByLabel('Title').fill('Poetry night');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await page.getByText('Cancel, unpublish or delete').click();
  await page.getByText('Cancel event').click();
  expect((await publicPage()).text).toContain('Poetry night');
  await page.getByRole('button', { name: 'Yes, cancel the event' }).click();
  await expect(page.getByText('This event is cancelled')).toBeVisible();
  expect((await publicPage()).text).toContain('because this event has been cancelled');

  await page.getByText('Delete event').click();
  await page.getByRole('button', { name: 'Yes, delete it' }).click();
  await expect(page.getByText('Nothing planned yet')).toBeVisible();
  await expectAccessible(page);
  expect((await publicPage()).status).toBe(404);

  await page.getByRole('button', { name: 'Account menu' }).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/');
  await visit(page, '/dashboard');
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByText('The email address or the password is wrong.')).toBeVisible();
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page).toHaveURL('/dashboard');
});

test('the form explains a time that is skipped or occurs twice', async ({ page, site }) => {
  await signInAs(page, await site.organiser());
  await visit(page, '/dashboard/new');
  const publish = () => page.getByRole('button', { name: 'Publish event' }).click();
  await page.getByLabel('Title').fill('Night walk');
  await page.getByText('· Does not repeat').click();
  await page.getByLabel('Time zone').selectOption('Europe/Berlin');
  await page.getByLabel('Start date').fill('2031-03-30');
  await page.getByLabel('Start time').fill('02:30');
  await publish();
  await expect(page.getByLabel('Start time')).toHaveAccessibleDescription(/does not exist/);

  await page.getByLabel('Start date').fill('2031-10-26');
  await publish();
  await expect(page.getByLabel('Start time')).toHaveAccessibleDescription(/occurs twice/);
  await page.getByLabel('Which of the two is meant?').selectOption('second');
  await publish();
  await expect(page.getByText('02:30 CET')).toBeVisible();
});

test('the form makes an all-day event of several days, with ticket types and a question', async ({
  page,
  site,
}) => {
  await signInAs(page, await site.organiser());
  await visit(page, '/dashboard/new');
  await page.getByLabel('Title').fill('Long weekend');
  await page.getByLabel('All day').check();
  await page.getByLabel('Start date').fill('2031-05-02');
  await page.getByLabel('End date').fill('2031-05-04');
  await page.getByRole('heading', { name: 'Tickets and prices' }).click();
  await page.getByRole('heading', { name: 'Registration' }).click();
  for (const [n, name] of ['Tent', 'Cabin'].entries()) {
    await page.getByRole('button', { name: 'Add a ticket type' }).click();
    await page
      .getByRole('group', { name: `Ticket type ${n + 1}` })
      .getByLabel('Name')
      .fill(name);
  }
  await page.getByRole('button', { name: 'Add a question' }).click();
  await page.getByLabel('Question', { exact: true }).fill('Arriving by');
  await page.getByLabel('Kind of answer').selectOption('choice');
  await page.getByRole('textbox', { name: 'Choices' }).fill('Train\nBicycle');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Publish event' }).click();

  await page.getByRole('link', { name: 'View page' }).click();
  await expect(page.getByText(/2\s?–\s?4 May 2031/)).toBeVisible();
  await expect(page.getByLabel('Ticket').locator('option')).toHaveText(['Tent', 'Cabin']);
  await expect(page.getByLabel('Arriving by').locator('option')).toHaveText([
    'Choose…',
    'Train',
    'Bicycle',
  ]);
});
