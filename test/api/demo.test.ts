import { events } from '@/lib/features/events/schema';
import { collection } from '@/lib/platform/db/database';
import { jobs } from '@/lib/tools/server/jobs';
import { addDemoEvents } from '@/lib/workflows/demo/commands';
import { accounts } from '@/lib/features/accounts/schema';
import { serveApi } from '@/test/support/api';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';

const site = serveApi();
const { server, mailTo } = serveMail();
const visitor = site.visitor();
const read = async (path) => (await visitor.get(`/api/events/${path}`)).json;

beforeAll(addDemoEvents);

test('all of it is marked as demo, and shows what the site can do', async () => {
  expect(await events.countDocuments({ demo: false })).toBe(0);
  expect(await events.countDocuments({ 'series.repeat': 'FREQ=WEEKLY;COUNT=4' })).toBe(4);
  expect(await read('dumplings-at-one-long-table/seats')).toMatchObject({
    capacity: 16,
    taken: 14,
  });
  const { comments } = await read('dumplings-at-one-long-table/comments');
  expect(comments.flatMap(({ replies }) => replies)).toMatchObject([{ byOrganiser: true }]);
  expect(await events.findOne({ span: 'long' })).toMatchObject({ admission: 'none' });

  const party = await events.findOne({ slug: 'dance-until-the-first-tram' });
  expect([party.span, party.endDate > party.startDate]).toEqual(['day', true]);
});

test('it mails nobody by itself', async () => {
  for (const days of [0, 4, 4, 4]) {
    setClock(Date.now() + days * 86_400_000);
    for (const { run } of jobs) await run();
    await mailTo();
  }
  expect(server.inbox).toEqual([]);
});

test('removing it leaves nothing, even after a visitor has followed, commented and booked', async () => {
  const administrator = await site.organiser();
  await accounts.updateOne({ email: administrator.email }, { $set: { administrator: true } });
  const workshop = '/api/events/throw-your-first-pot';
  const person = { name: 'Test Visitor', email: 'visitor@example.org' };
  const replies = [
    await visitor.post(`${workshop}/registrations`, { ...person, ticketType: 'early-bird' }),
    await visitor.post(`${workshop}/comments`, { ...person, text: 'Hello' }),
    await visitor.post('/api/organisers/turnout-demo/followers', { email: person.email }),
    await administrator.delete('/api/admin/demo'),
  ];
  expect(replies.map(({ status }) => status)).toEqual([201, 201, 201, 200]);
  expect(replies[0].json.registration).toMatchObject({
    status: 'confirmed',
    payment: { amount: 4500 },
  });

  const emptied = ['events', 'series', 'registrations', 'comments', 'followers', 'notifications'];
  for (const name of emptied)
    expect([name, await collection(name).find({}).toArray()]).toEqual([name, []]);
  expect(await accounts.countDocuments({})).toBe(1);
});
