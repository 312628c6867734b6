import { registrations } from '@/lib/features/registrations/schema';
import { HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { serveApi } from '@/test/support/api';
import { cardSale, wait } from '@/test/support/card-sale';
import { newAddress } from '@/test/support/client';
import { serveStripe } from '@/test/support/serve-stripe';
import { setClock } from '@/test/support/world';

const site = serveApi();
const stripe = serveStripe();

let sale;
beforeEach(async () => (sale = await cardSale(site, stripe, { capacity: 1 })));
const statusOf = async (buyer) => (await sale.stored(buyer)).status;
const clickPay = ({ token }) => site.visitor().post(`/api/tickets/${token}/payment`, {});

async function openPage(file: string, token: string) {
  const { getServerSideProps } = await import(`@/pages/tickets/${file}`);
  const headers = {};
  const res = { setHeader: (name, value) => (headers[name] = value) };
  await getServerSideProps({ res, params: { token }, query: {} });
  return headers;
}

test('coming back from Checkout gives the seat only if Stripe says that it is paid', async () => {
  const buyer = await sale.hold();
  expect(stripe.session(buyer.url)).toMatchObject({
    amount_total: 2000,
    success_url: expect.stringContaining(`/tickets/${buyer.token}`),
  });
  await openPage('[token]', buyer.token);
  expect(await statusOf(buyer)).toBe('awaiting_payment');
  stripe.pay(buyer.url);
  await openPage('[token]', buyer.token);
  expect(await sale.stored(buyer)).toMatchObject({ status: 'confirmed', payment: { paid: 2000 } });
});

test('reloading a ticket cannot use up the owner’s requests at Stripe', async () => {
  const buyer = await sale.hold();
  setClock(Date.now());
  const before = stripe.requests.length;
  for (let times = 0; times < 30; times++) await openPage('[token]', buyer.token);
  expect(stripe.requests.length - before).toBeLessThanOrEqual(20);
  stripe.pay(buyer.url);
  await wait(2 * MINUTE);
  expect(await statusOf(buyer)).toBe('confirmed');
});

test('a buyer who never comes back is found by polling', async () => {
  const buyer = await sale.hold();
  stripe.pay(buyer.url);
  await wait(MINUTE / 2);
  expect(await statusOf(buyer)).toBe('confirmed');
});

test('a plain form is sent to a page of the site, which then leaves for Checkout', async () => {
  const { headers } = await site.visitor().postForm(`/api/events/${sale.slug}/registrations`, {
    name: 'No Script',
    email: newAddress(),
    ticketType: 'seat',
    paymentMethod: 'card',
  });
  const [, token] = headers.get('location').match(/^\/tickets\/(.+)\/pay$/);
  const [{ url }] = sale.account.sessions;
  expect((await openPage('[token]/pay', token)).Refresh).toBe(`0; url=${url}`);
  stripe.pay(url);
  await wait(MINUTE);
  expect(await openPage('[token]/pay', token)).not.toHaveProperty('Refresh');
});

test('after a decline, any number of clicks lead to one page, which takes one payment', async () => {
  const buyer = await sale.hold();
  await fetch(buyer.url, { method: 'POST', body: 'card=bad' });
  await wait(MINUTE);
  const clicks = await Promise.all([1, 2, 3].map(() => clickPay(buyer)));
  expect(clicks.map(({ json }) => json.payment.url)).toEqual(Array(3).fill(buyer.url));
  stripe.pay(buyer.url);
  expect((await clickPay(buyer)).json.payment.url).toBeUndefined();
  expect([await statusOf(buyer), sale.account.sessions.length]).toEqual(['confirmed', 1]);
});

test.each([{ answer: 500 }, { answer: 500, carriedOut: true }, { answer: 429 }])(
  'if opening Checkout meets %j, the seat is held and the second try works',
  async (fault) => {
    stripe.failNext('POST /v1/checkout/sessions', fault);
    const buyer = await sale.hold();
    expect([buyer.status, buyer.url]).toEqual(['awaiting_payment', undefined]);
    stripe.pay((await clickPay(buyer)).json.payment.url);
    await wait(MINUTE);
    expect([await statusOf(buyer), sale.account.balance]).toEqual(['confirmed', 2000]);
  },
);

test('an abandoned page is closed before its seat goes to the next, who has longer than a page lasts', async () => {
  const [first, second] = [await sale.hold(), await sale.hold()];
  expect([second.status, second.url]).toEqual(['waitlisted', undefined]);
  await wait(30 * MINUTE + 1000);
  expect(stripe.pay(first.url)).toBe(false);
  expect([await statusOf(first), await statusOf(second)]).toEqual(['expired', 'awaiting_payment']);

  const { url } = (await clickPay(second)).json.payment;
  await wait(23.75 * HOUR);
  expect(stripe.pay(url)).toBe(false);
  expect(stripe.pay((await clickPay(second)).json.payment.url)).toBe(true);
  await wait(MINUTE);
  expect(await statusOf(second)).toBe('confirmed');
});

test('a payment in the last second is not taken for expired', async () => {
  const [first, second] = [await sale.hold(), await sale.hold()];
  setClock(Date.now() + 30 * MINUTE - 5000);
  stripe.pay(first.url);
  await wait(MINUTE);
  expect([await statusOf(first), await statusOf(second)]).toEqual(['confirmed', 'waitlisted']);
});

test.each([
  [true, 'confirmed'],
  [false, 'expired'],
])('an outage frees no seat; if paid is %s, it ends %s', async (pays, outcome) => {
  const buyer = await sale.hold();
  stripe.down = true;
  if (pays) stripe.pay(buyer.url);
  await wait(45 * MINUTE);
  expect(await statusOf(buyer)).toBe('awaiting_payment');
  stripe.down = false;
  await wait(10 * MINUTE);
  expect(await statusOf(buyer)).toBe(outcome);
});

test('a hold that nobody can ask about still ends, and its money goes back once the seat is gone', async () => {
  const [first, second] = [await sale.hold(), await sale.hold()];
  stripe.pay(first.url);
  sale.account.keys.clear();
  await wait(26 * HOUR);
  expect([await statusOf(first), await statusOf(second)]).toEqual(['expired', 'awaiting_payment']);

  await sale.owner.request('PUT', '/api/account/payments', { stripeKey: sale.account.newKey() });
  await wait(11 * MINUTE);
  expect((await sale.stored(first)).payment).toMatchObject({ paid: 2000, refunded: 2000 });
  expect(sale.account.balance).toBe(0);
});

test.each([
  ['cancels', (buyer) => site.visitor().delete(`/api/tickets/${buyer.token}`)],
  ['has their data erased', (buyer) => site.visitor().delete(`/api/tickets/${buyer.token}/data`)],
  ['is cancelled by the organiser', (buyer) => sale.act(buyer, { action: 'cancel' })],
  [
    'finds the event cancelled',
    () => sale.owner.patch(`/api/events/${sale.slug}`, { status: 'cancelled' }),
  ],
])(
  'a buyer who %s, and pays in the tab that is still open, is left with their money',
  async (_, end) => {
    const buyer = await sale.hold();
    expect((await end(buyer)).status).toBeLessThan(300);
    stripe.pay(buyer.url);
    await wait(MINUTE);
    expect(stripe.pay(buyer.url)).toBe(false);
    expect(sale.account.balance).toBe(0);
  },
);

test('cards are not offered while the key does not work', async () => {
  const offered = async () => (await site.visitor().seats(sale.slug)).terms.methods;
  expect(await offered()).toEqual(['card']);
  sale.account.keys.clear();
  await wait(MINUTE);
  expect(await offered()).toEqual([]);
  sale.account.keys.add(sale.account.key);
  await wait(11 * MINUTE);
  expect(await offered()).toEqual(['card']);
});

describe('after a restore from an earlier backup', () => {
  test('a payment on a page that the site has forgotten gets its seat', async () => {
    const buyer = await sale.hold();
    await registrations.updateOne({ _id: buyer.id }, { $set: { 'payment.checkout': null } });
    stripe.pay(buyer.url);
    await wait(2 * HOUR);
    await wait(2 * HOUR);
    expect(await sale.stored(buyer)).toMatchObject({
      status: 'confirmed',
      payment: { paid: 2000 },
    });
  });

  test('a payment whose registration is gone is refunded, once', async () => {
    const buyer = await sale.hold();
    stripe.pay(buyer.url);
    await registrations.deleteOne({ _id: buyer.id });
    await wait(2 * HOUR);
    await wait(2 * HOUR);
    expect([sale.account.balance, sale.account.refunds.length]).toEqual([0, 1]);
  });
});

test('what else an account sells is left alone, and pays for nobody else’s tickets', async () => {
  const other = await cardSale(site, stripe);
  const [buyer, own] = [await sale.hold(), await other.hold()];
  const { metadata } = stripe.session(own.url);
  const { turnout, eventId } = metadata;
  for (const foreign of [
    {},
    { turnout: 'https://another.example', eventId, registrationId: 'unknown' },
    { turnout, eventId: 'deleted', registrationId: 'unknown' },
    stripe.session(buyer.url).metadata,
  ]) {
    const { url } = await other.hold();
    Object.assign(stripe.session(url), { metadata: foreign });
    stripe.pay(url);
  }
  await wait(MINUTE);
  expect(await statusOf(buyer)).toBe('awaiting_payment');
  expect(other.account.refunds).toEqual([]);
});
