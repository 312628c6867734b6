import { findAccount } from '@/lib/features/accounts/queries';
import { markSeen } from '@/lib/features/notifications/commands';
import { notifications } from '@/lib/features/notifications/schema';
import { findEvent } from '@/lib/features/events/queries';
import { loadAttention } from '@/lib/screens/dashboard/attention';
import { countNewMessages } from '@/lib/workflows/notifications/queries';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';
import { accounts } from '@/lib/features/accounts/schema';

const site = serveApi();
const { mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();
let owner, slug;
/** Noon in UTC, on a day to come. */
let now = new Date().setUTCHours(36, 0, 0, 0);
const pass = (seconds) => setClock((now += seconds * 1000));
const after = (seconds, { email }) => (pass(seconds), subjectsTo(email));

const person = () => ({ name: 'Visitor', email: newAddress() });
const comment = (by = visitor) =>
  by.post(`/api/events/${slug}/comments`, { ...person(), text: 'Visit spam.example' });
const attention = async ({ id }, locale = 'en') => loadAttention(await findAccount(id), locale);
const choose = (frequency) => owner.patch('/api/account/notifications', { frequency });

beforeEach(async () => {
  pass(0);
  owner = await signedIn(site);
  ({ slug } = await owner.createEvent({ title: 'Club', needsApproval: true }));
});

test('a rush is one mail, without the visitors’ words, and the next comes ten minutes later', async () => {
  for (let n = 0; n < 5; n++) {
    await Promise.all([visitor.register(slug), visitor.register(slug), comment()]);
    expect(await after(10, owner)).toEqual([]);
  }
  expect(await after(5, owner)).toEqual(['Waiting for you at Turnout']);
  const [{ text }] = await mailTo(owner.email);
  expect(text).toMatch(/10 requests to approve: Club.*\/attendees.*5 new comments: Club/s);
  expect(text).not.toContain('spam.example');

  await comment();
  expect(await after(599, owner)).toHaveLength(1);
  expect((await after(1, owner)).slice(1)).toEqual(['1 new comment: Club']);
  expect(await after(86_400, owner)).toHaveLength(2);
});

test('co-organisers are told in their dashboard’s language; door staff and a comment’s author are not', async () => {
  const [partner, door] = [await signedIn(site), await signedIn(site)];
  await join(owner, slug, partner, 'co-organiser');
  await join(owner, slug, door, 'door');
  await attention(partner, 'de');
  await comment(owner);
  await visitor.register(slug);

  expect(await after(15, owner)).toEqual(['1 request to approve: Club']);
  expect((await subjectsTo(partner.email)).slice(1)).toEqual(['1 offene Anfrage: Club']);
  expect([(await subjectsTo(door.email)).slice(1), await attention(door)]).toEqual([[], []]);
});

test('what has been decided, deleted or seen is neither counted nor mailed', async () => {
  const { token } = (await visitor.register(slug)).json.registration;
  const [first] = [await comment(), await comment()];
  expect(await attention(owner)).toMatchObject([{ slug, requests: 1, comments: 2 }]);

  await owner.delete(`/api/events/${slug}/comments/${first.json.comment.id}`);
  await visitor.delete(`/api/tickets/${token}`);
  expect(await attention(owner)).toMatchObject([{ requests: 0, comments: 1 }]);
  await markSeen(owner.id, 'comment', (await findEvent(slug))._id);
  expect([await attention(owner), await after(15, owner)]).toEqual([[], []]);
});

test('items from before an upgrade are counted while they need a decision, but never mailed', async () => {
  await owner.patch(`/api/events/${slug}`, { comments: 'held' });
  await Promise.all([visitor.register(slug), comment()]);
  // The first release kept no notifications.
  await notifications.deleteMany({});
  expect(await attention(owner)).toMatchObject([{ requests: 1, comments: 1 }]);
  expect(await after(3600, owner)).toEqual([]);
  await visitor.register(slug);
  expect(await after(15, owner)).toEqual(['1 request to approve: Club']);
});

test('a request is still counted after approval has been switched off', async () => {
  await visitor.register(slug);
  await owner.patch(`/api/events/${slug}`, { needsApproval: false });
  expect(await attention(owner)).toMatchObject([{ slug, requests: 1 }]);
});

test('daily gathers a day into the morning’s mail', async () => {
  setClock((now = new Date(now).setUTCHours(36, 0, 0, 0)));
  await choose('daily');
  await comment();
  expect(await after(18 * 3600, owner)).toEqual([]);
  await comment();
  expect(await after(3599, owner)).toEqual([]);
  expect(await after(1, owner)).toEqual(['2 new comments: Club']);
});

test('the mail’s one-click link means never, and choosing mail again brings no backlog', async () => {
  await comment();
  await after(15, owner);
  const { url } = (await mailTo(owner.email))[0].headers.get('list').unsubscribe;
  await visitor.postForm(new URL(url).pathname, { 'List-Unsubscribe': 'One-Click' });
  expect((await owner.get('/api/account/notifications')).json).toEqual({ frequency: 'never' });

  await comment();
  expect(await after(3600, owner)).toHaveLength(1);
  expect(await attention(owner)).toMatchObject([{ comments: 2 }]);
  await choose('immediately');
  await comment();
  expect((await after(15, owner)).slice(1)).toEqual(['1 new comment: Club']);
});

test('never outlasts a change of address', async () => {
  await choose('never');
  const email = newAddress();
  await accounts.updateOne({ _id: owner.id }, { $set: { email, emailKey: email } });
  await comment();
  expect(await after(15, { email })).toEqual([]);
});

test('a contact message reaches the administrators only', async () => {
  const administrator = await signedIn(site, { administrator: true });
  await visitor.post('/api/contact', { ...person(), message: 'Hello' });
  expect(await countNewMessages(await findAccount(administrator.id))).toBe(1);
  expect(await after(15, administrator)).toEqual(['1 new contact message']);
  expect(await subjectsTo(owner.email)).toEqual([]);
});
