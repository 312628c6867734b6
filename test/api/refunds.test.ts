import { eraseDueDetails } from '@/lib/features/attendees/retention';
import { recheckRefund } from '@/lib/features/payments/from-provider';
import { registrations } from '@/lib/features/registrations/schema';
import { deliveries } from '@/lib/platform/webhooks/schema';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { loadAttention } from '@/lib/screens/dashboard/attention';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { after, pricedEvent } from '@/test/support/paying';
import { serveMail } from '@/test/support/post';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';

const site = serveApi();
const stripe = serveStripe();
const { subjectsTo } = serveMail();
const priced = (fields?) => pricedEvent(site, stripe, fields);

test('a partial refund is made once for its key, and never for more than is left', async () => {
  const event = await priced();
  const ticket = await event.paid('card');
  const path = `${event.api}/registrations/${ticket.id}`;
  const part = () =>
    event.organiser.patch(path, { action: 'refund', amount: 500 }, { 'idempotency-key': 'one' });
  await Promise.all([part(), part()]);
  expect(event.account.balance).toBe(1500);
  const { json } = await ticket.manage({ action: 'refund', amount: 1501 });
  expect(json.error.fields.amount).toContain('€15.00');
  await Promise.all([1, 2].map(() => ticket.manage({ action: 'refund' })));
  expect([event.account.balance, (await ticket.money()).refunded]).toEqual([0, 2000]);
  expect((await subjectsTo(ticket.email)).filter((one) => /refund/.test(one))).toHaveLength(2);
});

test('a refund reaches the card whatever it is named', async () => {
  const event = await priced();
  const ticket = await event.paid('card');
  await ticket.manage({ action: 'refund', amount: 500, refundId: '5 € for the rain' });
  expect(event.account.balance).toBe(1500);
});

test('a refund whose answer is lost is not sent twice', async () => {
  const event = await priced();
  const ticket = await event.paid('card');
  stripe.failNext('POST /v1/refunds', { answer: 500, carriedOut: true });
  await ticket.manage({ action: 'refund', amount: 700 });
  await after(HOUR);
  expect([event.account.balance, (await ticket.money()).refunded]).toEqual([1300, 700]);
});

test('a refund that fails, even weeks after it was done, is owed until it is settled', async () => {
  const event = await priced();
  const ticket = await event.paid('card');
  event.account.refundsAre = 'pending';
  await ticket.manage({ action: 'cancel' });
  event.account.settleRefund('failed');
  await after(HOUR);
  expect(await ticket.money()).toMatchObject({ owed: 2000, refunds: [{ status: 'failed' }] });

  event.account.refundsAre = 'succeeded';
  await ticket.manage({ action: 'retry_refund' });
  expect(await ticket.money()).toMatchObject({ owed: 0, refunded: 2000 });
  await after(14 * DAY);
  event.account.settleRefund('failed');
  await recheckRefund(ticket.id, event.account.refunds.at(-1).metadata.refundId);
  expect(outcomeOf(await event.organiser.delete(event.api))).toBe('409 money_outstanding');
  await ticket.manage({ action: 'repaid' });
  expect((await event.organiser.delete(event.api)).status).toBe(204);
});

test('attendees are refunded until the deadline, or if the event has moved to another day', async () => {
  const event = await priced({ refundUntilHours: 48, start: `${inDays(10)}T18:00` });
  const [early, late, moved] = [
    await event.paid('card'),
    await event.paid('card'),
    await event.paid('card'),
  ];
  await early.cancel();
  await after(9 * DAY);
  await late.cancel();
  await event.edit({ start: `${inDays(2)}T18:00`, refundUntilHours: null });
  await moved.cancel();
  const refunded = async (ticket) => (await ticket.money()).refunded;
  expect(await Promise.all([early, late, moved].map(refunded))).toEqual([2000, 0, 2000]);
});

test('a stricter refund deadline binds only those who buy after it', async () => {
  const event = await priced({ refundUntilHours: 48, start: `${inDays(10)}T18:00` });
  const before = await event.paid('card');
  await event.edit({ refundUntilHours: null });
  const since = await event.paid('card');
  for (const ticket of [before, since]) await ticket.cancel();
  expect([(await before.money()).refunded, (await since.money()).refunded]).toEqual([2000, 0]);
});

test('an organiser who cancels a ticket may keep a part', async () => {
  const event = await priced();
  const ticket = await event.paid('card');
  for (let n = 0; n < 2; n++) await ticket.manage({ action: 'cancel', amount: 1500 });
  expect(event.account.balance).toBe(500);
});

