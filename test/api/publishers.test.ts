import { eventInput, events } from '@/lib/features/events/schema';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { extendSeries } from '@/lib/workflows/publishing/extend-series';
import { loadReviewQueue } from '@/lib/workflows/admin/review-queue';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress, PASSWORD } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const { mailTo } = serveMail();
const visitor = site.visitor();
let administrator, veteran;

beforeAll(async () => {
  [administrator, veteran] = [await signedIn(site, { administrator: true }), await signedIn(site)];
  await administrator.patch('/api/site', { signup: 'review' });
});

const isPublic = async ({ slug }) => (await visitor.get(`/api/events/${slug}`)).status === 200;
const decide = ({ slug }, fields) => administrator.post(`/api/admin/reviews/${slug}`, fields);
const setAccount = ({ id }, fields) => administrator.patch(`/api/admin/accounts/${id}`, fields);
const publish = (client, { slug }) => client.patch(`/api/events/${slug}`, { status: 'published' });
const queueOf = async ({ id }) =>
  (await loadReviewQueue('en')).filter(({ ownerId }) => ownerId === id);

test('a newcomer’s event waits until it is approved, and an earlier account’s does not', async () => {
  const newcomer = await signedIn(site);
  const event = await newcomer.createEvent({ title: 'Reading' });
  expect(event).toMatchObject({ status: 'draft', review: { state: 'waiting' } });
  expect((await visitor.register(event.slug)).status).toBe(404);
  expect((await visitor.get('/api/events?q=reading')).json.events).toEqual([]);
  expect(await isPublic(await veteran.createEvent())).toBe(true);

  expect((await decide(event, { decision: 'approve' })).status).toBe(204);
  expect((await visitor.get(`/api/events/${event.slug}`)).json.event).not.toHaveProperty('review');
  expect((await mailTo(newcomer.email)).map(({ subject }) => subject)).toEqual([
    'Approved: Reading',
  ]);
  expect((await mailTo(newcomer.email))[0].text).toMatch(
    new RegExp(`Open your event:\\s+\\S+/events/${event.slug}`),
  );
  expect((await decide(event, { decision: 'approve' })).status).toBe(409);
  expect(await isPublic(await newcomer.createEvent())).toBe(false);
});

test('a declined event is told why, and can be sent again', async () => {
  const newcomer = await signedIn(site);
  const event = await newcomer.createEvent();
  expect((await decide(event, { decision: 'decline' })).json.error.fields).toHaveProperty('reason');
  await decide(event, { decision: 'decline', reason: 'It names no place.' });

  expect((await mailTo(newcomer.email))[0].text).toContain('It names no place.');
  expect((await newcomer.get(`/api/events/${event.slug}`)).json.event.review).toEqual({
    state: 'declined',
    reason: 'It names no place.',
  });
  expect(await queueOf(newcomer)).toEqual([]);
  await publish(newcomer, event);
  expect([await isPublic(event), (await queueOf(newcomer)).length]).toEqual([false, 1]);
});

test('no other way makes a newcomer’s event public', async () => {
  const newcomer = await signedIn(site);
  const draft = await newcomer.createEvent({ status: 'draft' });
  const helper = await signedIn(site, { publishing: 'allowed' });
  await join(newcomer, draft.slug, helper, 'co-organiser');
  await publish(helper, draft);
  await newcomer.patch(`/api/events/${draft.slug}`, {
    status: 'published',
    review: { approved: true },
  });
  await newcomer.patch(`/api/events/${draft.slug}`, { status: 'cancelled' });
  const others = [
    await newcomer.createEvent({ unlisted: true }),
    await newcomer.createEvent({ status: 'cancelled' }),
  ];
  expect(await Promise.all([draft, ...others].map(isPublic))).toEqual([false, false, false]);

  const { id } = (
    await newcomer.post('/api/imports?timeZone=UTC', `Title,Date\nBazaar,${inDays(9)}`)
  ).json.import;
  await newcomer.post(`/api/imports/${id}/confirm`);
  while ((await newcomer.get(`/api/imports/${id}`)).json.import.status === 'importing');
  expect((await queueOf(newcomer)).map(({ title }) => title)).toContain('Bazaar');
  expect((await visitor.get('/api/events?q=bazaar')).json.events).toEqual([]);
  await newcomer.post(`/api/imports/${id}/undo`);
  while ((await newcomer.get(`/api/imports/${id}`)).json.import.status === 'undoing');
  expect((await queueOf(newcomer)).map(({ title }) => title)).not.toContain('Bazaar');
});

test('what was changed after the administrator looked is not approved', async () => {
  const newcomer = await signedIn(site);
  const event = await newcomer.createEvent();
  await newcomer.patch(`/api/events/${event.slug}`, { title: 'Something else' });
  const { json } = await decide(event, { decision: 'approve', revision: event.revision });
  expect([json.error.code, await isPublic(event)]).toEqual(['changed_since_review', false]);
});

