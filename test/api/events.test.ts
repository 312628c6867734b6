import { comments } from '@/lib/features/comments/schema';
import { registrations } from '@/lib/features/registrations/schema';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';

const site = serveApi();
let organiser;
beforeAll(async () => (organiser = await site.organiser()));

const refusalOf = async (fields) => {
  const event = {
    title: 'Refused',
    start: '2031-05-01T18:00',
    timeZone: 'Europe/Berlin',
    ...fields,
  };
  const { status, json } = await organiser.post('/api/events', event);
  expect(status).toBe(422);
  return json.error.fields;
};

test('a timed event is read with its instants and local dates', async () => {
  const { slug } = await organiser.createEvent({
    start: '2031-03-14T18:30',
    end: '2031-03-15T00:00',
    timeZone: 'pacific/auckland',
  });
  expect((await site.visitor().get(`/api/events/${slug}`)).json.event).toMatchObject({
    start: '2031-03-14T18:30',
    timeZone: 'Pacific/Auckland',
    allDay: false,
    startsAt: '2031-03-14T05:30:00Z',
    endsAt: '2031-03-14T11:00:00Z',
    startDate: '2031-03-14',
    endDate: '2031-03-14',
    capacity: null,
    waitlist: true,
    status: 'published',
  });
});

test('an all-day event includes its last day, across a change of the clocks', async () => {
  expect(await organiser.createEvent({ start: '2031-03-29', end: '2031-03-30' })).toMatchObject({
    allDay: true,
    startsAt: '2031-03-28T23:00:00Z',
    endsAt: '2031-03-30T22:00:00Z',
    endDate: '2031-03-30',
  });
});

test('a clock time that is skipped is explained', async () => {
  expect((await refusalOf({ start: '2031-03-30T02:30' })).start).toMatch(
    /02:30 does not exist.*go forward/,
  );
});

test('a clock time that occurs twice is explained, and either can be chosen', async () => {
  const start = '2031-10-26T02:30';
  expect((await refusalOf({ start })).start).toMatch(/occurs twice/);
  expect((await organiser.createEvent({ start, repeatedHour: 'first' })).startsAt).toBe(
    '2031-10-26T00:30:00Z',
  );
  expect((await organiser.createEvent({ start, repeatedHour: 'second' })).startsAt).toBe(
    '2031-10-26T01:30:00Z',
  );
});

test.each([
  [{ title: '  ' }, 'title', /required/],
  [{ title: 'x'.repeat(201) }, 'title', /at most 200/],
  [{ title: { $ne: null } }, 'title', /type string/],
  [{ start: '2031-02-30T10:00' }, 'start', /date that exists/],
  [{ start: '2031-05-01T10:00Z' }, 'start', /no offset/],
  [{ end: '2031-05-01T17:00' }, 'end', /before the start/],
  [{ end: '2031-05-02' }, 'end', /both have a time/],
  [{ end: '2033-05-01T10:00' }, 'end', /at most 366 days/],
  [{ timeZone: 'Mars/Olympus' }, 'timeZone', /name of a time zone/],
  [{ url: 'javascript:alert(1)' }, 'url', /https/],
  [{ capacity: 2.5 }, 'capacity', /whole number/],
  [{ capacity: -1 }, 'capacity', /lowest allowed is 0/],
  [{ questions: [{ label: 'Size', kind: 'choice' }] }, 'questions.0.choices', /two choices/],
])('%j is refused with the field and the cause', async (fields, field, cause) => {
  expect((await refusalOf(fields))[field]).toMatch(cause);
});

test('events with one title get different slugs, which survive a new title', async () => {
  const created = await Promise.all(
    [1, 2, 3, 4, 5].map(() => organiser.createEvent({ title: 'Twin' })),
  );
  expect(new Set(created.map(({ slug }) => slug)).size).toBe(5);
  const { json } = await organiser.patch('/api/events/twin', { title: 'Renamed' });
  expect(json.event).toMatchObject({ slug: 'twin', title: 'Renamed', start: created[0].start });
});

test('edits to different fields at the same time are both kept', async () => {
  const path = `/api/events/${(await organiser.createEvent()).slug}`;
  await Promise.all([
    organiser.patch(path, { location: 'Here' }),
    organiser.patch(path, { capacity: 7 }),
  ]);
  expect((await organiser.get(path)).json.event).toMatchObject({ location: 'Here', capacity: 7 });
});

test('an edit that names an older revision is refused', async () => {
  const { slug, revision } = await organiser.createEvent();
  await organiser.patch(`/api/events/${slug}`, { title: 'First', revision });
  const { status, json } = await organiser.patch(`/api/events/${slug}`, {
    title: 'Second',
    revision,
  });
  expect([status, json.error.code]).toEqual([409, 'edit_conflict']);
});

test('a draft exists only for its organiser', async () => {
  const { slug } = await organiser.createEvent({ title: 'Secret plan', status: 'draft' });
  const visitor = site.visitor();
  expect((await organiser.get(`/api/events/${slug}`)).status).toBe(200);
  for (const path of ['', '/seats', '/comments'])
    expect((await visitor.get(`/api/events/${slug}${path}`)).status).toBe(404);
  expect((await visitor.register(slug)).status).toBe(404);
  expect((await visitor.get('/api/events?q=secret')).json.events).toEqual([]);
});

test('nothing public holds the online link or the organiser’s address', async () => {
  const { slug } = await organiser.createEvent({
    title: 'Streamed',
    onlineUrl: 'https://example.org/private-call',
  });
  for (const path of [
    `/api/events/${slug}`,
    '/api/events?q=streamed',
    '/api/events?q=streamed&view=cards',
  ]) {
    const { text } = await site.visitor().get(path);
    expect(text).toContain('Streamed');
    expect(text).not.toContain('private-call');
    expect(text).not.toContain(organiser.email);
  }
});

test('deleting an event deletes its registrations and comments', async () => {
  const { slug } = await organiser.createEvent();
  const email = newAddress();
  await site.visitor().register(slug, { email });
  await site.visitor().post(`/api/events/${slug}/comments`, { name: 'A', email, text: 'Hello' });
  const stored = () =>
    Promise.all([registrations, comments].map((each) => each.countDocuments({ email })));
  expect(await stored()).toEqual([1, 1]);

  expect((await organiser.delete(`/api/events/${slug}`)).status).toBe(204);
  expect((await organiser.get(`/api/events/${slug}`)).status).toBe(404);
  expect(await stored()).toEqual([0, 0]);
});
