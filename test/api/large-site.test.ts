import { accounts } from '@/lib/features/accounts/schema';
import { lookupOf } from '@/lib/features/events/lookup';
import { loadMonth } from '@/lib/features/events/month';
import { nextUp } from '@/lib/features/events/next-up';
import { scheduleOf } from '@/lib/features/events/schedule';
import { events, inputOf } from '@/lib/features/events/schema';
import { countFollowers } from '@/lib/features/followers/queries';
import { followers } from '@/lib/features/followers/schema';
import { notifyOrganisers } from '@/lib/features/notifications/commands';
import { notifications } from '@/lib/features/notifications/schema';
import { newId } from '@/lib/platform/db/ids';
import { loadAttention } from '@/lib/screens/dashboard/attention';
import { loadOwnEvents } from '@/lib/screens/dashboard/own-events';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { documentsReadDuring } from '@/test/support/query-plans';
import { setClock } from '@/test/support/world';

const site = serveApi();
const NOW = '2031-02-01T12:00Z';
const CROWD = 620;
let organiser, account, model;

const times = (length, make) => Array.from({ length }, (_, n) => make(n));

async function newOrganiser() {
  const client = await signedIn(site);
  return [client, await accounts.findOne({ _id: client.id })];
}

// Twenty events on each day of March.
beforeAll(async () => {
  setClock(NOW);
  [organiser, account] = await newOrganiser();
  const { slug } = await organiser.createEvent({ start: '2031-04-15T18:00' });
  model = await events.findOne({ slug });
  const crowd = times(CROWD, (n) => {
    const _id = newId();
    const start = `2031-03-${String((n % 31) + 1).padStart(2, '0')}T18:00`;
    const input = { ...inputOf(model), start };
    const event = { ...input, ...scheduleOf(input) };
    return { ...model, ...event, ...lookupOf(_id, event), _id, slug: `crowd-${n}` };
  });
  await events.insertMany(crowd);
});
beforeEach(() => setClock(NOW));

test('a month reads five events for each day, however many there are', async () => {
  let month;
  const read = await documentsReadDuring(async () => (month = await loadMonth('2031-03-01', 'en')));
  expect(month.days.every((day) => day.events.length === 4 && day.hasMore)).toBe(true);
  expect(read).toBeLessThanOrEqual(31 * 5);
});

test('the home page looks for exhibitions without reading the other events', async () => {
  const load = () => nextUp({ limit: 8 }, 3, 'en');
  expect((await load()).upcoming).toHaveLength(8);
  expect(await documentsReadDuring(load)).toBeLessThan(30);
});

test('the dashboard finds what waits without reading the other events, even once no notification is left', async () => {
  const start = '2031-07-01T10:00';
  const asking = await organiser.createEvent({ start, title: 'Asking', needsApproval: true });
  const held = await organiser.createEvent({
    start: '2031-07-02',
    title: 'Held',
    comments: 'held',
  });
  await organiser.createEvent({ start, needsApproval: true, comments: 'held' });
  await site.visitor().register(asking.slug);
  const comment = { name: 'Ada', email: newAddress(), text: 'Hello' };
  await site.visitor().post(`/api/events/${held.slug}/comments`, comment);
  await notifications.deleteMany({ accountId: account._id });

  const load = () => loadAttention(account, 'en');
  expect(await load()).toMatchObject([
    { title: 'Asking', requests: 1, comments: 0 },
    { title: 'Held', requests: 0, comments: 1 },
  ]);
  expect(await documentsReadDuring(load)).toBeLessThan(20);
});

test('nor does it read every notification of requests that have long been decided', async () => {
  const [other, theirs] = await newOrganiser();
  const decided = await events.findOne({ slug: (await other.createEvent()).slug });
  await notifyOrganisers(decided, 'request', times(200, newId));
  const { slug } = await other.createEvent({ needsApproval: true });
  await site.visitor().register(slug);
  // Its request is now found only through the notification, which comes after the 200.
  await events.updateOne({ slug }, { $set: { needsApproval: false } });

  const load = () => loadAttention(theirs, 'en');
  expect(await load()).toMatchObject([{ slug, requests: 1 }]);
  expect(await documentsReadDuring(load)).toBeLessThan(40);
});

test('followers are counted without being read', async () => {
  await followers.insertMany(
    times(50, (n) => ({
      _id: newId(),
      token: `token-${n}`,
      emailKey: newAddress(),
      organiserId: account._id,
      confirmedAt: n < 10 ? null : new Date(),
    })),
  );
  expect(await countFollowers(account._id)).toBe(40);
  expect(await documentsReadDuring(() => countFollowers(account._id))).toBe(0);
});

test('so are the further dates of a series', async () => {
  const [other, theirs] = await newOrganiser();
  await other.createEvent({ start: '2031-08-01T10:00', repeat: 'FREQ=DAILY;COUNT=60' });
  const load = () => loadOwnEvents(theirs, { limit: '1' }, 'en');
  expect((await load()).events).toMatchObject([{ series: { more: 59 } }]);
  // The 59 are passed over once, in looking for an event that is not of the series.
  expect(await documentsReadDuring(load)).toBeLessThan(90);
});
