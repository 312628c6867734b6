import { eraseDueDetails } from '@/lib/features/attendees/retention';
import { applyRetention } from '@/lib/workflows/privacy/retention';
import { recordsOf } from '@/lib/workflows/privacy/records';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { placesOf } from '@/test/support/places';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';

const site = serveApi();
serveMail();
const visitor = site.visitor();
let administrator;
beforeAll(async () => (administrator = await signedIn(site, { administrator: true })));

const countsOf = (records) =>
  Object.fromEntries(Object.entries(records).map(([kind, { length }]) => [kind, length]));

async function leaveTraces(slug, email) {
  const person = { name: 'Test Visitor', email };
  await visitor.post(`/api/events/${slug}/comments`, { ...person, text: 'Hello' });
  await visitor.post('/api/contact', { ...person, message: 'Hello' });
  return (await visitor.register(slug, person)).json.registration.token;
}

test('the administrator finds, exports and erases all that is held about an address', async () => {
  const [host, person] = [await signedIn(site), await signedIn(site)];
  const { email } = person;
  const { slug } = await host.createEvent({ capacity: 1 });
  await person.createEvent();
  const token = await leaveTraces(slug, email);
  const bystander = newAddress();
  const next = await leaveTraces(slug, bystander);
  await visitor.post('/api/newsletter', { email });
  await host.post(`/api/events/${slug}/team`, { email, role: 'door' });

  const { json, text } = await administrator.post('/api/admin/records', {
    email: email.toUpperCase(),
  });
  expect(countsOf(json.records)).toEqual({
    accounts: 1,
    events: 1,
    tickets: 1,
    comments: 1,
    messages: 1,
    subscriptions: 1,
    invitations: 1,
    guestLists: 0,
    following: 0,
    mail: 3,
  });
  expect(text).not.toContain(token);
  expect(text).not.toContain(bystander);

  expect((await administrator.delete('/api/admin/records', { email })).status).toBe(204);
  expect(await placesOf(email)).toEqual([]);
  expect((await visitor.get(`/api/tickets/${next}`)).json.registration.status).toBe('confirmed');
  expect(countsOf(await recordsOf(bystander))).toMatchObject({
    tickets: 1,
    comments: 1,
    messages: 1,
  });
});

test('an account is deleted only once nobody expects its events, and never by itself this way', async () => {
  const host = await signedIn(site);
  const { slug } = await host.createEvent();
  await visitor.register(slug);
  const remove = async ({ id }) => (await administrator.delete(`/api/admin/accounts/${id}`)).status;
  expect([await remove(host), await remove(administrator)]).toEqual([409, 409]);
  await host.patch(`/api/events/${slug}`, { status: 'cancelled' });
  expect([await remove(host), (await host.get('/api/account')).status]).toEqual([204, 401]);
});

test('retention erases nothing until it is set, and then only what is old enough', async () => {
  const [host, idle, verified] = [
    await signedIn(site),
    await signedIn(site),
    await signedIn(site, { verified: true }),
  ];
  const [early, late] = [newAddress(), newAddress()];
  const soon = await host.createEvent({ start: `${inDays(1)}T18:00` });
  await leaveTraces(soon.slug, early);
  await leaveTraces((await host.createEvent({ start: `${inDays(19)}T18:00` })).slug, late);
  async function held(email) {
    await applyRetention();
    await eraseDueDetails();
    const { tickets, comments, messages, accounts } = countsOf(await recordsOf(email));
    return [tickets, comments, messages, accounts].join('');
  }
  const retain = (retention) => administrator.patch('/api/site', { retention });

  setClock(Date.now() + 20 * 86_400_000);
  expect([await held(early), await held(idle.email)]).toEqual(['1110', '0001']);
  await retain({ attendees: 25, commenters: 25, contact: 25, unverified: 25 });
  expect([await held(early), await held(idle.email)]).toEqual(['1110', '0001']);
  await retain({ attendees: 10 });
  expect([await held(early), await held(late)]).toEqual(['0010', '1110']);
  expect((await visitor.seats(soon.slug)).taken).toBe(1);
  await retain({ commenters: 10, contact: 10, unverified: 10 });
  expect([
    await held(late),
    await held(idle.email),
    await held(host.email),
    await held(verified.email),
  ]).toEqual(['1000', '0000', '0001', '0001']);
});