test('a series is one row, one decision and one mail, and one organiser cannot fill the queue', async () => {
  const newcomer = await signedIn(site);
  const fields = {
    title: 'Club',
    start: `${inDays(9)}T18:00`,
    timeZone: 'UTC',
    repeat: 'FREQ=WEEKLY;COUNT=3',
  };
  const { occurrences } = (await newcomer.post('/api/events', fields)).json;
  expect(await queueOf(newcomer)).toMatchObject([{ dates: 3 }]);
  await decide(occurrences[0], { decision: 'approve' });
  expect(await Promise.all(occurrences.map(isPublic))).toEqual([true, true, true]);
  expect(await mailTo(newcomer.email)).toHaveLength(1);

  const more = await Promise.all([1, 2, 3, 4].map(() => newcomer.createEvent()));
  expect(await queueOf(newcomer)).toHaveLength(3);
  await decide(more[0], { decision: 'approve', admit: true });
  more.push(await newcomer.createEvent());
  expect(await Promise.all(more.map(isPublic))).toEqual(Array(5).fill(true));
});

const weekly = async (client, repeat = 'FREQ=WEEKLY;COUNT=2') =>
  (
    await client.post('/api/events', {
      title: 'Club',
      start: `${inDays(9)}T18:00`,
      timeZone: 'UTC',
      repeat,
    })
  ).json.occurrences;
const editFollowing = (client, { slug }, changes) =>
  client.patch(`/api/events/${slug}?scope=following`, changes);

test.each(['draft', 'cancelled'])(
  'a waiting series that is made %s leaves the queue, and stays private',
  async (status) => {
    const newcomer = await signedIn(site);
    const dates = await weekly(newcomer);
    await editFollowing(newcomer, dates[0], { location: 'Hall' });
    expect(await queueOf(newcomer)).toMatchObject([{ dates: 2 }]);
    await editFollowing(newcomer, dates[0], { status });
    expect([await queueOf(newcomer), await isPublic(dates[0]), await isPublic(dates[1])]).toEqual([
      [],
      false,
      false,
    ]);
    await editFollowing(newcomer, dates[0], { status: 'published' });
    expect(await queueOf(newcomer)).toMatchObject([{ dates: 2 }]);
  },
);

test.each([
  ['approve', 'published'],
  ['decline', 'draft'],
])('to %s a series holds for the dates that it gets later', async (decision, status) => {
  const newcomer = await signedIn(site);
  const dates = await weekly(newcomer, 'FREQ=MONTHLY');
  await decide(dates[0], { decision, reason: 'Looked at' });
  setClock(Date.now() + 100 * 86_400_000);
  await extendSeries();
  const made = await events.find({ ownerId: newcomer.id }).toArray();
  expect(made.length).toBeGreaterThan(dates.length);
  expect([[...new Set(made.map((date) => date.status))], await queueOf(newcomer)]).toEqual([
    [status],
    [],
  ]);
});

test('someone who may no longer publish can still cancel, and a new pattern gives them drafts', async () => {
  const person = await signedIn(site, { publishing: 'allowed' });
  const [hidden, dates] = [await person.createEvent(), await weekly(person)];
  await person.patch(`/api/events/${hidden.slug}`, { status: 'draft' });
  await setAccount(person, { publishing: 'refused' });
  const cancelled = await person.patch(`/api/events/${hidden.slug}`, { status: 'cancelled' });
  expect(cancelled.json.event.status).toBe('cancelled');
  expect((await editFollowing(person, dates[0], { repeat: 'FREQ=WEEKLY;COUNT=3' })).status).toBe(
    200,
  );
  expect(await events.countDocuments({ ownerId: person.id, status: 'draft' })).toBe(1);
});

test('work that is still going on publishes nothing for a suspended or deleted account', async () => {
  const { id } = await signedIn(site, { publishing: 'allowed', suspended: true });
  const input = eventInput.parse({ title: 'Late', start: inDays(9), timeZone: 'UTC' });
  for (const ownerId of [id, 'deleted'])
    await expect(createEvent(input, { ownerId })).rejects.toMatchObject({ status: 403 });
});

test('an administrator decides who may publish and who administers, but not for themselves', async () => {
  const person = await signedIn(site);
  const waiting = await person.createEvent();
  await setAccount(person, { publishing: 'allowed' });
  expect(await isPublic(waiting)).toBe(true);

  const draft = await person.createEvent({ status: 'draft' });
  await setAccount(person, { publishing: 'refused' });
  expect([
    (await person.post('/api/events', {})).status,
    (await publish(person, draft)).status,
  ]).toEqual([403, 403]);
  expect((await person.patch(`/api/events/${waiting.slug}`, { status: 'cancelled' })).status).toBe(
    200,
  );

  await setAccount(person, { administrator: true });
  expect((await person.patch('/api/site', {})).status).toBe(200);
  await setAccount(person, { administrator: false });
  expect((await person.patch('/api/site', {})).status).toBe(403);
  expect((await setAccount(administrator, { administrator: false })).status).toBe(409);
});

test('an invited organiser is not reviewed, and TURNOUT_SIGNUP wins over the setting', async () => {
  const invited = await signedIn(site);
  const { url } = (await administrator.post('/api/admin/invitations', { email: invited.email }))
    .json.invitation;
  await invited.post(`/api${new URL(url).pathname}`);
  expect(await isPublic(await invited.createEvent())).toBe(true);

  await withSettings({ TURNOUT_SIGNUP: 'invite' }, async () => {
    const { status } = await visitor.post('/api/accounts', {
      name: 'A',
      email: newAddress(),
      password: PASSWORD,
    });
    expect(status).toBe(403);
  });
});
