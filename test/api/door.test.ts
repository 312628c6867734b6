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
