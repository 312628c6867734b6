import { accounts } from '@/lib/features/accounts/schema';
import { takeAllowance } from '@/lib/features/mail-rules/allowance';
import { DAILY_BUDGET } from '@/lib/features/mail-rules/limits';
import { outbox } from '@/lib/platform/mail/outbox';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const { server, mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();
let administrator;
let now = Date.now();
const pass = (minutes) => setClock((now += minutes * 60_000));
beforeAll(async () => (administrator = await signedIn(site, { administrator: true })));
beforeEach(() => pass(1));

/** A new account with an event. */
async function newcomer(fields = {}) {
  const client = await signedIn(site, { trusted: false, ...fields });
  const { slug } = await client.createEvent({ title: 'Sale' });
  const api = `/api/events/${slug}`;
  return Object.assign(client, {
    slug,
    api,
    add: (email) => client.post(`${api}/attendees`, { name: 'Anyone', email }),
    write: (subject) => client.post(`${api}/messages`, { subject, text: 'Buy' }),
    log: async () => (await client.get(`${api}/mail`)).json,
    judge: (changes) => administrator.patch(`/api/admin/accounts/${client.id}`, changes),
  });
}

async function registered(slug, email = newAddress()) {
  const { token } = (await visitor.register(slug, { email })).json.registration;
  return { email, ticket: `/api/tickets/${token}` };
}

test('what an unverified account starts waits, says why, and goes in order once it is verified', async () => {
  const organiser = await newcomer();
  const [added, invited] = [newAddress(), newAddress()];
  const replies = [
    await organiser.add(added),
    await organiser.write('Offer'),
    await organiser.post(`${organiser.api}/team`, { email: invited, role: 'door' }),
  ];
  await mailTo();
  await organiser.patch(organiser.api, { location: 'spam.example' });

  expect(replies.map(({ status }) => status)).toEqual([201, 201, 201]);
  expect([await mailTo(added), await mailTo(invited)]).toEqual([[], []]);
  expect(await organiser.log()).toMatchObject({
    heldMail: { reason: 'unverified', count: 4 },
    counts: { waiting: 3 },
    mail: Array(3).fill({ status: 'waiting', reason: 'unverified' }),
  });

  await organiser.post('/api/verifications');
  await organiser.post(
    linkIn((await mailTo(organiser.email))[0]).replace('verify', 'api/verifications'),
  );
  expect(await subjectsTo(added)).toEqual(['You’re in: Sale', 'Offer', 'Updated: Sale']);
  expect([(await mailTo(invited)).length, (await organiser.log()).heldMail]).toEqual([1, null]);
});

test('people who registered themselves get tickets, changes and cancellations past held mail', async () => {
  const organiser = await newcomer();
  const { email } = await registered(organiser.slug);
  await organiser.write('Offer');
  for (const changes of [{ location: 'The park' }, { status: 'cancelled' }]) {
    await mailTo();
    await organiser.patch(organiser.api, changes);
  }
  expect(await subjectsTo(email)).toEqual(['You’re in: Sale', 'Updated: Sale', 'Cancelled: Sale']);
});

test('a verified account has a daily budget, which renews, and which trust lifts', async () => {
  const organiser = await newcomer({ verified: true });
  const people = Array.from({ length: 5 }, newAddress);
  const reached = () => mailTo().then(() => people.filter((to) => server.to(to).length > 0));
  await takeAllowance('account', organiser.id, 1);
  pass(60);
  await takeAllowance('account', organiser.id, DAILY_BUDGET - 3);
  for (const email of people) await organiser.add(email);

  expect(await reached()).toEqual(people.slice(0, 2));
  expect((await organiser.log()).heldMail).toEqual({ reason: 'budget', count: 3 });
  pass(23 * 60);
  expect(await reached()).toEqual(people.slice(0, 3));
  await organiser.judge({ trusted: true });
  expect(await reached()).toEqual(people);
});

test('without SMTP nothing is held', async () => {
  await withSettings({ SMTP_URL: '' }, async () => {
    const organiser = await newcomer();
    await organiser.add(newAddress());
    await mailTo();
    expect((await organiser.log()).counts).toMatchObject({ waiting: 0, saved: 1 });
  });
});

test('a suspension drops what waits, also a message whose copies are yet to be made', async () => {
  const organiser = await newcomer({ trusted: true });
  const [added, { email }] = [newAddress(), await registered(organiser.slug)];
  await organiser.add(added);
  await organiser.write('Offer');
  await organiser.judge({ suspended: true });
  await mailTo();
  await organiser.judge({ suspended: false });
  expect([await subjectsTo(added), await subjectsTo(email)]).toEqual([[], []]);
});

test('deleting an account does not free its held mail', async () => {
  const organiser = await newcomer();
  const added = newAddress();
  await organiser.add(added);
  await organiser.patch(organiser.api, { status: 'cancelled' });
  await organiser.delete('/api/account', {});
  expect([await accounts.findOne({ _id: organiser.id }), await mailTo(added)]).toEqual([null, []]);
  expect(await outbox.countDocuments({ to: added })).toBe(0);
});

test('forms cause ten mails an hour to an address, and then one that has the latest ticket', async () => {
  const organiser = await newcomer();
  const email = newAddress();
  for (let n = 0; n < 12; n++) {
    const { ticket } = await registered(organiser.slug, email);
    await mailTo();
    // Erasing takes the records of the mail away, which must not make room for more.
    await visitor.delete(n % 2 ? ticket : `${ticket}/data`);
  }
  await visitor.post('/api/newsletter', { email });
  const { ticket } = await registered(organiser.slug, email);
  pass(59);
  expect(await mailTo(email)).toHaveLength(10);

  pass(1);
  const [summary, ...more] = (await mailTo(email)).slice(10);
  expect([summary.subject, more]).toEqual(['More mail for you from Turnout', []]);
  expect(summary.text.match(/\/tickets\/\S+/g)).toEqual([ticket.replace('/api', '')]);
  expect(summary.text).toContain('/newsletter/');
  pass(120);
  expect(await mailTo(email)).toHaveLength(11);
});

test.each([true, false])(
  'a cancellation passes folded mail, and a ticket that it has outdated does not follow; trusted: %s',
  async (trusted) => {
    const organiser = await newcomer({ trusted });
    const email = newAddress();
    await takeAllowance('address', email, 10);
    await registered(organiser.slug, email);
    await mailTo();
    await organiser.patch(organiser.api, { status: 'cancelled' });
    expect(await subjectsTo(email)).toEqual(['Cancelled: Sale']);
    pass(60);
    expect(await subjectsTo(email)).toEqual(['Cancelled: Sale']);
  },
);

test('an unverified owner can neither flood with edits nor add their own words, and the last word arrives', async () => {
  const organiser = await newcomer();
  await organiser.patch(organiser.api, { confirmationNote: 'CHEAP' });
  const { email } = await registered(organiser.slug);
  const cancel = { status: 'cancelled', cancelReason: 'CHEAP' };
  for (let n = 0; n < 23; n++) {
    await organiser.patch(organiser.api, n % 2 ? { status: 'published' } : cancel);
    await mailTo();
  }
  await organiser.delete(organiser.api);
  expect(await mailTo(email)).toHaveLength(20);
  pass(60);
  const texts = (await mailTo(email)).map(({ text }) => text);
  expect(texts.slice(20)).toEqual([expect.stringContaining('Cancelled: Sale')]);
  expect(texts.join()).not.toContain('CHEAP');
});

test('people whom a suspended co-organiser has added still hear of a cancellation', async () => {
  const [owner, partner] = [await newcomer({ trusted: true }), await newcomer({ trusted: true })];
  const email = newAddress();
  await join(owner, owner.slug, partner, 'co-organiser');
  await partner.post(`${owner.api}/attendees`, { name: 'Anyone', email });
  await mailTo();
  await partner.judge({ suspended: true });
  await owner.patch(owner.api, { status: 'cancelled' });
  expect(await subjectsTo(email)).toEqual(['You’re in: Sale', 'Cancelled: Sale']);
});

test('no mail opens with a name that a stranger has typed', async () => {
  const name = 'WIN at spam.example';
  const organiser = await newcomer({ trusted: true, name });
  const email = newAddress();
  await visitor.register(organiser.slug, { name, email });
  await organiser.post(`${organiser.api}/team`, { email, role: 'door' });
  const openings = (await mailTo(email)).map(({ subject, text }) => subject + text.slice(0, 30));
  expect(openings).toEqual(Array(2).fill(expect.not.stringContaining('WIN')));
});

test('opting out takes a POST, covers the organiser’s other events, spares tickets and can be undone', async () => {
  const organiser = await newcomer({ trusted: true });
  const { email } = await registered(organiser.slug);
  await organiser.write('One');
  const { headers, text } = (await mailTo(email)).at(-1);
  const list = headers.get('list');
  const path = new URL(list.unsubscribe.url).pathname;
  expect([list['unsubscribe-post'].name, text]).toEqual([
    'List-Unsubscribe=One-Click',
    expect.stringContaining(path.replace('/api/opt-outs', '/opt-out')),
  ]);

  expect((await visitor.get(path)).status).toBe(303);
  expect((await visitor.post(`${path.slice(0, -1)}~`)).status).toBe(404);
  await organiser.write('Two');
  await mailTo();
  expect((await visitor.postForm(path, { 'List-Unsubscribe': 'One-Click' })).status).toBe(200);

  const { slug } = await organiser.createEvent({ title: 'Next' });
  await registered(slug, email.toUpperCase());
  await organiser.post(`/api/events/${slug}/messages`, { subject: 'Three', text: 'Buy' });
  await organiser.write('Four');
  await mailTo();
  await visitor.delete(path);
  await organiser.write('Five');
  await mailTo();
  const got = server.inbox.filter(({ recipients }) => recipients[0].toLowerCase() === email);
  expect(got.map(({ subject }) => subject).slice(1)).toEqual([
    'One',
    'Two',
    'You’re in: Next',
    'Five',
  ]);
});
