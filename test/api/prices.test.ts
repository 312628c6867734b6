import { events } from '@/lib/features/events/schema';
import { payees } from '@/lib/features/payees/schema';
import { snapshotOf } from '@/lib/tools/backup/event-snapshot';
import { DAY, HOUR } from '@/lib/platform/time/clock-time';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress } from '@/test/support/client';
import { after, pricedEvent } from '@/test/support/paying';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';
import { signedIn } from '@/test/support/people';
import { createSeries } from '@/test/support/series';
import { withSettings } from '@/test/support/world';

const site = serveApi();
const stripe = serveStripe();
const priced = (fields?) => pricedEvent(site, stripe, fields);

const fieldsOf = ({ json }) => Object.keys(json.error?.fields ?? {});

test('prices need a currency and a way to pay that the owner has set up', async () => {
  const organiser = await signedIn(site);
  const event = {
    title: 'Gig',
    start: inDays(9),
    timeZone: 'UTC',
    ticketTypes: [{ name: 'Seat', price: 100 }],
  };
  const refused = async (fields) =>
    fieldsOf(await organiser.post('/api/events', { ...event, ...fields }));
  expect(await refused({})).toEqual(['currency']);
  expect(await refused({ currency: 'EURO' })).toEqual(['currency']);
  expect(await refused({ currency: 'EUR' })).toEqual(['paymentMethods']);
  for (const repeat of [null, 'FREQ=DAILY;COUNT=2'])
    expect(await refused({ currency: 'EUR', paymentMethods: ['card'], repeat })).toEqual([
      'paymentMethods',
    ]);
  expect(await refused({ currency: 'eur', paymentMethods: ['door'] })).toEqual([]);
});

test('a registration keeps its price and its method, and the event then its currency', async () => {
  const event = await priced({ capacity: 1 });
  const [first, waiting] = [await event.buy('door'), await event.buy('transfer')];
  await event.edit({ ticketTypes: [{ name: 'Seat', price: 9000 }], paymentMethods: ['door'] });
  await first.cancel();
  expect(await waiting.money()).toMatchObject({ amount: 2000, method: 'transfer' });
  expect(fieldsOf(await event.edit({ currency: 'USD' }))).toEqual(['currency']);
  await waiting.cancel();
  expect((await event.edit({ currency: 'USD' })).status).toBe(200);
  expect(outcomeOf(await waiting.manage({ action: 'paid' }))).toBe('409 currency_changed');
});

test('the currency stays while a checkout may have been paid in it', async () => {
  const event = await priced();
  const ticket = await event.buy('card');
  stripe.down = true;
  await ticket.cancel();
  expect(fieldsOf(await event.edit({ currency: 'USD' }))).toEqual(['currency']);
  stripe.down = false;
  await after(HOUR);
  expect((await event.edit({ currency: 'USD' })).status).toBe(200);
});

test('a script that knows nothing of prices does not make a ticket free', async () => {
  const { json } = await (await priced()).edit({ ticketTypes: [{ name: 'Seat', capacity: 5 }] });
  expect(json.event.ticketTypes).toMatchObject([{ capacity: 5, price: 2000 }]);
});

test('a party can change while it is unpaid, and afterwards only at the same price', async () => {
  const ticketTypes = [{ name: 'A', price: 2000 }, { name: 'B', price: 2000 }, { name: 'Free' }];
  const event = await priced({ ticketTypes });
  const ticket = await event.buy('card', { ticketType: 'a' });
  const stale = await ticket.checkout();
  await ticket.change({ guests: 1 });
  stripe.pay(await ticket.checkout());
  expect([stripe.pay(stale), event.account.balance]).toEqual([false, 4000]);
  await ticket.read();
  const { json } = await ticket.change({ guests: 0 });
  expect(json.error).toMatchObject({
    code: 'paid_amount_fixed',
    message: expect.stringContaining('register again'),
  });
  expect((await ticket.change({ ticketType: 'b' })).status).toBe(200);

  const free = await event.buy(undefined, { ticketType: 'free' });
  expect(await free.listed()).toMatchObject({ status: 'confirmed', payment: null });
  expect(outcomeOf(await free.change({ ticketType: 'a' }))).toBe('409 price_differs');
});

test('paying the old price after the party has grown buys nothing, and goes back', async () => {
  const event = await priced();
  const ticket = await event.buy('card');
  const stale = await ticket.checkout();
  await ticket.manage({ guests: 3 });
  stripe.pay(stale);
  expect(await ticket.read()).toMatchObject({
    status: 'awaiting_payment',
    payment: { due: 8000, refunded: 2000 },
  });
});

test('an organiser’s own additions pay at the door, unless they are guests of the house', async () => {
  const { organiser, api } = await priced({ paymentMethods: ['card'] });
  const add = (fields) =>
    organiser.post(`${api}/attendees`, { name: 'Added', email: newAddress(), ...fields });
  await add({});
  await add({ complimentary: true });
  await organiser.post(`${api}/walk-ins`, { name: 'Walked in', guests: 1 });
  const all = await organiser.all(`${api}/registrations`, 'registrations');
  expect(all.map(({ status, payment }) => [status, payment?.due])).toEqual([
    ['confirmed', 2000],
    ['confirmed', undefined],
    ['confirmed', 4000],
  ]);
});

test('a free ticket asks nothing about money', async () => {
  const event = await priced({ ticketTypes: [{ name: 'Free' }] });
  const asked = jest.spyOn(payees, 'findOne');
  const { json } = await event.register({ paymentMethod: 'card', discountCode: 'NONE' });
  expect(json.registration).toEqual({ status: 'confirmed', token: expect.any(String) });
  expect(asked).not.toHaveBeenCalled();
  asked.mockRestore();
});

