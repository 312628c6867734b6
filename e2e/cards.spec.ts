import { newAddress } from '@/test/support/client';
import { connectStripe, FakeStripe } from '@/test/support/stripe';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test.skip(({ mongodb }) => Boolean(mongodb), 'The API tests cover cards on both databases');
// Without this, the shared site would be started too.
test.use({ baseURL: '' });

let stripe: FakeStripe;
test.beforeAll(async () => void (stripe = await new FakeStripe().start()));
test.afterAll(() => stripe?.stop());

async function sellingByCard(startSite, fields = {}) {
  const site = await startSite({ STRIPE_API_URL: stripe.url });
  const owner = await site.organiser();
  const account = await connectStripe(owner, stripe);
  const { slug } = await owner.createEvent({
    currency: 'EUR',
    paymentMethods: ['card'],
    ticketTypes: [{ name: 'Seat', price: 1250 }],
    ...fields,
  });
  return { site, owner, account, slug };
}

test('an owner enters a Stripe key, keeps it through other changes, and removes it', async ({
  page,
  startSite,
}) => {
  const site = await startSite({ STRIPE_API_URL: stripe.url, TURNOUT_LOG_LEVEL: 'debug' });
  const { key } = stripe.newAccount();
  await signInAs(page, await site.organiser());
  await visit(page, `${site.url}/dashboard/account#payments`);
  const field = page.getByLabel('Stripe secret key');
  const save = page.getByRole('button', { name: 'Save payment details' });

  await field.fill('sk_test_mistyped');
  await save.click();
  await expect(field).toHaveAccessibleDescription('Stripe does not accept this key.');
  await field.fill(key);
  await save.click();
  await expect(page.getByText('This is a test key')).toBeVisible();
  await expect(field).toHaveValue('');
  await page.getByLabel('IBAN').fill('DE89 3704 0044 0532 0130 00');
  await save.click();
  await expect(page.getByText('At the door, by transfer and by card')).toBeVisible();
  await expectAccessible(page);

  await page.getByText('Remove the Stripe key').click();
  await page.getByRole('button', { name: 'Remove it' }).click();
  await expect(page.getByText('At the door and by transfer')).toBeVisible();
  expect(site.output).not.toContain('sk_test');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a buyer reaches Checkout, is declined, turns back, and then pays', async ({
    page,
    startSite,
  }) => {
    const { site, account, slug } = await sellingByCard(startSite);
    const click = (name: string) => page.getByRole('button', { name, exact: true }).click();

    await page.goto(`${site.url}/events/${slug}`);
    await page.getByLabel('Name', { exact: true }).first().fill('Nora Script');
    await page.getByLabel('Email address').first().fill(newAddress());
    await click('Book now');
    await click('Decline');
    await page.getByRole('link', { name: 'Back' }).click();
    await click('Pay €12.50 by card');
    await click('Pay');

    await expect(page.getByText('€12.50 paid')).toBeVisible();
    expect([account.sessions.length, account.balance]).toEqual([1, 1250]);
  });
});

test('a guest pays by card through an invitation, and a refund that fails is tried again', async ({
  page,
  startSite,
}) => {
  const { site, owner, account, slug } = await sellingByCard(startSite, { admission: 'invited' });
  const api = `/api/events/${slug}`;
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await owner.post(`${api}/invitations`, { emails: [newAddress()] });
  const [{ url }] = (await owner.get(`${api}/invitations`)).json.invitations;

  await visit(page, url);
  await page.getByLabel('Your name').fill('Ida Invited');
  await click('Book now');
  await click('Pay');
  await expect(page.getByText('€12.50 paid')).toBeVisible();

  const [{ id }] = await owner.all(`${api}/registrations`, 'registrations');
  account.refundsAre = 'failed';
  await owner.patch(`${api}/registrations/${id}`, { action: 'cancel' });
  account.refundsAre = 'succeeded';
  await signInAs(page, owner);
  await visit(page, `${site.url}/dashboard/events/${slug}/payments`);
  const list = page.getByRole('list', { name: 'Refunds to finish' });
  await expect(list).toContainText(/Ida Invited\s*Refund failed/);
  await click('Try again');
  await expect(list).toBeHidden();
  expect(account.balance).toBe(0);
});
