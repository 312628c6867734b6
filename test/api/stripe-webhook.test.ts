import { serveApi } from '@/test/support/api';
import { cardSale } from '@/test/support/card-sale';
import { serveMail } from '@/test/support/post';
import { serveStripe } from '@/test/support/serve-stripe';

const site = serveApi();
const stripe = serveStripe();
const { mailTo } = serveMail();

let sale, account, buyer, url;
beforeEach(async () => {
  ({ account } = sale = await cardSale(site, stripe));
  const stripeWebhookSecret = account.webhookSecret;
  const { json } = await sale.owner.request('PUT', '/api/account/payments', {
    stripeWebhookSecret,
  });
  url = site.url + new URL(json.payments.webhookUrl).pathname;
  buyer = await sale.hold();
});
const deliver = (event) => stripe.deliver(url, event, account.webhookSecret);
const statusOf = async () => (await sale.stored(buyer)).status;

test('a message brings the ticket without any polling, once however often it comes', async () => {
  stripe.pay(buyer.url);
  const replies = await Promise.all([1, 2, 3].map(() => deliver(account.events[0])));
  expect(replies.map(({ status }) => status)).toEqual([204, 204, 204]);
  const { email, ...stored } = await sale.stored(buyer);
  expect(stored).toMatchObject({ status: 'confirmed', payment: { paid: 2000 } });
  const mails = await mailTo(email);
  await deliver(account.events[0]);
  expect(await mailTo(email)).toHaveLength(mails.length);
});

test('messages in the wrong order end at what Stripe says now', async () => {
  stripe.pay(buyer.url);
  await deliver(account.events[0]);
  account.refundsAre = 'pending';
  await sale.act(buyer, { action: 'cancel' });
  account.settleRefund('succeeded');
  await deliver(account.events.at(-1));
  expect((await sale.stored(buyer)).payment.refunded).toBe(2000);
  account.settleRefund('failed');
  for (const event of account.events.toReversed()) await deliver(event);
  expect(await sale.stored(buyer)).toMatchObject({
    status: 'cancelled',
    payment: { paid: 2000, refunded: 0, refunds: [{ status: 'failed' }] },
  });
});

test('a signed message that claims a payment is not believed', async () => {
  const object = { ...stripe.session(buyer.url), status: 'complete', payment_status: 'paid' };
  const claim = { object: 'event', type: 'checkout.session.completed', data: { object } };
  expect((await deliver(claim)).status).toBe(204);
  expect(await statusOf()).toBe('awaiting_payment');
});

test('a wrong, old or missing signature is refused, and Stripe is not asked', async () => {
  stripe.pay(buyer.url);
  const [event] = account.events;
  const replies = [
    await stripe.deliver(url, event, 'whsec_another'),
    await stripe.deliver(url, event, account.webhookSecret, stripe.seconds() - 3600),
    await stripe.deliver(`${site.url}/api/stripe/nobody`, event, ''),
    await fetch(url, { method: 'POST', body: JSON.stringify(event) }),
  ];
  expect(replies.map(({ status }) => status)).toEqual([400, 400, 400, 400]);
  expect(await statusOf()).toBe('awaiting_payment');
});

test('a message about something else is acknowledged, so that Stripe does not repeat it', async () => {
  for (const object of [{}, { metadata: null }, { metadata: { registrationId: 'unknown' } }])
    expect((await deliver({ object: 'event', data: { object } })).status).toBe(204);
});