describe('a sale window', () => {
  test('lets an early bird end where the regular ticket begins', async () => {
    const turn = `${inDays(3)}T12:00`;
    const event = await priced({
      ticketTypes: [
        { name: 'Early', price: 1000, saleCloses: turn },
        { name: 'Late', price: 2000, saleOpens: turn },
      ],
    });
    const tryType = async (ticketType) =>
      outcomeOf(await event.register({ ticketType, paymentMethod: 'door' }));
    expect([await tryType('early'), await tryType('late')]).toEqual(['201', '409 sale_not_open']);
    const bird = await event.buy('door', { ticketType: 'early' });
    await after(4 * DAY);
    expect([await tryType('early'), await tryType('late')]).toEqual(['409 sale_ended', '201']);
    expect(outcomeOf(await bird.change({ guests: 4 }))).toBe('409 sale_ended');
  });

  test('keeps its distance from each date of a series, through edits and moves', async () => {
    const types = (saleCloses, capacity?) => [{ name: 'Early', saleCloses, capacity }];
    const dates = await createSeries(await signedIn(site), 'FREQ=WEEKLY;COUNT=3', {
      ticketTypes: types('2031-03-11T12:00'),
    });
    const closings = async () =>
      (await dates.read('ticketTypes')).map(([{ saleCloses }]) => saleCloses.slice(5, 10));
    expect(await closings()).toEqual(['03-11', '03-18', '03-25']);
    await dates.editFrom(0, { ticketTypes: types('2031-03-11T12:00', 5) });
    expect(await closings()).toEqual(['03-11', '03-18', '03-25']);
    await dates.editFrom(1, { ticketTypes: types('2031-03-20T12:00', 5) });
    expect(await closings()).toEqual(['03-11', '03-20', '03-27']);
    await dates.editFrom(0, { start: '2031-03-19T19:00', end: '2031-03-19T21:00' });
    expect(await closings()).toEqual(['03-12', '03-21', '03-28']);
  });
});

describe('a discount code', () => {
  test('takes off a share or an amount, down to nothing but not below what a card takes', async () => {
    const discountCodes = [
      { code: 'third', percent: 33 },
      { code: 'GIFT', amount: 5000 },
      { code: 'NEARLY', amount: 1990 },
    ];
    const event = await priced({ discountCodes });
    const quoted = await site
      .visitor()
      .post(`${event.api}/quotes`, { guests: 1, discountCode: ' Third ' });
    expect(quoted.json.quote).toEqual({ amount: 2680, currency: 'EUR', discount: 1320 });
    const gift = await event.buy(undefined, { discountCode: 'gift' });
    expect(await gift.listed()).toMatchObject({ status: 'confirmed', payment: { amount: 0 } });
    expect(outcomeOf(await gift.change({ guests: 5 }))).toBe('409 price_differs');
    const { json } = await event.register({ discountCode: 'nearly', paymentMethod: 'card' });
    expect(json.error.fields.paymentMethod).toContain('€0.50');
    expect(
      (await site.visitor().get(event.api)).text + (await gift.read().then(JSON.stringify)),
    ).not.toContain('NEARLY');
  });

  test('keeps to its limit in a rush, and a use comes back when its hold ends', async () => {
    const event = await priced({ discountCodes: [{ code: 'FIRST', percent: 50, maxUses: 3 }] });
    const rush = () =>
      Promise.all(
        Array.from({ length: 15 }, () =>
          event.register({ paymentMethod: 'card', discountCode: 'FIRST' }),
        ),
      );
    for (const wait of [0, HOUR]) {
      await after(wait);
      const refused = (await rush()).filter(({ status }) => status !== 201);
      expect(refused.map(fieldsOf)).toEqual(Array(12).fill(['discountCode']));
    }
    expect((await event.organiser.get(event.api)).json.event.discountUses).toEqual([
      { code: 'FIRST', uses: 3 },
    ]);
  });

  test('keeps to its limit when a decline is taken back', async () => {
    const discountCodes = [{ code: 'ONCE', percent: 50, maxUses: 1 }];
    const event = await priced({ discountCodes, needsApproval: true });
    const first = await event.buy('door', { discountCode: 'ONCE' });
    await first.manage({ action: 'decline' });
    const second = await event.buy('door', { discountCode: 'ONCE' });
    expect(fieldsOf(await first.manage({ action: 'approve' }))).toEqual(['discountCode']);
    await second.cancel();
    await first.manage({ action: 'approve' });
    expect(await first.status()).toBe('confirmed');
  });

  test('is still counted in a backup, as are the seats that are held', async () => {
    const event = await priced({ discountCodes: [{ code: 'HALF', percent: 50 }] });
    await event.buy('transfer', { discountCode: 'HALF' });
    await (await event.buy('door', { discountCode: 'HALF' })).cancel();
    const { seats } = (await snapshotOf(await events.findOne({ slug: event.slug }))).event;
    expect(seats).toMatchObject({ tallies: [{ taken: 1 }], discountUses: [{ uses: 1 }] });
  });

  test('cannot be found by trying: after too many misses a hit looks the same', async () => {
    const event = await priced({ discountCodes: [{ code: 'SECRET', percent: 100 }] });
    const guess = (discountCode) => site.visitor().post(`${event.api}/quotes`, { discountCode });
    await withSettings({ TURNOUT_RATE_LIMIT: 'on' }, async () => {
      await Promise.all(Array.from({ length: 51 }, (_, n) => guess(`MISS${n}`)));
      expect((await guess('SECRET')).status).toBe(429);
      expect((await event.register({ discountCode: 'SECRET' })).status).toBe(429);
      expect((await event.register({ paymentMethod: 'door' })).status).toBe(201);
    });
  });
});
