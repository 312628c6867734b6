import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { pricedEvent } from '@/test/support/paying';
import { serveStripe } from '@/test/support/serve-stripe';
import { outcomeOf } from '@/test/support/tickets';

process.env.TURNOUT_TRUSTED_PROXIES = '1';
const site = serveApi();
const stripe = serveStripe();

const priced = (fields?) => pricedEvent(site, stripe, { capacity: 60, maxGuests: 9, ...fields });
const tenSeats = { paymentMethod: 'transfer', guests: 9 };
const bookMany = (event, length: number) =>
  Promise.all(Array.from({ length }, () => event.register(tenSeats)));

test('a burst from one network address holds half of the seats, and others can have the rest', async () => {
  const event = await priced();
  const outcomes = (await bookMany(event, 8)).map(outcomeOf).sort();
  expect(outcomes).toEqual([...Array(3).fill('201'), ...Array(5).fill('429 too_many_unpaid')]);

  const order = { name: 'Elsewhere', email: newAddress(), ticketType: 'seat', ...tenSeats };
  const elsewhere = { 'x-forwarded-for': '203.0.113.7' };
  await site.visitor().post(`${event.api}/registrations`, order, elsewhere);
  expect(await event.seats()).toMatchObject({ taken: 40 });
  expect(outcomeOf(await event.register({ paymentMethod: 'door' }))).toBe('201');
  expect(outcomeOf(await (await priced()).register(tenSeats))).toBe('201');
});

test('a school can book every seat, as long as it pays', async () => {
  const event = await priced();
  for (let party = 0; party < 6; party++) await event.paid('card', { guests: 9 });
  expect(await event.seats()).toMatchObject({ taken: 60 });
});

test('an unpaid party cannot grow past the limit, but can shrink', async () => {
  const event = await priced();
  await bookMany(event, 2);
  await event.buy('transfer');
  const growing = await event.buy('transfer', { guests: 1 });
  expect(outcomeOf(await growing.change({ guests: 9 }))).toBe('429 too_many_unpaid');
  expect(outcomeOf(await growing.change({ guests: 0 }))).toBe('200');
});

test('the waitlist counts, and an event without a capacity has no limit', async () => {
  const small = await priced({ capacity: 10 });
  await bookMany(small, 5);
  expect(await small.seats()).toMatchObject({ taken: 10, waitlisted: 1 });
  const unlimited = await priced({ capacity: null });
  await bookMany(unlimited, 5);
  expect(await unlimited.seats()).toMatchObject({ taken: 50 });
});
