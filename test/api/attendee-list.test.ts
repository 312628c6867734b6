import { dailyRegistrations } from '@/lib/features/attendees/daily-registrations';
import { findEvent } from '@/lib/features/events/queries';
import { serveApi } from '@/test/support/api';
import { setClock } from '@/test/support/world';

const site = serveApi();
const visitor = site.visitor();
let organiser, slug, list, tokens;

beforeAll(async () => {
  organiser = await site.organiser();
  ({ slug } = await organiser.createEvent({
    start: '2031-06-30',
    capacity: 2,
    questions: [{ label: '=Note' }, { label: 'Photos', kind: 'checkbox' }],
  }));
  list = `/api/events/${slug}/registrations`;
  tokens = [];
  for (const [now, person] of [
    [
      '2031-06-01T21:59Z',
      {
        name: '测试 Ωμέγα',
        email: 'one@example.org',
        answers: { note: 'Says "hi";\nand more', photos: true },
      },
    ],
    [
      '2031-06-01T22:01Z',
      { name: '=HYPERLINK("x")', email: 'two@example.org', answers: { note: '@SUM(A1)' } },
    ],
    ['2031-06-02T10:00Z', { name: 'Test Ångström', email: 'three@example.net' }],
  ]) {
    setClock(now);
    tokens.push((await visitor.register(slug, person)).json.registration.token);
  }
  jest.useRealTimers();
});

test.each([
  ['q=angstrom', ['three@example.net']],
  ['q=two@example.org', ['two@example.org']],
  ['status=confirmed&limit=1', ['one@example.org', 'two@example.org']],
  ['status=waitlisted&q=one', []],
])('%s finds %j', async (query, emails) => {
  expect(
    (await organiser.all(`${list}?${query}`, 'registrations')).map(({ email }) => email),
  ).toEqual(emails);
});

test('the export is UTF-8 with a mark, holds the answers, and has no formulas or tokens', async () => {
  const { text, headers } = await organiser.get(`${list}?format=csv`);
  expect(headers.get('content-disposition')).toBe(`attachment; filename="${slug}-attendees.csv"`);
  expect(text.split('\r\n')).toEqual([
    "\ufeffName,Email,Status,Guests,Ticket type,Registered,Checked in,'=Note,Photos",
    '测试 Ωμέγα,one@example.org,confirmed,0,,2031-06-01 23:59,,"Says ""hi"";\nand more",yes',
    `"'=HYPERLINK(""x"")",two@example.org,confirmed,0,,2031-06-02 00:01,,'@SUM(A1),no`,
    'Test Ångström,three@example.net,waitlisted,0,,2031-06-02 12:00,,,no',
    '',
  ]);
  expect((await organiser.get(`${list}?format=csv&separator=semicolon&locale=de`)).text).toContain(
    'Name;E-Mail;Status',
  );
  expect((await organiser.get(list)).text).not.toContain(tokens[0]);
});

test('registrations are counted by day in the event’s zone', async () => {
  setClock('2031-06-03T12:00Z');
  expect((await dailyRegistrations(await findEvent(slug), 'en')).slice(-3)).toEqual([
    { label: '1 Jun', count: 1 },
    { label: '2 Jun', count: 2 },
    { label: '3 Jun', count: 0 },
  ]);
});

test('the holder of a ticket can change their answers', async () => {
  const { json } = await visitor.patch(`/api/tickets/${tokens[2]}`, { answers: { note: 'Later' } });
  expect(json.registration.answers).toEqual({ note: 'Later', photos: false });
});

test('a registration can be managed only through its own event', async () => {
  const [{ id }] = (await organiser.get(list)).json.registrations;
  const stranger = await site.organiser();
  const path = `/api/events/${(await stranger.createEvent()).slug}/registrations/${id}`;
  expect([
    (await stranger.patch(path, { action: 'cancel' })).status,
    (await stranger.delete(path)).status,
  ]).toEqual([404, 404]);
});