test('a cancelled event refunds everyone, and it and its account stay until all is repaid', async () => {
  const event = await priced();
  const { organiser, api } = event;
  const [byCard, byTransfer, slow] = [
    await event.paid('card'),
    await event.paid('transfer'),
    await event.buy('card'),
  ];
  const url = await slow.checkout();
  expect(outcomeOf(await organiser.post(`${api}/refunds`))).toBe('409 event_not_cancelled');
  await event.edit({ status: 'cancelled' });
  stripe.pay(url);
  expect(outcomeOf(await organiser.delete(api))).toBe('409 money_outstanding');

  await organiser.post(`${api}/refunds`);
  await after(0);
  expect([event.account.paid.length, event.account.balance]).toEqual([2, 0]);
  expect((await subjectsTo(byCard.email)).slice(2).map((one) => one.split(':')[0])).toEqual([
    'Cancelled',
    'Your refund',
  ]);
  expect(await byTransfer.money()).toMatchObject({ owed: 2000 });
  expect(outcomeOf(await organiser.delete('/api/account', {}))).toBe('409 money_outstanding');
  await byTransfer.manage({ action: 'refund' });
  expect((await organiser.delete('/api/account', {})).status).toBe(204);
});

test('one date with money outstanding keeps all that are deleted with it', async () => {
  const event = await priced({ repeat: 'FREQ=WEEKLY;COUNT=2', title: 'Paid pair' });
  await event.paid('door');
  expect(outcomeOf(await event.organiser.delete(`${event.api}?scope=following`))).toBe(
    '409 money_outstanding',
  );
  expect(await site.visitor().all('/api/events?q=pair', 'events')).toHaveLength(2);
});

test('a series that is called off from a date on refunds those dates only', async () => {
  const { organiser, account, paid } = await priced({
    repeat: 'FREQ=WEEKLY;COUNT=3',
    title: 'Paid trio',
  });
  await paid('card');
  const [, second, third] = await organiser.all('/api/events?q=trio', 'events');
  const { json } = await site.visitor().register(third.slug, { paymentMethod: 'card' });
  stripe.pay(json.registration.payment.url);
  await after(MINUTE);
  await organiser.patch(`/api/events/${second.slug}?scope=following`, { status: 'cancelled' });
  await organiser.post(`/api/events/${second.slug}/refunds?scope=following`);
  await after(0);
  expect([account.paid.length, account.balance]).toEqual([2, 2000]);
});

test('erasure and retention drop the person and keep the amounts', async () => {
  const event = await priced({
    refundUntilHours: 0,
    eraseAfterDays: 1,
    start: `${inDays(5)}T18:00`,
  });
  const [leaving, staying] = [await event.paid('transfer'), await event.paid('card')];
  await site.visitor().delete(`${leaving.path}/data`);
  await after(8 * DAY);
  await eraseDueDetails();
  expect(await leaving.listed()).toMatchObject({
    status: 'cancelled',
    payment: { paid: 2000, owed: 2000 },
  });
  expect(await staying.money()).toMatchObject({ paid: 2000, refunded: 0 });
  for (const { id } of [leaving, staying])
    expect(JSON.stringify(await registrations.findOne({ _id: id }))).not.toMatch(
      /example\.org|visitor/i,
    );
});

test('webhooks tell of each hold, payment and refund once', async () => {
  const event = await priced();
  const { webhook } = (
    await event.organiser.post('/api/webhooks', { url: 'https://example.org/hook' })
  ).json;
  const ticket = await event.paid('transfer');
  for (const action of ['paid', 'cancel', 'repaid', 'repaid']) await ticket.manage({ action });
  await event.buy('card');
  await after(31 * MINUTE);
  const sent = await deliveries.find({ webhookId: webhook.id }, { sort: { _id: 1 } }).toArray();
  expect(sent.map(({ type }) => type)).toEqual([
    'registration.awaiting_payment',
    'payment.received',
    'registration.confirmed',
    'registration.cancelled',
    'payment.refund_owed',
    'payment.refunded',
    'registration.awaiting_payment',
    'registration.expired',
  ]);
});

test('the organiser is told of money that only they can pay back', async () => {
  const event = await priced({ refundUntilHours: 0 });
  const [byCard, byTransfer] = [await event.paid('card'), await event.paid('transfer')];
  for (const ticket of [byCard, byTransfer]) await ticket.cancel();
  await after(MINUTE);
  expect(await subjectsTo(event.organiser.email)).toContain('1 refund to pay back: Test event');
  const waiting = () => loadAttention({ _id: event.organiser.id }, 'en');
  expect(await waiting()).toMatchObject([{ refunds: 1 }]);
  await byTransfer.manage({ action: 'refund', amount: 2000 });
  expect(await waiting()).toEqual([]);
});
