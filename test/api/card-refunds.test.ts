import { findEvent } from '@/lib/features/events/queries';
import { refundsToDo } from '@/lib/features/takings/outstanding';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { serveApi } from '@/test/support/api';
import { cardSale, wait } from '@/test/support/card-sale';
import { inDays } from '@/test/support/client';
import { serveStripe } from '@/test/support/serve-stripe';

const site = serveApi();
const stripe = serveStripe();

let sale, buyer;
beforeEach(async () => {
  sale = await cardSale(site, stripe, { start: `${inDays(60)}T18:00` });
  buyer = await sale.buy();
});
const money = async () => (await sale.stored(buyer)).payment;
const save = (fields) => sale.owner.request('PUT', '/api/account/payments', fields);

test('a part and then the rest go back to the card', async () => {
  await sale.act(buyer, { action: 'refund', amount: 500 });
  expect([(await money()).refunded, sale.account.balance]).toEqual([500, 1500]);
  await sale.act(buyer, { action: 'refund' });
  expect([(await money()).refunded, sale.account.balance]).toEqual([2000, 0]);
});

test('a refund waits out an outage and a lost answer, and is made once', async () => {
  stripe.down = true;
  await sale.act(buyer, { action: 'refund', amount: 500 });
  expect(await money()).toMatchObject({ refunded: 0, owed: 500 });
  stripe.down = false;
  stripe.failNext('POST /v1/refunds', { answer: 500, carriedOut: true });
  await wait(MINUTE);
  await wait(MINUTE);
  expect(await money()).toMatchObject({ refunded: 500, owed: 0 });
  expect(sale.account.balance).toBe(1500);
});

test('a pending refund is owed until it succeeds, and again when it fails three weeks later', async () => {
  sale.account.refundsAre = 'pending';
  await sale.act(buyer, { action: 'cancel' });
  await wait(HOUR);
  expect(await money()).toMatchObject({ owed: 2000, refunds: [{ status: 'pending' }] });
  sale.account.settleRefund('succeeded');
  await wait(HOUR);
  expect(await money()).toMatchObject({ owed: 0, refunded: 2000 });

  await wait(21 * DAY);
  sale.account.settleRefund('failed');
  await wait(HOUR);
  expect(await money()).toMatchObject({ owed: 2000, refunds: [{ status: 'failed' }] });
  expect((await sale.owner.delete(`/api/events/${sale.slug}`)).status).toBe(409);

  sale.account.refundsAre = 'succeeded';
  await sale.act(buyer, { action: 'refund' });
  await wait(HOUR);
  expect([(await money()).refunded, sale.account.balance]).toEqual([2000, 0]);
});

describe('while a card payment could still need a refund', () => {
  test('the key can be replaced only by one of the same account', async () => {
    const other = stripe.newAccount().key;
    for (const stripeKey of [null, other])
      expect((await save({ stripeKey })).json.error.code).toBe('stripe_key_in_use');
    expect((await save({ stripeKey: sale.account.newKey() })).status).toBe(200);
    sale.account.keys.delete(sale.account.key);
    await sale.act(buyer, { action: 'cancel' });
    await wait(MINUTE);
    expect(sale.account.balance).toBe(0);
    expect((await save({ stripeKey: other })).status).toBe(200);
  });

  test('a key that Stripe has dropped can be removed, and refunds then show as failed', async () => {
    sale.account.keys.clear();
    expect((await save({ stripeKey: null })).status).toBe(200);
    await sale.act(buyer, { action: 'cancel' });
    await wait(MINUTE);
    expect(await money()).toMatchObject({ owed: 2000, refunds: [{ status: 'failed' }] });
  });

  test('a refund that is pending when the key goes can be settled, and the event deleted', async () => {
    sale.account.refundsAre = 'pending';
    await sale.act(buyer, { action: 'cancel' });
    sale.account.keys.clear();
    await save({ stripeKey: null });
    await wait(HOUR);
    await sale.act(buyer, { action: 'repaid' });
    expect((await sale.owner.delete(`/api/events/${sale.slug}`)).status).toBe(204);
  });
});

test('the overview counts a card refund only once it waits for the organiser', async () => {
  const toRepay = async () => (await refundsToDo(await findEvent(sale.slug))).toRepay;
  sale.account.refundsAre = 'pending';
  await sale.act(buyer, { action: 'cancel' });
  expect(await toRepay()).toBe(0);
  sale.account.settleRefund('failed');
  await wait(HOUR);
  expect(await toRepay()).toBe(1);
});

test('an IBAN can be changed but not removed while a transfer is expected', async () => {
  await save({ iban: 'DE89370400440532013000' });
  await sale.owner.patch(`/api/events/${sale.slug}`, { paymentMethods: ['card', 'transfer'] });
  const payer = await sale.hold({ paymentMethod: 'transfer' });
  expect((await save({ iban: null })).json.error.fields.iban).toContain('Test event');
  expect((await save({ iban: 'NL91ABNA0417164300' })).status).toBe(200);
  await sale.act(payer, { action: 'paid' });
  expect((await save({ iban: null })).status).toBe(200);
});
