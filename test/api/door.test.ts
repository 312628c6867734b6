import { attendanceOf } from '@/lib/features/attendees/attendance';
import { findEvent } from '@/lib/features/events/queries';
import { serveApi } from '@/test/support/api';

const site = serveApi();
const visitor = site.visitor();
let organiser, slug, door;

beforeAll(async () => (organiser = await site.organiser()));
beforeEach(async () => {
  ({ slug } = await organiser.createEvent({ capacity: 4 }));
  door = `/api/events/${slug}/check-ins`;
});

async function ticket(fields = {}, eventSlug = slug) {
  const { token } = (await visitor.register(eventSlug, fields)).json.registration;
  return (await visitor.get(`/api/tickets/${token}`)).json.registration;
}

test('of two doors that scan one ticket at once, one admits and the other is told when', async () => {
  const { doorCode } = await ticket({ guests: 2 });
  await ticket();
  const scans = await Promise.all([1, 2].map(() => organiser.post(door, { code: doorCode })));
  expect(scans.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect(scans.find(({ status }) => status === 409).json.error.message).toMatch(
    /already used on .*\d\d:\d\d/,
  );
  expect((await organiser.get(door)).json).toMatchObject({ arrived: 3, expected: 4 });
});

test('a check-in can be undone, and until then the ticket cannot be cancelled', async () => {
  const { id, token } = await ticket();
  await organiser.post(door, { code: id });
  expect((await visitor.delete(`/api/tickets/${token}`)).json.error.code).toBe('ticket_in_use');
  await organiser.delete(`${door}/${id}`);
  expect((await organiser.get(door)).json.arrived).toBe(0);
  expect((await organiser.post(door, { code: `${site.url}/tickets/${token}` })).status).toBe(201);
});

test('a ticket that does not admit is refused with the reason', async () => {
  const cancelled = await ticket();
  await visitor.delete(`/api/tickets/${cancelled.token}`);
  await ticket({ guests: 3 });
  const waiting = await ticket();
  const foreign = await ticket({ name: 'Elsewhere' }, (await organiser.createEvent()).slug);

  const errors = [];
  for (const code of [cancelled.doorCode, waiting.id, foreign.doorCode, 'a shopping list'])
    errors.push((await organiser.post(door, { code })).json.error);
  expect(errors.map(({ code }) => code)).toEqual([
    'ticket_cancelled',
    'ticket_waitlisted',
    'ticket_for_other_event',
    'ticket_not_found',
  ]);
  expect(JSON.stringify(errors)).not.toContain('Elsewhere');
});

test('the door finds people by name, and is not given their address', async () => {
  await ticket({ name: 'Test Müller', email: 'private@example.org' });
  await ticket();
  const { json, text } = await organiser.get(`${door}?q=mull`);
  expect(json.guests).toMatchObject([{ name: 'Test Müller', hint: 'pr…@example.org' }]);
  expect(text).not.toContain('private@');
});

test('the door cannot search by address', async () => {
  await ticket({ email: 'private@example.org' });
  expect((await organiser.get(`${door}?q=priv`)).json.guests).toEqual([]);
});

test('someone who erases their data while inside keeps their seat', async () => {
  const { id, token } = await ticket();
  await organiser.post(door, { code: id });
  await visitor.delete(`/api/tickets/${token}/data`);
  expect((await organiser.get(door)).json).toMatchObject({
    arrived: 1,
    expected: 1,
    guests: [{ name: '' }],
  });
});

test.each([
  ['j@example.com', '…@example.com'],
  ['jo@example.com', '…@example.com'],
  ['joe@example.com', 'j…@example.com'],
])('the door sees %s as %s, also where it is given as the name', async (email, hint) => {
  const { id } = await ticket({ name: `Test ${email}`, email });
  const admitted = await organiser.post(door, { code: id });
  expect(admitted.json.guest).toMatchObject({ name: `Test ${hint}`, hint });
  const again = await organiser.post(door, { code: id });
  for (const { text } of [again, await organiser.get(door), await organiser.get(`${door}?q=test`)])
    expect(text).not.toContain(email);
  expect((await organiser.get(`${door}?q=jo`)).json.guests).toEqual([]);
});

test('a walk-in or a waiting party is admitted out of turn, but only into free seats', async () => {
  await ticket();
  const tooMany = await ticket({ guests: 3 });
  const waiting = await ticket({ name: 'Waits' });
  const walkIn = (guests) =>
    organiser.post(`/api/events/${slug}/walk-ins`, { name: 'Walks', guests });
  const admit = ({ id }) => organiser.post(door, { code: id, fromWaitlist: true });

  expect((await organiser.get(`${door}?q=waits`)).json.guests).toMatchObject([{ fits: true }]);
  expect((await admit(tooMany)).json.error.code).toBe('event_full');
  expect((await admit(waiting)).json.guest).toMatchObject({ status: 'confirmed' });
  expect((await walkIn(2)).json.error.code).toBe('event_full');
  const rush = await Promise.all([walkIn(0), walkIn(0), walkIn(0)]);
  expect(rush.map(({ status }) => status).sort()).toEqual([201, 201, 409]);
  expect((await organiser.get(door)).json).toMatchObject({ arrived: 3, expected: 4 });
  expect(await organiser.all(`/api/events/${slug}/registrations`, 'registrations')).toHaveLength(5);

  expect(await attendanceOf(await findEvent(slug))).toBeNull();
  await organiser.patch(`/api/events/${slug}`, { start: '2020-01-01' });
  expect(await attendanceOf(await findEvent(slug))).toEqual({
    expected: 4,
    arrived: 3,
    walkIns: 2,
    cancelled: 0,
    waiting: 1,
  });
});

test('the door cannot admit a request that the organiser has not approved', async () => {
  await organiser.patch(`/api/events/${slug}`, { needsApproval: true });
  const { id } = await ticket();
  expect((await organiser.post(door, { code: id, fromWaitlist: true })).json.error.code).toBe(
    'ticket_pending',
  );
});
