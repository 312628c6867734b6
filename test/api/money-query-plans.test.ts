import { findEvent } from '@/lib/features/events/queries';
import { listOutstanding, refundsToDo } from '@/lib/features/takings/outstanding';
import { HOUR } from '@/lib/platform/time/clock-time';
import { loadAttention } from '@/lib/screens/dashboard/attention';
import { loadReceiptPage } from '@/lib/screens/tickets/receipt-page';
import { loadTicketPage } from '@/lib/screens/tickets/ticket-page';
import { serveApi } from '@/test/support/api';
import { cardSale, wait } from '@/test/support/card-sale';
import { inDays } from '@/test/support/client';
import { after, IBAN, pricedEvent } from '@/test/support/paying';
import { scansDuring } from '@/test/support/query-plans';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';

const site = serveApi();
const stripe = serveStripe();

test('no quote, hold or limit on holds scans a collection', async () => {
  const { api, organiser, buy, register, edit } = await pricedEvent(site, stripe, {
    capacity: 40,
    maxGuests: 20,
    discountCodes: [{ code: 'FRIEND', percent: 10 }],
  });
  const scans = await scansDuring(async () => {
    const ticket = await buy('card', { guests: 20 });
    const replies = [
      await organiser.post(`${api}/quotes`, { ticketType: 'seat', discountCode: 'FRIEND' }),
      await register({ paymentMethod: 'transfer' }),
      await ticket.startPaying({ paymentMethod: 'transfer' }),
      await edit({ start: `${inDays(5)}T18:00` }),
      await organiser.post(`${api}/holds/release`, { waiting: true }),
    ];
    expect(replies.map(outcomeOf)).toEqual(['200', '429 too_many_unpaid', '200', '200', '200']);
    await after(HOUR);
  });
  expect(scans).toEqual([]);
});

test('nor does a payment, a refund, a receipt, the totals or the list of refunds', async () => {
  const { api, slug, organiser, paid, edit } = await pricedEvent(site, stripe);
  const scans = await scansDuring(async () => {
    const { token } = await (await paid('transfer')).read();
    await edit({ currency: 'USD' });
    await edit({ status: 'cancelled' });
    await organiser.post(`${api}/refunds`);
    await after(0);
    for (const format of ['json', 'csv'])
      expect((await organiser.get(`${api}/payments?format=${format}`)).status).toBe(200);
    const event = await findEvent(slug);
    expect(await listOutstanding(event)).toMatchObject({ count: 1 });
    expect(await refundsToDo(event)).toMatchObject({ toRepay: 1 });
    await loadTicketPage(token, 'en');
    await loadReceiptPage(token, 'en');
    await loadAttention({ _id: organiser.id }, 'en');
    expect(outcomeOf(await organiser.delete(api))).toBe('409 money_outstanding');
  });
  expect(scans).toEqual([]);
});

test('nor do cards, their webhook, their audit, or a change of the owner’s payment details', async () => {
  const { owner, account, buy, act } = await cardSale(site, stripe);
  const save = (fields) => owner.request('PUT', '/api/account/payments', fields);
  const scans = await scansDuring(async () => {
    const buyer = await buy();
    await save({ iban: IBAN, stripeWebhookSecret: account.webhookSecret });
    const webhook = `${site.url}/api/stripe/${owner.id}`;
    const replies = [
      await stripe.deliver(webhook, account.events[0], account.webhookSecret),
      await act(buyer, { action: 'refund', amount: 500 }),
      await save({ iban: null }),
      await save({ stripeKey: null }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([204, 200, 200, 409]);
    account.settleRefund('failed');
    await wait(2 * HOUR);
  });
  expect(scans).toEqual([]);
});
