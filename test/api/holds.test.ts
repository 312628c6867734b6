import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { after, pricedEvent } from '@/test/support/paying';
import { serveMail } from '@/test/support/post';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';

const site = serveApi();
const stripe = serveStripe();
const { mailTo, subjectsTo } = serveMail();
const priced = (fields?) => pricedEvent(site, stripe, fields);

const statusesOf = (...tickets) => Promise.all(tickets.map((one) => one.status()));

describe('a transfer', () => {
  test('holds the seats, says how to pay, reminds once and is confirmed by the organiser', async () => {
    const event = await priced({ capacity: 3 });
    const ticket = await event.buy('transfer', { guests: 1 });
    const { reference, ...payment } = await ticket.money();
    expect(payment).toMatchObject({ amount: 4000, currency: 'EUR', due: 4000, paid: 0 });
    expect(await event.seats()).toMatchObject({ taken: 2, left: 1 });
    expect((await ticket.read()).doorCode).toBeNull();
    const found = await event.organiser.get(`${event.api}/registrations?q=${reference}`);
    expect(found.json.registrations).toHaveLength(1);
    const [{ text }] = await mailTo(ticket.email);
    for (const part of ['€40.00', 'DE89 3704 0044', 'The Choir', reference])
      expect(text).toContain(part);

    for (const wait of [4 * DAY, DAY + HOUR, DAY]) await after(wait);
    await Promise.all([1, 2, 3].map(() => ticket.manage({ action: 'paid' })));
    await after(3 * DAY);
    expect(await ticket.listed()).toMatchObject({
      status: 'confirmed',
      payment: { paid: 4000, due: 0, dueAt: null },
    });
    const mails = await mailTo(ticket.email);
    expect(mails.map(({ subject }) => subject.split(':')[0])).toEqual([
      'Please pay for your seat',
      'Your payment is due soon',
      'You’re in',
    ]);
    expect(mails[2].text).toMatch(/Paid by bank transfer[^]*\/receipt/);
  });

  test('that does not come frees the seats for the next party, which gets its own time', async () => {
    const event = await priced({ capacity: 1 });
    const [first, next] = [await event.buy('transfer'), await event.buy('transfer')];
    expect(outcomeOf(await next.manage({ action: 'paid' }))).toBe('409 not_yet_payable');
    await after(7 * DAY + MINUTE);
    expect(await statusesOf(first, next)).toEqual(['expired', 'awaiting_payment']);
    expect(Date.parse((await next.money()).dueAt) - Date.now()).toBeGreaterThan(7 * DAY - MINUTE);
    expect((await subjectsTo(first.email)).at(-1)).toMatch(/released/);
    expect((await subjectsTo(next.email)).at(-1)).toMatch(/A seat is free/);
    expect((await event.register({ email: first.email, paymentMethod: 'door' })).status).toBe(201);
  });

  test('is not offered when the event is too near, and whoever moves up then pays another way', async () => {
    const event = await priced({ capacity: 1, start: `${inDays(5)}T18:00` });
    const [first, next] = [await event.buy('door'), await event.buy('transfer')];
    await after(3 * DAY);
    const { json } = await event.register({ paymentMethod: 'transfer' });
    expect(json.error.fields.paymentMethod).toMatch(/too near/);
    await first.cancel();
    expect(await next.listed()).toMatchObject({
      status: 'awaiting_payment',
      payment: { method: 'card' },
    });
    await event.edit({ paymentMethods: ['transfer'] });
    expect(outcomeOf(await event.register({}))).toBe('409 transfer_too_late');
  });

  test('that is late gets a seat if there is one, and is otherwise owed back', async () => {
    const event = await priced({ capacity: 2 });
    const [lucky, unlucky] = [await event.buy('transfer'), await event.buy('transfer')];
    await after(8 * DAY);
    await event.buy('door');
    for (const ticket of [lucky, unlucky, unlucky]) await ticket.manage({ action: 'paid' });
    expect(await statusesOf(lucky, unlucky)).toEqual(['confirmed', 'expired']);
    expect(await unlucky.money()).toMatchObject({ paid: 2000, owed: 2000 });
    expect((await mailTo(unlucky.email)).at(-1).text).toMatch(/owes you €20.00[^]*arrived after/);
    const again = ({ email }) => event.register({ email, paymentMethod: 'door' });
    expect([(await again(lucky)).status, (await again(unlucky)).status]).toEqual([200, 201]);
  });

  test('that is late gives no second seat to someone who has registered again', async () => {
    const event = await priced();
    const first = await event.buy('transfer');
    await after(8 * DAY);
    await event.buy('door', { email: first.email });
    await first.manage({ action: 'paid' });
    expect(await first.listed()).toMatchObject({ status: 'expired', payment: { owed: 2000 } });
  });
});

