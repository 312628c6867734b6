import type { Page } from '@playwright/test';
import { connectStripe, FakeStripe } from '@/test/support/stripe';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

const PRICED = { currency: 'EUR', ticketTypes: [{ name: 'Seat', price: 2000 }] };

let stripe: FakeStripe;
test.beforeAll(async () => {
  stripe = await new FakeStripe().start();
});
test.afterAll(() => stripe.stop());

test('money is taken at the door, refunded in part, and all paid back on cancelling', async ({
  page,
  startSite,
}) => {
  const site = await startSite({ STRIPE_API_URL: stripe.url });
  const organiser = await site.organiser();
  const account = await connectStripe(organiser, stripe);
  const { slug } = await organiser.createEvent({ ...PRICED, paymentMethods: ['door', 'card'] });
  const book = async (name: string, paymentMethod: string) =>
    (await site.visitor().register(slug, { name, paymentMethod, ticketType: 'seat' })).json
      .registration;
  const ticketOf = async ({ token }) =>
    (await site.visitor().get(`/api/tickets/${token}`)).json.registration;
  const cash = await book('Dora Door', 'door');
  const card = await book('Carl Card', 'card');
  stripe.pay(card.payment.url);
  await ticketOf(card);

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const openTab = (name: string) => page.getByRole('link', { name, exact: true }).click();
  await signInAs(page, organiser);

  await test.step('the door says what is due, and records it', async () => {
    await visit(page, `${site.url}/dashboard/events/${slug}/door`);
    await page.getByLabel('Find by name').fill('dora');
    await button('Check in unpaid').click();
    const verdict = page.getByRole('status').last();
    await expect(verdict).toContainText('Collect €20.00');
    await button('Paid').click();
    await expect(verdict).toContainText(/Admit 1 person.*Paid/);
  });

  await test.step('part of a card payment goes back, and the seat stays', async () => {
    await openTab('Attendees');
    const carl = page.getByRole('listitem').filter({ hasText: 'Carl Card' });
    await carl.getByText('Refund', { exact: true }).click();
    const amount = carl.getByRole('textbox', { name: 'Amount to refund' });
    await amount.fill('25');
    await button('Send the refund').click();
    await expect(amount).toHaveAttribute('aria-invalid', 'true');
    await amount.fill('7,50');
    await button('Send the refund').click();
    await expect(carl).toContainText(/Confirmed\s*Partly refunded/);
    expect(account.balance).toBe(1250);
  });

  await test.step('cancelling the event refunds the rest of the card payment', async () => {
    await openTab('Overview');
    await page.getByText('Cancel, unpublish or delete').click();
    await page.getByText('Cancel event', { exact: true }).click();
    await expect(page.getByLabel('Refund everyone who has paid')).toBeChecked();
    await page.getByLabel('Reason').fill('The hall is flooded');
    await button('Yes, cancel the event').click();
    await expect(page.getByText('This event is cancelled')).toBeVisible();
    await expect.poll(async () => (await ticketOf(card)).payment.refunded).toBe(2000);
    expect(account.balance).toBe(0);
  });

  await test.step('the cash stays on a list until it is paid back', async () => {
    await page.getByRole('link', { name: /not finished yet/ }).click();
    const list = page.getByRole('list', { name: 'Refunds to finish' });
    await expect(list).toContainText(/Dora Door\s*To pay back\s*€20/);
    await expectAccessible(page);
    await list.getByText('Mark paid back').click();
    await button('Yes, I have paid it back').click();
    await expect(list).toBeHidden();
    await expect(page.getByRole('row', { name: /^Seat/ })).toContainText('€40.00€40.00€0.00');
    await visit(page, `${site.url}/tickets/${cash.token}`);
    await expect(page.locator('h1')).toHaveText('This event has been cancelled');
    await expect(page.getByText('The hall is flooded')).toBeVisible();
    await expect(page.getByText('€20.00 has been refunded.')).toBeVisible();
  });
});

/** The code that a page has fetched by the time that it can be used. */
async function scriptsOf(page: Page, url: string) {
  await visit(page, url);
  return page.evaluate(async () => {
    const sources = [...document.scripts].map(({ src }) => src).filter(Boolean);
    return (await Promise.all(sources.map(async (src) => (await fetch(src)).text()))).join();
  });
}

test('only an event with a price loads the code for paying', async ({ page, site }) => {
  const organiser = await site.organiser();
  const free = await organiser.createEvent({ title: 'Costs nothing' });
  const priced = await organiser.createEvent({
    ...PRICED,
    title: 'Costs something',
    paymentMethods: ['door'],
  });
  const signsIn = (code: string) =>
    ['paymentMethod', 'discountCode', '/quotes'].filter((sign) => code.includes(sign));
  expect(signsIn(await scriptsOf(page, `/events/${free.slug}`))).toEqual([]);
  expect(signsIn(await scriptsOf(page, `/events/${priced.slug}`))).toHaveLength(3);
});
