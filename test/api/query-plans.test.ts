import { contactMessages } from '@/lib/features/contact/schema';
import { loadOwnEvents } from '@/lib/screens/dashboard/own-events';
import { loadMonth } from '@/lib/features/events/month';
import { readSite } from '@/lib/platform/site/store';
import { jobs } from '@/lib/tools/server/jobs';
import { serveApi } from '@/test/support/api';
import { signedIn } from '@/test/support/people';
import { scansDuring } from '@/test/support/query-plans';
import { loadAttention } from '@/lib/screens/dashboard/attention';
import { loadEvents } from '@/lib/workflows/admin/events';
import { calendar, entry } from '@/test/support/calendars';
import { startOutsideServer } from '@/test/support/outside-server';
import { announcements, followers } from '@/lib/features/followers/schema';
import { setClock, withSettings } from '@/test/support/world';
import { deliveriesEnded, startDeliveries } from '@/lib/platform/webhooks/deliver';
import { loadReviewQueue } from '@/lib/workflows/admin/review-queue';

const site = serveApi();

test('no list, search, month, dashboard, registration or frequent job scans a collection', async () => {
  const organiser = await signedIn(site, { administrator: true });
  const { slug } = await organiser.createEvent({ topics: ['Art'], capacity: 1 });
  const paths = [
    '',
    '?q=test event',
    '?topic=art',
    '?from=2020-01-01&to=2040-01-01',
    '?organiser=test-person',
  ].concat(
    [
      '',
      '/seats',
      '/comments',
      '/mail',
      '/check-ins',
      '/check-ins?q=test',
      '/registrations?q=test',
      '/registrations?status=waitlisted',
    ].map((path) => `/${slug}${path}`),
  );

  const scans = await scansDuring(async () => {
    const twoTickets = [
      organiser.register(slug),
      organiser.register(slug, { email: 'a@bücher.example' }),
    ];
    for (const { json } of await Promise.all(twoTickets)) {
      const changed = await organiser.patch(`/api/tickets/${json.registration.token}`, {
        guests: 0,
      });
      expect(changed.status).toBe(200);
    }
    await organiser.post(`/api/events/${slug}/walk-ins`, { name: 'Walk-in' });
    for (const path of paths) expect((await organiser.get(`/api/events${path}`)).status).toBe(200);
    for (const path of ['?cursor=f', '?status=waiting'])
      expect((await organiser.get(`/api/admin/mail${path}`)).status).toBe(200);
    for (const search of [{}, { q: 'test' }, { account: organiser.id }])
      await loadEvents({ q: '', limit: 20, ...search }, 'en');
    await loadAttention({ _id: organiser.id }, 'en');
    await jobs.find(({ name }) => name === 'mail').run();
    for (const scope of [{}, { topic: 'art' }, { organiser: 'test-person' }])
      await loadMonth('2031-03-01', 'en', scope);
    await readSite();
    for (const show of ['upcoming', 'past'])
      await loadOwnEvents({ _id: organiser.id }, { show }, 'en');
    for (const job of jobs.filter(({ everyMs }) => everyMs <= 60_000))
      await (job.hasWork ?? job.run)();
  });
  expect(scans).toEqual([]);
});

test('nor does a former link, a series or a change of its pattern', async () => {
  const organiser = await signedIn(site);
  const { slug, seriesId } = await organiser.createEvent({ repeat: 'FREQ=WEEKLY;COUNT=3' });
  const changes = { slug: 'renamed', repeat: 'FREQ=DAILY;COUNT=2' };
  const scans = await scansDuring(async () => {
    const replies = [
      await organiser.post(`/api/previews/edit/${slug}?scope=following`, changes),
      await organiser.patch(`/api/events/${slug}?scope=following`, changes),
      await organiser.get(`/api/events/${slug}`),
      await organiser.get(`/api/feeds/series/${seriesId}`),
    ];
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    await loadOwnEvents({ _id: organiser.id }, {}, 'en');
  });
  expect(scans).toEqual([]);
});

