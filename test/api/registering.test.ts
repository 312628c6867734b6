import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { setClock } from '@/test/support/world';

const site = serveApi();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await site.organiser()));

test('a name and an address lead to a ticket, whose cancellation frees the seat at once', async () => {
  const { slug } = await organiser.createEvent({ capacity: 1, waitlist: false });
  const { status, json } = await visitor.register(slug, { email: 'a@example.org' });
  expect([status, json.registration.status]).toEqual([201, 'confirmed']);
  expect((await visitor.register(slug)).json.error.code).toBe('event_full');

  const ticket = `/api/tickets/${json.registration.token}`;
  expect((await visitor.get(ticket)).json).toMatchObject({
    registration: { email: 'a@example.org' },
    event: { slug },
  });
  const cancellations = await Promise.all([visitor.delete(ticket), visitor.delete(ticket)]);
  expect(cancellations.map(({ json }) => json.registration.status)).toEqual([
    'cancelled',
    'cancelled',
  ]);
  expect(await visitor.seats(slug)).toMatchObject({
    capacity: 1,
    taken: 0,
    left: 1,
    waitlisted: 0,
  });
  expect((await visitor.register(slug, { email: 'a@example.org' })).status).toBe(201);
});

test('a repeated address is told so, in any case, and is not given the token', async () => {
  const { slug } = await organiser.createEvent({ capacity: 1, waitlist: false });
  await visitor.register(slug, { email: 'Same@Example.org' });
  const { status, json } = await visitor.register(slug, { email: ' same@example.ORG ' });
  expect([status, json]).toEqual([200, { registration: { status: 'already_registered' } }]);
});

test.each([
  [{ start: `${inDays(-2)}T10:00` }, 'event_past', /is over/],
  [{ status: 'cancelled' }, 'event_cancelled', /has been cancelled/],
  [{ registrationOpens: `${inDays(2)}T10:00` }, 'registration_not_open', /opens on .* 10:00 CES?T/],
  [{ registrationCloses: `${inDays(-2)}T10:00` }, 'registration_closed', /closed on/],
])('an event with %j refuses with the reason', async (fields, code, reason) => {
  const { status, json } = await visitor.register((await organiser.createEvent(fields)).slug);
  expect([status, json.error]).toEqual([409, { code, message: expect.stringMatching(reason) }]);
});

test('guests take seats, up to the event’s limit', async () => {
  const { slug } = await organiser.createEvent({ capacity: 10, maxGuests: 2 });
  expect((await visitor.register(slug, { guests: 3 })).json.error.fields.guests).toMatch(
    /highest allowed is 2/,
  );
  await visitor.register(slug, { guests: 2 });
  expect((await visitor.seats(slug)).taken).toBe(3);
});

test('questions are checked by kind, and answered alike by JSON and by a form', async () => {
  const { slug } = await organiser.createEvent({
    questions: [
      { label: 'Diet', kind: 'choice', choices: ['Vegan', 'Any'], required: true },
      { label: 'Rules', kind: 'checkbox', required: true },
      { label: 'Constructor' },
    ],
  });
  expect((await visitor.register(slug)).json.error.fields).toEqual({
    'answers.diet': 'This is required.',
    'answers.rules': 'Please tick this to continue.',
  });
  expect((await visitor.register(slug, { answers: { diet: 'Stones', rules: true } })).status).toBe(
    422,
  );

  const path = `/api/events/${slug}/registrations`;
  await visitor.register(slug, { answers: { diet: 'Any', rules: true, unknown: 'dropped' } });
  await visitor.postForm(path, {
    name: 'B',
    email: 'b@example.org',
    'answers.diet': 'Any',
    'answers.rules': 'on',
    'answers.constructor-2': '',
  });
  const answers = (await organiser.all(path, 'registrations')).map(
    (registration) => registration.answers,
  );
  expect(answers).toEqual([
    { diet: 'Any', rules: true },
    { diet: 'Any', rules: true },
  ]);
});

test('only a confirmed ticket shows the online link', async () => {
  const { slug } = await organiser.createEvent({
    capacity: 1,
    onlineUrl: 'https://example.org/call',
  });
  const linkOnNextTicket = async () => {
    const { token } = (await visitor.register(slug)).json.registration;
    return (await visitor.get(`/api/tickets/${token}`)).json.event.onlineUrl;
  };
  expect([await linkOnNextTicket(), await linkOnNextTicket()]).toEqual([
    'https://example.org/call',
    undefined,
  ]);
});

test('an invented token finds nothing', async () => {
  expect((await visitor.get(`/api/tickets/${'a'.repeat(32)}`)).status).toBe(404);
});

test('an event without an end takes registrations until its day is over', async () => {
  const { slug } = await organiser.createEvent({ start: '2031-05-01T09:00' });
  const statuses = [];
  for (const now of ['2031-05-01T21:59Z', '2031-05-01T22:01Z']) {
    setClock(now);
    statuses.push((await visitor.register(slug)).status);
  }
  expect(statuses).toEqual([201, 409]);
});
