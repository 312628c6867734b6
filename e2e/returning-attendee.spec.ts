import { newAddress } from '@/test/support/client';
import { expect, expectAccessible, test, visit } from './support/fixtures';

test('a browser remembers a ticket, and nothing before that or after being told to forget', async ({
  page,
  site,
}) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent({ title: 'Remembered', capacity: 1 });
  const stored = () =>
    page.evaluate(() => localStorage.length + sessionStorage.length + document.cookie.length);
  const panel = page.locator('#register');
  const myTickets = page.getByRole('navigation').getByRole('link', { name: 'My tickets' });
  const email = newAddress();

  await visit(page, `/events/${slug}`);
  await panel.getByLabel('Name').fill('Comes Back');
  await panel.getByLabel('Email address').fill(email);
  expect(await stored()).toBe(0);
  await panel.getByRole('button', { name: 'Register' }).click();
  await myTickets.click();
  await expect(page.getByRole('listitem')).toContainText('RememberedConfirmed');
  await expect(page.getByLabel('Email address')).toHaveValue(email);
  await expectAccessible(page);

  const response = await visit(page, `/events/${slug}`);
  expect(await response.text()).not.toContain('Comes Back');
  await expect(panel.getByText('You’re going')).toBeVisible();
  await expect(panel.getByRole('button', { name: 'Join the waitlist' })).toBeHidden();
  await expectAccessible(page);

  await panel.getByRole('link', { name: 'Open your ticket' }).click();
  await page.getByRole('heading', { name: 'Change your registration' }).click();
  await page.getByLabel('Guests').selectOption('1');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('There are not enough seats left.')).toBeVisible();

  await page.goBack();
  await panel.getByRole('button', { name: 'Forget me on this device' }).click();
  await expect(panel.getByRole('button', { name: 'Join the waitlist' })).toBeVisible();
  await expect(panel.getByLabel('Email address')).toHaveValue('');
  await expect(myTickets).toBeHidden();
  expect(await stored()).toBe(0);
});

test('a type with room is proposed, and the button says what will happen', async ({
  page,
  site,
}) => {
  const ticketTypes = [
    { name: 'Early', capacity: 0 },
    { name: 'Regular', capacity: 2 },
  ];
  const { slug } = await (await site.organiser()).createEvent({ ticketTypes });
  await visit(page, `/events/${slug}`);
  const [type, button] = [page.getByLabel('Ticket'), page.locator('#register [type=submit]')];

  await expect(type).toHaveValue('regular');
  await expect(button).toHaveText('Register');
  await page.getByLabel('Guests').selectOption('2');
  await expect(button).toHaveText('Join the waitlist');
  await page.getByLabel('Guests').selectOption('1');
  await expect(button).toHaveText('Register');
  await type.selectOption('early');
  await expect(button).toHaveText('Join the waitlist');
});
