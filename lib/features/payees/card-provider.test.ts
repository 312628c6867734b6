import { newId } from '@/lib/platform/db/ids';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { cardOrder, serveStripe } from '@/test/support/serve-stripe';
import { cardProviderOf } from './card-provider';
import { setStripeKey } from './commands';

const stripe = serveStripe();
let account, provider;
beforeEach(async () => {
  const ownerId = newId();
  account = stripe.newAccount();
  await setStripeKey(ownerId, account.key);
  provider = await cardProviderOf(ownerId);
});

describe('a checkout', () => {
  test('takes cards only, in Stripe’s decimals, and reports what was paid in ours', async () => {
    const { id, url } = await provider.open(cardOrder({ amount: 1500, currency: 'ISK' }));
    const { fields } = stripe.requests.at(-1);
    expect(Object.entries(fields).filter(([name]) => name.startsWith('payment_method'))).toEqual([
      ['payment_method_types[0]', 'card'],
    ]);
    expect(stripe.session(url)).toMatchObject({ amount_total: 150_000, currency: 'isk' });
    stripe.pay(url);
    expect(await provider.ask(id)).toMatchObject({ state: 'paid', amount: 1500, currency: 'ISK' });
  });

  test.each([
    ['in a minute', MINUTE],
    ['in a week', 7 * DAY],
  ])('opens for a hold that ends %s, though the clocks differ', async (_, left) => {
    for (stripe.ahead of [-MINUTE, MINUTE])
      await provider.open(cardOrder({ dueAt: new Date(Date.now() + left) }));
    expect(account.sessions).toHaveLength(2);
  });

  test('is not paid merely because it is complete', async () => {
    const { id, url } = await provider.open(cardOrder());
    Object.assign(stripe.session(url), { status: 'complete', payment_intent: 'pi_waiting' });
    expect(await provider.ask(id)).toEqual({ state: 'open' });
    expect(await provider.close(id)).toEqual({ state: 'open' });
  });

  test('cannot be paid once it is closed, and closing tells the truth about any other', async () => {
    const [open, paid, lapsed] = await Promise.all([1, 2, 3].map(() => provider.open(cardOrder())));
    stripe.pay(paid.url);
    expect(await provider.close(open.id)).toEqual({ state: 'expired' });
    expect(stripe.pay(open.url)).toBe(false);
    expect(await provider.close(paid.id)).toMatchObject({ state: 'paid' });
    stripe.ahead = HOUR;
    expect(await provider.close(lapsed.id)).toEqual({ state: 'expired' });
  });

  test('opens at the second try after a 500, which its first key would replay', async () => {
    const order = cardOrder();
    stripe.failNext('POST /v1/checkout/sessions', { answer: 500 });
    await expect(provider.open(order)).rejects.toMatchObject({ code: 'card_unavailable' });
    expect((await provider.open(order)).url).toContain(stripe.url);
  });

  test('that Stripe refuses does not tell the buyer to try again', async () => {
    await expect(provider.open(cardOrder({ amount: 5, currency: 'ZAR' }))).rejects.toMatchObject({
      code: 'card_not_possible',
    });
  });

  test('is neither paid nor expired in an outage, and the error does not quote the key', async () => {
    const { id } = await provider.open(cardOrder());
    stripe.down = true;
    for (const method of ['ask', 'close']) {
      const error = await provider[method](id).catch((thrown) => thrown);
      expect(error.name).toBe('StripeFailure');
      expect(JSON.stringify([error, error.stack])).not.toContain(account.key);
    }
  });
});

describe('a refund', () => {
  let order;
  beforeEach(async () => {
    const { id, url } = await provider.open(cardOrder({ amount: 2000 }));
    stripe.pay(url);
    const { paymentId, currency } = await provider.ask(id);
    order = { id: newId(), key: newId(), registrationId: 'r', paymentId, amount: 500, currency };
  });

  test('is sent once, however often and however late it is asked for', async () => {
    await Promise.all([1, 2, 3].map(() => provider.refund(order)));
    stripe.ahead = 2 * DAY;
    expect(await provider.refund(order)).toBe('done');
    expect(account.balance).toBe(1500);
  });

  test.each([
    { answer: 500 },
    { answer: 500, carriedOut: true },
    { answer: 429 },
    { answer: 'cut' },
    { answer: 'cut', carriedOut: true },
  ])('is made exactly once after %j', async (fault) => {
    stripe.failNext('POST /v1/refunds', fault);
    await provider.refund(order).catch(() => {});
    expect(await provider.refund(order)).toBe('done');
    expect(account.balance).toBe(1500);
  });

  test('can be pending, succeed, fail weeks later, and then be sent anew', async () => {
    account.refundsAre = 'pending';
    expect(await provider.refund(order)).toBe('pending');
    account.settleRefund('succeeded');
    expect(await provider.refund(order)).toBe('done');
    stripe.ahead = 21 * DAY;
    account.settleRefund('failed');
    expect(await provider.refund(order)).toBe('failed');
    expect(account.balance).toBe(2000);
    expect(await provider.refund({ ...order, key: newId() })).toBe('pending');
    expect(account.balance).toBe(1500);
  });

  test('fails if Stripe refuses it, but is done if the owner has returned it all there', async () => {
    expect(await provider.refund({ ...order, key: newId(), amount: 2001 })).toBe('failed');
    account.createRefund({ payment_intent: order.paymentId });
    expect(await provider.refund(order)).toBe('done');
  });
});