test('following a calendar and delivering its webhooks scans no collection', async () => {
  const [organiser, outside] = [await signedIn(site), await startOutsideServer()];
  await withSettings({ TURNOUT_ALLOWED_HOSTS: '127.0.0.1' }, async () => {
    const scans = await scansDuring(async () => {
      const { webhook } = (await organiser.post('/api/webhooks', { url: outside.serve('ok') }))
        .json;
      const url = outside.serve(calendar(entry('1', 'Talk')));
      const api = `/api/sources/${(await organiser.post('/api/sources', { url })).json.source.id}`;
      await organiser.post(`${api}/refresh`);
      outside.serve(calendar(entry('2', 'Fair')), url);
      await organiser.post(`${api}/refresh`);
      await startDeliveries().then(deliveriesEnded);
      for (const path of ['sources', 'webhooks', `webhooks/${webhook.id}/deliveries`])
        expect((await organiser.get(`/api/${path}`)).status).toBe(200);
      expect((await organiser.delete(`${api}?deleteEvents=true`)).status).toBe(204);
    });
    expect(scans).toEqual([]);
  }).finally(outside.stop);
});

test('a retry, a review and the site’s retention scan no collection', async () => {
  const administrator = await signedIn(site, { administrator: true });
  const newcomer = await signedIn(site, { publishing: 'reviewed' });
  await administrator.patch('/api/site', {
    retention: { attendees: 9, commenters: 9, unverified: 9 },
  });
  const scans = await scansDuring(async () => {
    const { slug } = await newcomer.createEvent({ repeat: 'FREQ=WEEKLY;COUNT=2' });
    expect(await loadReviewQueue('en')).toHaveLength(1);
    const headers = { 'idempotency-key': 'one' };
    const reply = await administrator.post(
      `/api/admin/reviews/${slug}`,
      { decision: 'approve' },
      headers,
    );
    expect(reply.status).toBe(204);
    await jobs.find(({ name }) => name === 'site retention').run();
  });
  expect(scans).toEqual([]);
});

test('nor does inviting, answering or reminding', async () => {
  const organiser = await signedIn(site);
  const [earlier, { slug }] = [await organiser.createEvent(), await organiser.createEvent()];
  const api = `/api/events/${slug}/invitations`;
  await organiser.register(earlier.slug);
  const scans = await scansDuring(async () => {
    await organiser.post(api, { emails: ['ada@example.org'], fromEvent: earlier.slug });
    const [going, silent] = (await organiser.get(api)).json.invitations;
    await organiser.post(`/api${new URL(going.url).pathname}`, { answer: 'yes' });
    for (const job of ['guest lists', 'mail']) await jobs.find(({ name }) => name === job).run();
    expect((await organiser.post(`${api}/reminders`)).status).toBe(200);
    await organiser.post('/api/tickets', { email: silent.email });
    await organiser.delete(`${api}/${silent.id}`);
  });
  expect(scans).toEqual([]);
});

test('following an organiser, announcing their events and asking for feedback scan no collection', async () => {
  const organiser = await signedIn(site);
  const { handle } = (await organiser.get('/api/account')).json.account;
  const { slug } = await organiser.createEvent({ askFeedback: true });
  const scans = await scansDuring(async () => {
    await organiser.post(`/api/organisers/${handle}/followers`, { email: organiser.email });
    const { token } = await followers.findOne({ organiserId: organiser.id });
    await organiser.post(`/api/following/${token}/confirmation`);
    await organiser.createEvent({ repeat: 'FREQ=WEEKLY;COUNT=2' });
    setClock(Date.now() + 3_600_000);
    await jobs.find(({ name }) => name === 'followers').run();
    expect(await announcements.findOne({ _id: organiser.id })).toMatchObject({ finished: true });
    expect((await organiser.get(`/api/events/${slug}/feedback`)).status).toBe(200);
  });
  expect(scans).toEqual([]);
});

test('control: a query that has no index is noticed', async () => {
  await contactMessages.insertOne({ _id: 'one' });
  expect(await scansDuring(() => contactMessages.findOne({ name: 'Anyone' }))).toHaveLength(1);
});