describe('a card', () => {
  test('is found paid on return, and by polling for whoever does not return', async () => {
    const event = await priced();
    const { json } = await event.register({ paymentMethod: 'card' });
    const absent = await event.buy('card');
    stripe.pay(json.registration.payment.url);
    stripe.pay(await absent.checkout());
    const returned = await site.visitor().get(`/api/tickets/${json.registration.token}`);
    expect([returned.json.registration.status, await absent.status()]).toEqual([
      'confirmed',
      'awaiting_payment',
    ]);
    await after(MINUTE);
    expect(await absent.status()).toBe('confirmed');
  });

  test('is asked about before its hold ends, and cannot be charged afterwards', async () => {
    const event = await priced();
    const [paying, gone] = [await event.buy('card'), await event.buy('card')];
    const url = await gone.checkout();
    stripe.pay(await paying.checkout());
    await after(31 * MINUTE);
    expect(await statusesOf(paying, gone)).toEqual(['confirmed', 'expired']);
    expect(stripe.pay(url)).toBe(false);
  });

  test('keeps its seat through an outage, but not for ever', async () => {
    const event = await priced({ capacity: 1 });
    const ticket = await event.buy('card');
    stripe.pay(await ticket.checkout());
    stripe.down = true;
    await after(2 * HOUR);
    expect(await ticket.status()).toBe('awaiting_payment');
    await after(DAY);
    expect(await ticket.status()).toBe('expired');
    await event.buy('door');
    stripe.down = false;
    await after(HOUR);
    expect([(await ticket.money()).refunded, event.account.balance]).toEqual([2000, 0]);
  });

  test('whose checkout could not be opened can be tried again from the ticket', async () => {
    const event = await priced();
    stripe.down = true;
    const ticket = await event.buy('card');
    expect(outcomeOf(await ticket.startPaying())).toBe('503 card_unavailable');
    stripe.down = false;
    expect(new Set(await Promise.all([ticket.checkout(), ticket.checkout()])).size).toBe(1);
    expect(event.account.sessions).toHaveLength(1);
  });

  test('can be given up for a transfer, and changing back and forth gains no time', async () => {
    const ticket = await (await priced()).buy('card');
    const url = await ticket.checkout();
    const { dueAt } = (await ticket.startPaying({ paymentMethod: 'transfer' })).json.payment;
    expect(stripe.pay(url)).toBe(false);
    await after(2 * DAY);
    for (const paymentMethod of ['card', 'transfer']) await ticket.startPaying({ paymentMethod });
    expect(await ticket.money()).toMatchObject({ method: 'transfer', dueAt });
  });
});

test('payment comes after approval, with a day to make it', async () => {
  const event = await priced({ needsApproval: true });
  const ticket = await event.buy('card');
  await after(2 * DAY);
  expect(outcomeOf(await ticket.startPaying())).toBe('409 not_yet_payable');
  await ticket.manage({ action: 'approve' });
  await after(23 * HOUR);
  stripe.pay(await ticket.checkout());
  expect((await ticket.read()).status).toBe('confirmed');
  expect((await subjectsTo(ticket.email))[1]).toMatch(/^Approved, please pay/);
});

test('no seat is held before the address is confirmed', async () => {
  const event = await priced({ confirmAddress: true });
  const ticket = await event.buy('transfer');
  expect((await event.seats()).taken).toBe(0);
  const [, code] = (await mailTo(ticket.email))[0].text.match(/\?code=([\w-]+)/);
  await site.visitor().post(`${ticket.path}/confirmation`, { code });
  expect(await ticket.status()).toBe('awaiting_payment');
});

test('whoever pays at the door has a ticket at once, and a receipt afterwards', async () => {
  const ticket = await (await priced()).buy('door');
  expect(await ticket.listed()).toMatchObject({ status: 'confirmed', payment: { due: 2000 } });
  await ticket.manage({ action: 'paid' });
  expect((await mailTo(ticket.email))[1].text).toContain('Your payment of €20.00');
  await ticket.manage({ action: 'unpaid' });
  expect(await ticket.money()).toMatchObject({ due: 2000, paid: 0 });
});

test('an organiser clears a flood of holds in one go, and spares those who came before', async () => {
  const event = await priced({ capacity: 6 });
  const early = await event.buy('transfer');
  await after(HOUR);
  const since = new Date().toISOString();
  const paying = await event.buy('card');
  await Promise.all(
    Array.from({ length: 12 }, () => event.register({ paymentMethod: 'transfer' })),
  );
  stripe.pay(await paying.checkout());
  await event.organiser.post(`${event.api}/holds/release`, { since, waiting: true });
  await after(0);
  expect(await statusesOf(early, paying)).toEqual(['awaiting_payment', 'confirmed']);
  expect(await event.seats()).toMatchObject({ taken: 2, waitlisted: 0 });
});

test('a hold does not outlast the start of an event that is brought forward', async () => {
  const event = await priced();
  const ticket = await event.buy('transfer');
  const { startsAt } = (await event.edit({ start: `${inDays(2)}T18:00` })).json.event;
  expect((await ticket.money()).dueAt).toBe(startsAt);
  await after(3 * DAY);
  expect(await ticket.status()).toBe('expired');
});
