import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { eventWithTickets, outcomeOf, standings } from '@/test/support/tickets';

const site = serveApi();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await signedIn(site)));
const newEvent = (fields?) => eventWithTickets(site, organiser, fields);
const twoTypes = (a, b) => [
  { name: 'A', capacity: a },
  { name: 'B', capacity: b },
];

test('the holder changes name, guests and type, and keeps the seat and the answers', async () => {
  const { join, seats, api } = await newEvent({
    capacity: 3,
    ticketTypes: twoTypes(1, 3),
    questions: [{ label: 'Diet', required: true }],
  });
  const ticket = await join({ ticketType: 'a', answers: { diet: 'Any' } });
  const { doorCode } = await ticket.read();
  const { json } = await ticket.change({ name: 'Renamed', guests: 2, ticketType: 'b' });
  expect(json.registration).toMatchObject({
    name: 'Renamed',
    guests: 2,
    ticketType: 'b',
    status: 'confirmed',
    answers: { diet: 'Any' },
    doorCode,
  });
  expect((await seats()).ticketTypes.map(({ taken }) => taken)).toEqual([0, 3]);
  expect((await organiser.get(`${api}/check-ins?q=renamed`)).json.guests).toHaveLength(1);
});

test('more seats than are free change nothing, for the holder or the organiser', async () => {
  const { join, seats } = await newEvent({ capacity: 2 });
  const ticket = await join();
  for (const change of [ticket.change, ticket.manage])
    expect(outcomeOf(await change({ name: 'Renamed', guests: 2 }))).toBe('409 event_full');
  expect(await ticket.read()).toMatchObject({ name: 'Test Visitor', guests: 0 });
  expect((await ticket.manage({ guests: 1 })).json.registration.guests).toBe(1);
  expect((await seats()).taken).toBe(2);
});

test('of two parties that grow into the last seat at once, one gets it', async () => {
  const { join, seats } = await newEvent({ capacity: 3 });
  const tickets = [await join(), await join()];
  const replies = await Promise.all(tickets.map((one) => one.change({ guests: 1 })));
  expect(replies.map(outcomeOf).sort()).toEqual(['200', '409 event_full']);
  expect((await seats()).taken).toBe(3);
});

test('seats that a party gives up go to the waitlist, which no new guest passes', async () => {
  const { join } = await newEvent({ capacity: 3 });
  const [seated, pair, alone] = [
    await join({ guests: 1 }),
    await join({ guests: 1 }),
    await join(),
  ];
  expect(outcomeOf(await seated.change({ guests: 2 }))).toBe('409 event_full');
  await pair.change({ guests: 2 });
  expect(await standings(seated, pair, alone)).toEqual(['confirmed', 1, 2]);
  await pair.change({ guests: 0 });
  expect(await standings(seated, pair, alone)).toEqual(['confirmed', 'confirmed', 1]);
  await seated.change({ guests: 0 });
  expect(await alone.standing()).toBe('confirmed');
});

test('after registration has closed, a party can shrink but only the organiser makes it grow', async () => {
  const { join, edit } = await newEvent();
  const ticket = await join({ guests: 3 });
  await edit({ registrationCloses: `${inDays(-1)}T10:00`, maxGuests: 2 });
  expect(outcomeOf(await ticket.change({ name: 'Renamed', guests: 3 }))).toBe('200');
  expect(outcomeOf(await ticket.change({ guests: 1 }))).toBe('200');
  expect(outcomeOf(await ticket.change({ guests: 2 }))).toBe('409 registration_closed');
  expect(outcomeOf(await ticket.manage({ guests: 2 }))).toBe('200');
});

