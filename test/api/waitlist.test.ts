import { serveApi } from '@/test/support/api';

const site = serveApi();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await site.organiser()));

/** An event, and a ticket for each party in turn. A party is its size, or its fields. */
async function crowd(fields, ...parties) {
  const { slug } = await organiser.createEvent(fields);
  const tickets = [];
  const join = async (party) => {
    const { json } = await visitor.register(
      slug,
      typeof party === 'number' ? { guests: party - 1 } : party,
    );
    tickets.push(`/api/tickets/${json.registration.token}`);
  };
  for (const party of parties) await join(party);
  const read = () =>
    Promise.all(tickets.map(async (ticket) => (await visitor.get(ticket)).json.registration));
  return {
    join,
    tickets,
    positions: async () => (await read()).map(({ status, position }) => position ?? status),
    edit: (changes) => organiser.patch(`/api/events/${slug}`, changes),
    decide: async (n, action) =>
      organiser.patch(`/api/events/${slug}/registrations/${(await read())[n].id}`, { action }),
    add: (person) =>
      organiser.post(`/api/events/${slug}/attendees`, { name: 'By hand', ...person }),
  };
}

test('each person sees their position, and a cancellation promotes the first at once', async () => {
  const { tickets, positions } = await crowd({ capacity: 1 }, 1, 1, 1);
  expect(await positions()).toEqual(['confirmed', 1, 2]);
  await visitor.delete(tickets[0]);
  expect(await positions()).toEqual(['cancelled', 'confirmed', 1]);
});

test('added seats go to the waitlist before any newcomer', async () => {
  const { edit, join, positions } = await crowd({ capacity: 1 }, 1, 1, 1);
  await Promise.all([edit({ capacity: 2 }), join(1)]);
  expect(await positions()).toEqual(['confirmed', 'confirmed', 1, 2]);
  await edit({ capacity: null });
  expect(await positions()).toEqual(Array(4).fill('confirmed'));
});

test('lowering the capacity removes nobody, and admits nobody until there is room again', async () => {
  const { edit, tickets, positions } = await crowd({ capacity: 2 }, 1, 1, 1);
  await edit({ capacity: 1 });
  await visitor.delete(tickets[0]);
  expect(await positions()).toEqual(['cancelled', 'confirmed', 1]);
});

test('a party of three is seated together, and is not passed by a smaller one', async () => {
  const { tickets, positions } = await crowd({ capacity: 4 }, 2, 3, 1);
  expect(await positions()).toEqual(['confirmed', 1, 2]);
  await visitor.delete(tickets[0]);
  expect(await positions()).toEqual(['cancelled', 'confirmed', 'confirmed']);
});

test('a party that no longer fits even the empty room holds up nobody', async () => {
  const { edit, positions } = await crowd({ capacity: 3 }, 1, 3, 1);
  await edit({ capacity: 2 });
  expect(await positions()).toEqual(['confirmed', 1, 'confirmed']);
});

test('each ticket type has its own seats and queue, inside the event’s capacity', async () => {
  const ticketTypes = [{ name: 'In person', capacity: 1 }, { name: 'Online' }];
  const [inPerson, online] = [{ ticketType: 'in-person' }, { ticketType: 'online' }];
  const { tickets, positions } = await crowd(
    { capacity: 3, ticketTypes },
    inPerson,
    inPerson,
    online,
    online,
    online,
  );
  expect(await positions()).toEqual(['confirmed', 1, 'confirmed', 'confirmed', 1]);
  await visitor.delete(tickets[2]);
  expect(await positions()).toEqual(['confirmed', 1, 'cancelled', 'confirmed', 'confirmed']);
});

test('a request holds no seat until it is approved, and rejecting someone promotes the next', async () => {
  const { decide, positions } = await crowd({ capacity: 1, needsApproval: true }, 1, 1, 1);
  await decide(1, 'approve');
  await decide(0, 'approve');
  expect(await positions()).toEqual([1, 'confirmed', 'pending']);
  await decide(1, 'decline');
  expect(await positions()).toEqual(['confirmed', 'declined', 'pending']);
});

test('neither approving nor adding by hand can exceed the capacity', async () => {
  const { decide, add, positions } = await crowd(
    { capacity: 1, needsApproval: true, waitlist: false },
    1,
  );
  expect((await add({ email: 'first@example.org' })).json.registration.status).toBe('confirmed');
  expect((await add({ email: 'second@example.org' })).json.error.code).toBe('event_full');
  expect((await decide(0, 'approve')).json.error.code).toBe('event_full');
  expect(await positions()).toEqual(['pending']);
});

test('a ticket type that people have cannot be removed', async () => {
  const { edit, positions } = await crowd({ ticketTypes: [{ name: 'Room', capacity: 1 }] }, 1, 1);
  expect((await edit({ ticketTypes: [] })).json.error.message).toContain('“Room”');
  expect(await positions()).toEqual(['confirmed', 1]);
});

test('people from before there were ticket types count as the first one', async () => {
  const { edit, join, positions } = await crowd({ capacity: 1 }, 1, 1);
  await edit({ capacity: null, ticketTypes: [{ name: 'Room', capacity: 1 }, { name: 'Online' }] });
  await join({ ticketType: 'room' });
  await join({ ticketType: 'online' });
  expect((await positions()).map((place) => place === 'confirmed')).toEqual([
    true,
    false,
    false,
    true,
  ]);
});