test('a ticket that is used, cancelled or over cannot be changed by its holder', async () => {
  const { join, edit, api, seats } = await newEvent();
  const [used, cancelled, over] = [await join(), await join(), await join()];
  await organiser.post(`${api}/check-ins`, { code: used.id });
  await cancelled.cancel();
  expect(outcomeOf(await used.change({ guests: 1 }))).toBe('409 ticket_used');
  expect(outcomeOf(await cancelled.change({ guests: 1 }))).toBe('409 registration_cancelled');

  await edit({ start: `${inDays(-3)}T10:00` });
  expect(outcomeOf(await over.change({ name: 'Late' }))).toBe('409 event_past');
  expect(outcomeOf(await over.cancel())).toBe('409 event_past');
  expect(outcomeOf(await cancelled.cancel())).toBe('200');
  expect(outcomeOf(await visitor.delete(`${over.path}/data`))).toBe('204');
  expect([(await visitor.get(over.path)).status, (await seats()).taken]).toEqual([404, 2]);
});

test('types that share one limit share one queue', async () => {
  const { join, seats } = await newEvent({ capacity: 1, ticketTypes: twoTypes(null, null) });
  const tickets = [];
  for (const ticketType of 'aaaab') tickets.push(await join({ ticketType }));
  expect(await standings(...tickets)).toEqual(['confirmed', 1, 2, 3, 4]);
  expect((await seats()).available).toBe(0);
});

test('seats that are kept for a waiting party are left, but available to no type', async () => {
  const { join, seats } = await newEvent({ capacity: 2, ticketTypes: twoTypes(null, null) });
  await join({ ticketType: 'a' });
  const pair = await join({ ticketType: 'a', guests: 1 });
  expect((await seats()).ticketTypes[1]).toMatchObject({ left: 1, available: 0 });
  await pair.cancel();
  expect((await seats()).ticketTypes[1]).toMatchObject({ left: 1, available: 1 });
});

test('both spellings of an international domain are one address', async () => {
  const { slug } = await newEvent();
  const statuses = [];
  for (const email of ['pat@Bücher.example', 'pat@xn--bcher-kva.example', 'pat@bucher.example'])
    statuses.push((await visitor.register(slug, { email })).status);
  expect(statuses).toEqual([201, 200, 201]);
});

test('a decline can be taken back, and the address is then taken again', async () => {
  const { join, slug } = await newEvent({ capacity: 1 });
  const [first, second] = [await join(), await join()];
  await first.manage({ action: 'decline' });
  expect((await first.manage({ action: 'approve' })).json.registration.status).toBe('waitlisted');
  expect((await visitor.register(slug, { email: first.email })).status).toBe(200);
  await second.cancel();
  expect(await first.standing()).toBe('confirmed');
});

test('a decline stays if there is no room, or if the person has registered again', async () => {
  const { join, edit } = await newEvent({ capacity: 1, waitlist: false });
  const declined = await join();
  await declined.manage({ action: 'decline' });
  await join({ email: declined.email });
  expect(outcomeOf(await declined.manage({ action: 'approve' }))).toBe('409 event_full');
  await edit({ capacity: 2 });
  expect(outcomeOf(await declined.manage({ action: 'approve' }))).toBe('409 registered_again');
  expect(await declined.standing()).toBe('declined');
});

test.each([
  ['approve', 'approve', '200'],
  ['cancel', 'cancel', '200'],
  ['decline', 'decline', '200'],
  ['cancel', 'approve', '409 registration_cancelled'],
  ['cancel', 'decline', '409 registration_cancelled'],
  ['decline', 'cancel', '409 registration_declined'],
])('after %s, %s answers %s and changes nothing', async (first, second, outcome) => {
  const ticket = await (await newEvent({ needsApproval: true })).join();
  const { status } = (await ticket.manage({ action: first })).json.registration;
  expect(outcomeOf(await ticket.manage({ action: second }))).toBe(outcome);
  expect(await ticket.standing()).toBe(status);
  await ticket.manage({ action: second, name: 'Renamed' });
  expect((await ticket.read()).name).toBe(outcome === '200' ? 'Renamed' : 'Test Visitor');
});
